// Reads the project and all its servers, and makes the plan. It changes nothing.
import { AemError } from "@aem-sdk/client";
import { asChange } from "@aem-sdk/definitions/internal";
import { listOf } from "../../change/effects.js";
import { inOrder } from "../../change/in-order.js";
import { NOTHING } from "../../change/parts.js";
import type { Connection } from "../../connection/options.js";
import { productOf, readEach } from "../../estate/list.js";
import { noSuch, sameName } from "../../estate/selector.js";
import { managerOf } from "../../storage/format.js";
import type { Failure } from "../../work/bulk.js";
import { variablesIn } from "./compare.js";
import { Decision, type ProjectJob } from "./decide.js";
import { loadProject, type ProjectServer } from "./files/load.js";
import { checkProjectManager } from "./files/manager.js";
import { fingerprintOf } from "./fingerprint.js";
import type { ApplyJournal, Entry } from "./journal.js";
import { checkSelection, chooseFolders } from "./scope.js";
import { type Brief, survey } from "./survey.js";
import type { ProjectChoices, ProjectItem, ProjectPlan, ProjectRequest } from "./types.js";

/** The plan for one server. It keeps none of the definitions that an apply has no use for. */
interface ServerPlan
  extends Pick<ProjectPlan, "changes" | "notes" | "unmanaged" | "renames" | "startable" | "warnings" | "effects"> {
  server: string;
  jobs: ProjectJob[];
  counts: Pick<ProjectPlan["counts"], "create" | "update" | "unchanged">;
  hasTasks: boolean;
  tags: string[];
  fingerprints: ReturnType<typeof fingerprintOf>[];
  undecided: ProjectItem[];
  skipped: ProjectItem[];
  stale: Entry[];
  refusals: string[];
  obstacles: string[];
}

export interface Prepared
  extends Pick<ServerPlan, "jobs" | "fingerprints" | "undecided" | "skipped" | "stale" | "obstacles"> {
  plan: ProjectPlan;
  ignore: readonly string[];
}

export interface Circumstances {
  journal: ApplyJournal | undefined;
  journalPath: string;
  /** Hashes cost time, and only a saved plan needs them. */
  withHashes: boolean;
}

/** One error for all that is wrong, on whichever server. */
export const refusal = (problems: string[], code = "DEPLOY_BLOCKED"): AemError =>
  new AemError(
    problems.length === 1
      ? `${problems[0]} Nothing was changed.`
      : `Nothing was changed, for these reasons:\n  ${problems.join("\n  ")}`,
    { code },
  );

export async function prepare(
  aem: Connection,
  { dir, env, ...selector }: ProjectRequest,
  choices: ProjectChoices,
  { journal, journalPath, withHashes }: Circumstances,
): Promise<Prepared> {
  const { settings, servers, warnings } = await loadProject({ dir, env });
  checkProjectManager(aem, settings);
  const { folders, warnings: ofSelector } = chooseFolders(servers, selector);
  const { serverList } = await aem.getServerList({}, { signal: choices.signal });
  const failures: Failure[] = [];
  const targets = withOwedServers(folders, journal?.stages ?? []);
  const plans = await readEach(aem, targets, failures, async ({ server, ...files }) => {
    const info =
      serverList.find(({ name }) => name === server) ?? serverList.find(({ name }) => sameName(name, server));
    if (!info)
      throw noSuch(
        "server on the manager",
        server,
        serverList.map(({ name }) => name),
        "AEM_SERVER_NOT_FOUND",
      );
    if (productOf(info) === "Compose")
      throw new AemError("It is a Compose server, which takes no definitions.", { code: "DEPLOY_BLOCKED" });
    const entries = journal?.stages.filter((entry) => entry.server === info.name) ?? [];
    return [await planServer(aem, { info, files, settings, selector, choices, entries }, { withHashes })];
  });
  const problems = [
    ...failures.map(({ server, error }) => `${server}: ${error.message}`),
    ...plans.flatMap(({ refusals }) => refusals),
  ];
  if (problems.length > 0) throw refusal(problems, failures[0]?.error.code);
  const tags = plans.flatMap((one) => one.tags);
  ofSelector.push(...checkSelection(selector, { tags, hasTasks: plans.some(({ hasTasks }) => hasTasks) }));

  const all = <Key extends keyof ServerPlan>(key: Key) => plans.map((one) => one[key]);
  const [jobs, undecided, obstacles, stale] = [
    inOrder(all("jobs").flat()),
    all("undecided").flat(),
    all("obstacles").flat(),
    all("stale").flat(),
  ];
  const steps = jobs.flatMap((job) => job.steps);
  const [changes, unmanaged] = [all("changes").flat(), all("unmanaged").flat()];
  const total = (key: keyof ServerPlan["counts"]): number =>
    all("counts").reduce((sum, counts) => sum + counts[key], 0);
  const stopping = steps.filter(({ actions }) => actions.includes("stop"));
  const starting = steps.filter(
    ({ actions }) => !actions.includes("stop") && (actions.includes("resume") || actions.includes("start")),
  );
  const plan: ProjectPlan = {
    manager: managerOf(aem),
    env: env ?? null,
    servers: all("server"),
    hasChanges: steps.length + changes.length > 0,
    counts: {
      create: total("create"),
      update: total("update"),
      unchanged: total("unchanged"),
      unmanaged: unmanaged.length,
      stop: stopping.length,
      start: starting.length,
      reload: steps.flatMap(({ reload }) => reload).length,
    },
    effects: all("effects").flat(),
    changes,
    steps,
    notes: all("notes").flat(),
    unmanaged,
    renames: all("renames").flat(),
    startable: {
      start: all("startable").flatMap(({ start }) => start),
      startNew: all("startable").flatMap(({ startNew }) => startNew),
    },
    needsReloadDecision: undecided.length > 0,
    warnings: [
      ...warnings,
      ...ofSelector,
      ...journalWarnings(journalPath, jobs, stale),
      ...all("warnings").flat(),
      ...obstacles,
    ],
  };
  const rest = { fingerprints: all("fingerprints").flat(), skipped: all("skipped").flat() };
  return { plan, jobs, undecided, obstacles, stale, ignore: settings.ignore, ...rest };
}

