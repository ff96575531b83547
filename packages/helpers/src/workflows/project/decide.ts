// From the survey of one server to the jobs of an apply, and all that stands in their way. Pure.
import { isAemError } from "@aem-sdk/client";
import type { Definition } from "@aem-sdk/definitions";
import { disagreeingNames, hasRedactedSecrets, taskView, textAt } from "@aem-sdk/definitions/internal";
import { jobReloads, listOf, namesOf } from "../../change/effects.js";
import { definitionOf, itemsOf, type Kind } from "../../change/items.js";
import { combine } from "../../change/parts.js";
import { endpointsJob, type Job, type Setting, schedulesJob, taskJob } from "../../change/plan-many.js";
import {
  checkRelease,
  refuseHiddenNamesakes,
  refuseOrphanSchedules,
  refuseUnfitEndpoints,
} from "../../change/refusals.js";
import { without } from "../../change/tables.js";
import { matcher } from "../../estate/selector.js";
import { hasRun, isActive } from "../../estate/task-status.js";
import { taskReplaced } from "../../tasks/replaced.js";
import { type Compared, variablesIn } from "./compare.js";
import { type Entry, isSameChange, judgeEntry } from "./journal.js";
import { stepsOf } from "./steps.js";
import type { Brief, Survey } from "./survey.js";
import type { ProjectStep } from "./types.js";

export interface ProjectJob extends Job {
  kind: Kind;
  steps: ProjectStep[];
  /** The journal's entry, if an earlier run began this job. */
  earlier: Entry | undefined;
  /** An earlier run left its task stopped, or its tables unloaded. */
  isOwed: boolean;
  /** The reloads that the earlier run owes, whatever this run imports. */
  owedReloads: ProjectStep["reload"];
}

export class Decision {
  readonly jobs: ProjectJob[] = [];
  /** The tasks and schedules that need a decision on their reloads. */
  readonly undecided: Compared[] = [];
  /** The schedules that reload, and that the caller chose to leave out. */
  readonly skipped: Compared[] = [];
  /** The entries that no longer fit the server. */
  readonly stale: Entry[] = [];
  readonly warnings = new Set<string>();
  /** The project cannot go to this server as it is. */
  readonly refusals = new Set<string>();
  /** These keep an apply from beginning, but a plan can still be read. */
  readonly obstacles = new Set<string>();
  readonly #setting: Setting;

  constructor(
    private readonly brief: Brief,
    private readonly survey: Survey,
    private readonly now: number,
  ) {
    this.#setting = { live: survey.live, top: brief.files.definition };
    this.#decideTasks();
    this.#decideEndpoints();
    this.#decideSchedules();
    this.#check();
  }

