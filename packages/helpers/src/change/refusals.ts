// What makes a change impossible or unsafe, found before anything stops. Pure.
import { AemError } from "@aem-sdk/client";
import type { Definition, TaskView } from "@aem-sdk/definitions";
import { textAt } from "@aem-sdk/definitions/internal";
import type { EndpointInfo } from "@aem-sdk/types";
import { noSuch } from "../estate/selector.js";
import type { Live } from "./live.js";
import { jobsOf, partsOf } from "./parts.js";

export const blocked = (problem: string): AemError =>
  new AemError(`${problem} Nothing was changed.`, { code: "DEPLOY_BLOCKED" });

/**
 * A name that the export lacks is planned as new. So it must be new in any letter case, and in the server's lists too:
 * else the import would overwrite something that the plan never saw.
 */
export function refuseHiddenNamesakes(wanted: Definition, live: Live, { force }: { force?: boolean }): void {
  const [names, exported] = [partsOf(wanted), partsOf(live.definition)];
  for (const [noun, list, listed] of [
    ["task", "tasks", live.tasks.map(({ task }) => task)],
    ["endpoint", "endpoints", live.endpoints.map(({ name }) => name)],
  ] as const) {
    const [seen, exact] = [new Set(exported[list]), new Set(listed)];
    const spellings = new Map(listed.map((name) => [name.toLowerCase(), name]));
    for (const name of names[list]) {
      const spelling = spellings.get(name.toLowerCase());
      if (spelling === undefined) continue;
      if (!exact.has(name))
        throw blocked(`${live.server} spells the ${noun} "${spelling}". Rename it to that in an overlay.`);
      if (seen.has(name)) continue;
      if (noun === "task" || live.readVia === "server")
        throw blocked(`${live.server} lists the ${noun} "${name}", but its export lacks it. Try again.`);
      if (!force)
        throw blocked(
          `Only an Admin can read the endpoint "${name}", because no task exports it. So it cannot be compared or put back. Force it to overwrite the endpoint.`,
        );
    }
  }
}

export function refuseUnfitEndpoints(
  { source, targets }: TaskView,
  wanted: Definition,
  live: Live,
  remedy = "deploy with the endpoints",
): void {
  if (source === undefined) throw blocked("The task has no source.");
  const needs = [[source, "SOURCE", "TARGET"], ...targets.map((target) => [target, "TARGET", "SOURCE"])];
  const known: Pick<Partial<EndpointInfo>, "name" | "role" | "is_licensed">[] = [
    ...wanted.endpoints,
    ...live.endpoints,
  ];
  for (const [name = "", role, opposite] of needs) {
    const found = known.find((one) => one.name === name);
    if (!found) {
      const { message } = noSuch(
        `endpoint on ${live.server}`,
        name,
        live.endpoints.map((one) => one.name),
      );
      throw blocked(`${message} Rename it in an overlay, or ${remedy}.`);
    }
    if (found.role === opposite)
      throw blocked(`The endpoint "${name}" is a ${opposite} on ${live.server}, and the task needs a ${role}.`);
    if (found.is_licensed === false)
      throw blocked(`The licence of ${live.server} does not cover the endpoint "${name}".`);
  }
}

/** An import cannot remove a schedule, so one for a task that is not there would stay for good. */
export function refuseOrphanSchedules(wanted: Definition, live: Live): void {
  const tasks = new Set([...wanted.tasks.map(({ name }) => name), ...live.tasks.map(({ task }) => task)]);
  for (const job of jobsOf(wanted)) {
    const task = textAt(job, "task");
    if (task && !tasks.has(task))
      throw blocked(`The schedule "${textAt(job, "name")}" is for the task "${task}", which ${live.server} lacks.`);
  }
}

/** Gives the warnings, if the definition may go on. */
export function checkRelease(
  { release }: Definition,
  version: string | null | undefined,
  { force }: { force?: boolean },
): string[] {
  if (!release) return ["The definition has no _version, so the server applies older defaults."];
  const [major = Number.NaN, minor = 0] = String(version).split(".").map(Number);
  const isNewer = release.major > major || (release.major === major && release.minor > minor);
  if (!isNewer) return [];
  const problem = `The definition comes from release ${release.version}, and may not load on the server's ${version}.`;
  if (!force) throw blocked(`${problem} Force it to try anyway.`);
  return [problem];
}
