import { AemError } from "@aem-sdk/client";
import {
  type Change,
  type Definition,
  type Overlay,
  parseDefinition,
  retarget,
  type TaskView,
} from "@aem-sdk/definitions";
import {
  BODY,
  extract,
  hasRedactedSecrets,
  keepTaskIds,
  objectsAt,
  textAt,
  treeOf,
} from "@aem-sdk/definitions/internal";
import type { EndpointInfo } from "@aem-sdk/types";
import { checkKeys } from "../../arguments.js";
import { changesOf, counterpart, exportFrom, isProvable, type Place } from "../../change/import.js";
import type { Connection } from "../../connection/options.js";
import { productOf } from "../../estate/list.js";
import { noSuch, sameName } from "../../estate/selector.js";
import { isActive, readTask } from "../../estate/task-status.js";
import { refuseIfLoading } from "../../tasks/stop.js";
import { type DeployJournal, defaultJournalPath, readDeployJournal } from "./journal.js";

export interface DeployRequest {
  server: string;
  definition: Definition | string | Uint8Array;
  overlay?: Overlay;
  /** The secrets that the overlay names. */
  secrets?: Record<string, string | undefined>;
  /** Which task, by its name after the overlay, when the definition holds several. */
  task?: string;
}

export interface PlanOptions {
  signal?: AbortSignal;
  /** Import the task's endpoints too, which other tasks may share. This needs the Admin role. */
  withEndpoints?: boolean;
  /** Go on although the task is loading, or the definition comes from a newer release. */
  force?: boolean;
  /** Where the old definition and run state are kept meanwhile. By default `aem-deploy.<server>.<task>.json` in the working folder. */
  journal?: string;
}

/** It holds no secret. */
export interface DeployPlan {
  server: string;
  task: string;
  changes: Change[];
  /** In order. Empty when there is nothing to do. */
  steps: ("stop" | "import" | "resume")[];
  /** The other tasks that use an endpoint which changes. They are not restarted. */
  affectedTasks: string[];
  warnings: string[];
}

export interface Prepared {
  plan: DeployPlan;
  place: Place;
  wanted: Definition;
  previous: Definition;
  wasRunning: boolean;
  journalPath: string;
  unfinished: DeployJournal | undefined;
}

const blocked = (problem: string): AemError =>
  new AemError(`${problem} Nothing was changed.`, { code: "DEPLOY_BLOCKED" });

/** Checks a deploy and says what it would do. It changes nothing. */
export async function planDeploy(aem: Connection, what: DeployRequest, options: PlanOptions = {}): Promise<DeployPlan> {
  return (await prepare(aem, what, options)).plan;
}