  #sent(kind: Kind): Compared[] {
    return this.survey.items.filter((item) => item.kind === kind && item.isSent);
  }

  #toSend(kind: Kind): Definition {
    const items = this.#sent(kind).map(({ wanted }) => wanted);
    return definitionOf(kind, items);
  }

  #add(job: Job, kind: Kind, items: Compared[], more: Partial<ProjectJob>): void {
    const steps = stepsOf(job, items, this.survey.live);
    this.jobs.push({ ...job, kind, steps, earlier: undefined, isOwed: false, owedReloads: [], ...more });
  }

  /** Notes what the engine refuses, so that one error can name it all. */
  #attempt(check: () => void, subject = ""): void {
    try {
      check();
    } catch (error) {
      if (!isAemError(error, "DEPLOY_BLOCKED")) throw error;
      this.refusals.add(`${subject}${error.message.replace(/ Nothing was changed\.$/, "")}`);
    }
  }

  #decideTasks(): void {
    const { live, items, owedOnly } = this.survey;
    const { files, settings, entries } = this.brief;
    const endpoints = [...live.definition.endpoints, ...this.#toSend("endpoint").endpoints];
    const stagingOf = new Map(
      [...files.definition.endpoints, ...endpoints].map((one) => [one.name, one.logStreamStagingTask]),
    );
    const entryOf = new Map(entries.map((entry) => [entry.task, entry]));
    const [isKept, isUnselected] = [matcher(settings.keepStopped), new Set(owedOnly)];
    for (const item of [...items, ...owedOnly]) {
      if (item.kind !== "task" || !(item.isSent || live.statuses.has(item.name))) continue;
      const mayStart = !isKept(item.name) && !isUnselected.has(item);
      this.#attempt(() => this.#decideTask(item, entryOf.get(item.name), { mayStart, stagingOf }));
    }
  }

  #decideTask(
    item: Compared,
    entry: Entry | undefined,
    { mayStart, stagingOf }: { mayStart: boolean; stagingOf: Parameters<typeof taskJob>[3] },
  ): void {
    const { choices } = this.brief;
    const status = this.survey.live.statuses.get(item.name);
    const unfinished = entry && judgeEntry(entry, item, item.live, this.now);
    if (entry && !unfinished) this.stale.push(entry);
    const earlier = unfinished && entry;
    if (earlier?.wasRunning && status && !hasRun(status) && !(mayStart && choices.startNew))
      throw taskReplaced(status, item.name, "Then run the apply again. To leave it stopped, delete the journal first.");
    const runs = !!status && isActive(status);
    const plan = (reload: "affected" | "skip", { force } = choices): Job | undefined => {
      const [start, startNew] = [mayStart && choices.start, mayStart && choices.startNew];
      const policy = { force, reload, start, startNew, owed: unfinished && [unfinished.owed] };
      try {
        return taskJob(item, this.#setting, policy, stagingOf);
      } catch (error) {
        if (!isAemError(error, "LOAD_UNDER_WAY")) throw error;
        this.obstacles.add(error.message);
        return plan(reload, { force: true });
      }
    };
    let job = plan(choices.reload ?? "skip");
    const needs = job?.effects.filter(({ kind }) => kind === "reload-needed") ?? [];
    const decided = earlier?.reload ?? [];
    const isCovered = needs.every(({ tables = [] }) => without(tables, decided).length === 0);
    const wasDecided =
      earlier && decided.length > 0 && isCovered && (needs.length === 0 || isSameChange(earlier, item));
    if (!choices.reload && wasDecided) job = plan("affected");
    else if (!choices.reload && needs.length > 0) this.undecided.push(item);

    const owedReloads = unfinished?.owed.reload ?? [];
    if (choices.reload === "skip" && owedReloads.length > 0)
      this.warnings.add(`${item.name} is still owed a reload of ${namesOf(owedReloads)}. You chose to skip it.`);
    const [step] = job?.stage.tasks ?? [];
    if (!job || !step || (!item.isSent && step.resume === "no")) return;
    if (!item.isSent && !earlier && status && hasRun(status))
      this.warnings.add(
        `${item.name} is resumed as it is. If an earlier apply left it stopped and its journal is lost, a reload may still be owed.`,
      );
    // A task that runs has got over the earlier change, so nothing goes back to before that.
    const sources = { ...job.sources, previous: runs ? undefined : unfinished?.previous };
    const isOwed = step.resume === "owed";
    this.#add({ ...job, sources }, "task", [item], {
      earlier,
      isOwed,
      owedReloads: choices.reload === "skip" ? [] : owedReloads,
    });
  }

  #decideEndpoints(): void {
    const { live } = this.survey;
    const sent = this.#sent("endpoint");
    const earlier = this.brief.settings.manageEndpoints ? this.brief.entries.find(({ test }) => test) : undefined;
    const existing = itemsOf(live.definition, "endpoint");
    const test = [
      ...new Set([...sent.map(({ name }) => name), ...(earlier?.test ?? []).filter((name) => existing.has(name))]),
    ];
    if (test.length === 0) return;
    const stopping = this.jobs.flatMap(({ stage }) => stage.tasks).filter(({ stop }) => stop === "yes");
    const job = endpointsJob(sent, test, this.#setting, new Set(stopping.map(({ task }) => task)));
    this.#add(job, "endpoint", sent, { earlier });
    for (const { name, file, live: old } of this.brief.choices.sendSecrets ? [] : sent)
      if (old && variablesIn(file).length > 0 && textAt(old, "type_id") !== textAt(file, "type_id"))
        this.obstacles.add(
          `The type of the endpoint ${name} changes, so its encrypted secrets would no longer open. Send them again, with "sendSecrets" (--send-secrets).`,
        );
  }

  #decideSchedules(): void {
    const { reload } = this.brief.choices;
    const reloading = this.#sent("schedule").filter(({ wanted }) => jobReloads(wanted));
    if (!reload) this.undecided.push(...reloading);
    if (reload === "skip") this.skipped.push(...reloading);
    for (const { name } of this.skipped)
      this.warnings.add(`The schedule ${name} reloads its target, so it is left out. You chose to skip reloads.`);
    const sent = this.#sent("schedule").filter((item) => !this.skipped.includes(item));
    if (sent.length > 0) this.#add(schedulesJob(sent, this.#setting), "schedule", sent, {});
  }

  #check(): void {
    const { live, unread } = this.survey;
    const { info, files, choices } = this.brief;
    if (unread.length > 0) {
      const names = listOf(unread.map(({ kind, name }) => `${kind} ${name}`));
      this.obstacles.add(`Only an Admin can read these, so they were not compared: ${names}.`);
    }
    const sending = this.jobs.filter(({ stage }) => stage.action.send);
    if (sending.length === 0) return;
    if (live.readVia !== "server" && sending.some(({ kind }) => kind !== "task"))
      this.obstacles.add("Only an Admin can apply a change to an endpoint or a schedule.");
    const endpoints = this.#toSend("endpoint");
    const tasks = this.#toSend("task");
    const all = combine([tasks, endpoints]);
    if (hasRedactedSecrets(all))
      this.refusals.add("A file holds a redacted secret. Put a reference to a variable in its place.");
    this.#attempt(() => refuseHiddenNamesakes(all, live, {}));
    const remedy = "give it a file, and set manageEndpoints in the environment";
    for (const task of tasks.tasks)
      this.#attempt(() => refuseUnfitEndpoints(task, endpoints, live, remedy), `${task.name}: `);
    for (const { name, wanted } of this.#sent("task"))
      for (const { message } of disagreeingNames(wanted, taskView(wanted)))
        this.warnings.add(`${name}: ${message} Write the same endpoint in each place.`);
    const schedules = this.#toSend("schedule");
    this.#attempt(() => refuseOrphanSchedules(combine([schedules, tasks]), live));
    this.#attempt(() => {
      for (const warning of checkRelease(files.definition, info.version, choices)) this.warnings.add(warning);
    });
  }
}