type Target = Brief["files"] & { server: string };

/** What a journal owes is paid on any server, selected or not. */
function withOwedServers(folders: ProjectServer[], entries: Entry[]): Target[] {
  const others = [...new Set(entries.map(({ server }) => server))].filter(
    (name) => !folders.some(({ server }) => sameName(server, name)),
  );
  return [...folders, ...others.map((server) => ({ server, definition: NOTHING, skipped: [] }))];
}

function journalWarnings(path: string, jobs: ProjectJob[], stale: Entry[]): string[] {
  const names = listOf(stale.map(({ server, task }) => `${server}/${task}`));
  return [
    ...(jobs.some(({ earlier }) => earlier) ? [`This finishes the apply that ${path} records.`] : []),
    ...(names
      ? [
          `These tasks have changed since ${path} was written, so it restarts none of them: ${names}. An apply copies it to ${path}.stale.`,
        ]
      : []),
  ];
}

async function planServer(aem: Connection, brief: Brief, { withHashes }: { withHashes: boolean }): Promise<ServerPlan> {
  const found = await survey(aem, brief);
  const decision = new Decision(brief, found, aem.clock.now());
  const [{ items }, { jobs }, server] = [found, decision, brief.info.name];
  const onServer = <T extends object>(values: T[]): (T & { server: string })[] =>
    values.map((value) => ({ server, ...value }));
  const named = (list: { kind: ProjectItem["kind"]; name: string }[]): ProjectItem[] =>
    list.map(({ kind, name }) => ({ server, kind, name }));
  const prefixed = (texts: Iterable<string>): string[] => Array.from(texts, (text) => `${server}: ${text}`);
  const sent = items.filter(({ isSent }) => isSent);
  const created = sent.filter(({ live }) => !live).length;
  const secrets = sent.flatMap(({ kind, name, wanted }) => {
    const variables = listOf([...new Set(variablesIn(wanted))]);
    const subject = kind === "schedule" ? {} : { [kind]: name };
    return variables
      ? { kind: "secrets-sent", ...subject, message: `The ${kind} ${name} gets its secrets from ${variables}.` }
      : [];
  });
  const jobOf = new Map(jobs.map((job) => [job.stage.action.task, job]));
  const { ignore } = brief.settings;
  return {
    server,
    jobs,
    counts: { create: created, update: sent.length - created, unchanged: items.length - sent.length },
    tags: found.tags,
    hasTasks: items.some(({ kind }) => kind === "task"),
    effects: onServer([...jobs.flatMap(({ effects }) => effects), ...secrets]),
    changes: onServer(sent.flatMap(({ differences }) => differences.map(asChange))),
    notes: [...items.flatMap(({ notes }) => notes), ...found.notes].map((message) => ({ server, message })),
    unmanaged: named(found.unmanaged),
    renames: onServer(found.renames),
    startable: {
      start: decision.startable.start.map((task) => ({ server, task })),
      startNew: decision.startable.startNew.map((task) => ({ server, task })),
    },
    fingerprints: (withHashes ? items : []).map((item) =>
      fingerprintOf(item, { server, ignore, job: item.kind === "task" ? jobOf.get(item.name) : undefined }),
    ),
    undecided: named(decision.undecided),
    skipped: named(decision.skipped),
    stale: decision.stale,
    warnings: prefixed([
      ...decision.warnings,
      ...jobs.flatMap(({ warnings, steps }) => warnings.map((text) => `${steps[0]?.name}: ${text}`)),
    ]),
    refusals: prefixed(decision.refusals),
    obstacles: prefixed(decision.obstacles),
  };
}
