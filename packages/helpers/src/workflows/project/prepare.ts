// Reads the project and all its servers, and makes the plan. It changes nothing.
import { AemError } from "@aem-sdk/client";
import { listOf } from "../../change/effects.js";
import { inOrder } from "../../change/in-order.js";
import { NOTHING } from "../../change/parts.js";
import type { Connection } from "../../connection/options.js";
import { productOf } from "../../estate/choose-servers.js";
import { readEach } from "../../estate/read-each.js";
import { noSuch, sameName } from "../../estate/selector.js";
import { managerOf } from "../../storage/format.js";
import type { Failure } from "../../work/bulk.js";
import type { ProjectJob } from "./decide.js";
import { loadProject, type ProjectServer } from "./files/load.js";
import { checkProjectManager } from "./files/manager.js";
import type { ApplyJournal, Entry } from "./journal.js";
import { ReadAhead } from "./read-ahead.js";
import { checkSelection, chooseFolders } from "./scope.js";
import { planServer, type ServerPlan } from "./server-plan.js";
import type { Brief } from "./survey.js";
import type { ProjectChoices, ProjectPlan, ProjectRequest } from "./types.js";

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

export function prepare(
  aem: Connection,
  request: ProjectRequest,
  choices: ProjectChoices,
  circumstances: Circumstances,
): Promise<Prepared> {
  const reads = new ReadAhead(aem, request, choices.signal);
  return planFrom(aem, reads, request, choices, circumstances).finally(() => reads.close());
}

async function planFrom(
  aem: Connection,
  reads: ReadAhead,
  { dir, env, encoding, ...selector }: ProjectRequest,
  choices: ProjectChoices,
  { journal, journalPath, withHashes }: Circumstances,
): Promise<Prepared> {
  const { settings, servers, warnings } = await loadProject({ dir, env, encoding });
  checkProjectManager(aem, settings);
  const { folders, warnings: ofSelector } = chooseFolders(servers, selector);
  const serverList = await reads.servers();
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
    const reading = await reads.take(info.name);
    return [await planServer(aem, { info, files, settings, selector, choices, entries, reading }, { withHashes })];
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
  const [changes, unmanaged, unread] = [all("changes").flat(), all("unmanaged").flat(), all("unread").flat()];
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
    ...(unread.length > 0 && { unread }),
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
    findings: all("findings").flat(),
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
  return [...folders, ...others.map((server) => ({ server, definition: NOTHING, skipped: [], lint: {} }))];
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