export async function prepare(aem: Connection, what: DeployRequest, options: PlanOptions): Promise<Prepared> {
  checkKeys(what, ["server", "definition"], ["overlay", "secrets", "task"]);
  const { signal, withEndpoints = false, force } = options;
  const given =
    typeof what.definition === "string" || what.definition instanceof Uint8Array
      ? parseDefinition(what.definition)
      : what.definition;
  const overlay = what.overlay ?? { version: 1 };
  const setsEndpoints = Object.values(overlay.endpoints ?? {}).some((entry) => entry?.settings || entry?.addSettings);
  const retargeted = retarget(given, overlay, { secrets: what.secrets });
  const view = chooseTask(retargeted.definition, what.task);
  const task = view.name;
  const parts = extract(retargeted.definition, {
    tasks: [task],
    endpoints: withEndpoints ? endpointsOf(retargeted.definition, view) : [],
  });
  if (hasRedactedSecrets(parts))
    throw blocked("The definition's secrets are redacted. Supply them through an overlay.");

  const details = (await aem.getServerDetails({ server: what.server }, { signal })).server_details;
  const { name: server, version } = details;
  if (productOf(details) === "Compose") throw blocked(`${server} is a Compose server, which takes no definitions.`);
  const place = withEndpoints ? { server } : { server, task };
  const [{ endpointList }, { taskList }, current] = await Promise.all([
    aem.getEndpointList({ server }, { signal }),
    aem.getTaskList({ server }, { signal }),
    exportFrom(aem, place, signal),
  ]);
  const existing = taskList.find(({ name }) => sameName(name, task));
  if (existing && existing.name !== task)
    throw blocked(`${server} spells the task "${existing.name}". Rename it to that in an overlay.`);
  checkEndpoints(server, view, parts, endpointList);
  const warnings = withEndpoints
    ? retargeted.warnings.filter((warning) =>
        parts.endpoints.some(({ name }) => warning.startsWith(`endpoint ${name}:`)),
      )
    : [];
  if (setsEndpoints && !withEndpoints)
    warnings.push("The overlay sets endpoint settings, but endpoints are left alone unless you ask for them.");
  warnings.push(...checkRelease(parts, version, force));

  const wanted = keepTaskIds(parts, current);
  const changes = changesOf(current, wanted);
  if (!changes.every(isProvable))
    warnings.push("A secret cannot be compared with the server's encrypted copy, so it counts as changed.");
  const journalPath = options.journal ?? defaultJournalPath({ server, task });
  const unfinished = await readDeployJournal(aem, journalPath, { server, task }, withEndpoints);
  if (unfinished) warnings.push(`This finishes the deploy that ${journalPath} records.`);
  const status = existing && (await readTask(aem, { server, task }, signal));
  const running = !!status && isActive(status);
  if (status && changes.length > 0 && !force && unfinished?.step !== "stop") refuseIfLoading([status]);

  const wasRunning = running || !!unfinished?.wasRunning;
  if (wasRunning && changes.length > 0 && !view.applyChanges && !view.storeChanges) {
    warnings.push("The task will process no changes, so it stays stopped once its tables are loaded.");
  }
  const steps: DeployPlan["steps"] = [];
  if (wasRunning && (changes.length > 0 || unfinished?.step === "stop")) steps.push("stop");
  if (changes.length > 0) steps.push("import");
  if (wasRunning && (changes.length > 0 || unfinished)) steps.push("resume");
  const changed = changes.filter(({ subject }) => subject === "endpoint").map(({ name }) => name);
  const affectedTasks = current.tasks
    .filter((other) => other.name !== task && endpointsOf(current, other).some((name) => changed.includes(name)))
    .map(({ name }) => name);
  const previous = unfinished ? parseDefinition(unfinished.previous) : counterpart(current, wanted);
  return {
    plan: { server, task, changes, steps, affectedTasks, warnings },
    place,
    wanted,
    previous,
    wasRunning,
    journalPath,
    unfinished,
  };
}

function chooseTask({ tasks }: Definition, name: string | undefined): TaskView {
  const chosen = name === undefined && tasks.length === 1 ? tasks[0] : tasks.find((task) => task.name === name);
  if (chosen) return chosen;
  const names = tasks.map((task) => task.name);
  if (name !== undefined) throw noSuch("task in the definition", name, names);
  throw blocked(
    names.length > 0
      ? `The definition holds ${names.length} tasks. Name one, such as "${names[0]}".`
      : "The definition holds no task.",
  );
}

/** A task's endpoints, and those that they rest on. */
function endpointsOf(definition: Definition, { source, targets }: TaskView): string[] {
  const own = source === undefined ? [...targets] : [source, ...targets];
  const used = objectsAt(treeOf(definition), BODY, "databases").filter((database) =>
    own.includes(textAt(database, "name") ?? ""),
  );
  return [...own, ...used.flatMap((database) => textAt(database, "db_settings", "backend_db") ?? [])];
}

function checkEndpoints(
  server: string,
  { source, targets }: TaskView,
  parts: Definition,
  onServer: EndpointInfo[],
): void {
  const needs = [[source, "SOURCE", "TARGET"], ...targets.map((target) => [target, "TARGET", "SOURCE"])];
  for (const [name, role, opposite] of needs) {
    const found = parts.endpoints.find((one) => one.name === name) ?? onServer.find((one) => one.name === name);
    if (name === undefined) throw blocked("The task has no source.");
    if (!found)
      throw blocked(
        `${
          noSuch(
            `endpoint on ${server}`,
            name,
            onServer.map((one) => one.name),
          ).message
        } Rename it in an overlay, or deploy with the endpoints.`,
      );
    if (found.role === opposite)
      throw blocked(`The endpoint "${name}" is a ${opposite} on ${server}, and the task needs a ${role}.`);
    if ("is_licensed" in found && found.is_licensed === false)
      throw blocked(`The licence of ${server} does not cover the endpoint "${name}".`);
  }
}

function checkRelease(
  { release }: Definition,
  version: string | null | undefined,
  force: boolean | undefined,
): string[] {
  if (!release) return ["The definition has no _version, so the server applies older defaults."];
  const [major = Number.NaN, minor = 0] = String(version).split(".").map(Number);
  if (!((release.major - major || release.minor - minor) > 0) || Number.isNaN(major)) return [];
  const problem = `The definition comes from release ${release.version}, and may not load on the server's ${version}.`;
  if (!force) throw blocked(`${problem} Force it to try anyway.`);
  return [problem];
}
