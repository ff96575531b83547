// Which servers a pull reads, and into which folders.
import { AemError } from "@aem-sdk/client";
import type { Overlay } from "@aem-sdk/definitions";
import { isSkipped } from "@aem-sdk/definitions/internal";
import type { Connection } from "../../../connection/options.js";
import { productOf } from "../../../estate/choose-servers.js";
import { noTaskMatches, refuseIdleExclusions, select } from "../../../estate/list.js";
import { checkMatches, checkSelector, matcher, type Selector, sameName } from "../../../estate/selector.js";
import type { Gaps } from "../../../work/bulk.js";
import type { ProjectFolder } from "./folder.js";
import { isManager } from "./manager.js";
import { collisionKey, escapeName, leadsOutside, serverOf } from "./names.js";
import type { ServerPull } from "./pull-server.js";
import { type Environment, environmentsOf, readEnvironment } from "./settings.js";

export interface Choice {
  servers: Omit<ServerPull, "files">[];
  gaps: Gaps;
}

interface Target {
  server: string;
  folder: string;
  overlay?: Overlay;
}

/** Whether the overlay changes anything that a pull would write. A `skip` only leaves a task out. */
function needsReversing({ rename = [], allTasks, tasks = {}, endpoints = {} }: Overlay): boolean {
  const edits = [allTasks ?? {}, ...Object.values(tasks), ...Object.values(endpoints)].flatMap(Object.entries);
  return rename.length > 0 || edits.some(([key, value]) => key !== "skip" && Object.keys(value).length > 0);
}

const targetsOf = ({ servers = {} }: Environment): Target[] =>
  Object.entries(servers).map(([folder, { name, overlay }]) => ({ server: name ?? serverOf(folder), folder, overlay }));

/** The environment's servers that the selector takes. `undefined` if the environment does not list its servers. */
function listedBy(
  environment: Environment | undefined,
  { servers, excludeServers = [] }: Selector,
): Target[] | undefined {
  if (!environment?.servers) return undefined;
  const all = targetsOf(environment);
  checkMatches(
    "server of the environment",
    servers,
    all.map(({ server }) => server),
    { strict: true },
  );
  const listed = all.filter(({ server }) => matcher(servers)(server) && !matcher(excludeServers)(server));
  refuseOverlays(environment, listed);
  return listed;
}

function refuseOverlays({ path }: Environment, targets: Target[]): void {
  const changed = targets.find(({ overlay }) => overlay && needsReversing(overlay));
  if (!changed) return;
  throw new AemError(
    `${path} has an overlay for "${changed.folder}", which a pull would have to reverse. Pull from an environment that has none. Nothing was changed.`,
    { code: "OVERLAY_NOT_REVERSIBLE" },
  );
}

/** Test and production often share server names. A pull that names no environment must not take production's overlaid tasks. */
function refuseUnnamedEnvironments(
  aem: Connection,
  folder: ProjectFolder,
  pulled: Pick<Target, "server" | "folder">[],
): void {
  for (const name of environmentsOf(folder).keys()) {
    const environment = readEnvironment(folder, name);
    if (environment?.manager === undefined || !isManager(aem, environment.manager)) continue;
    const isPulled = (target: Target): boolean =>
      pulled.some((one) => one.folder === target.folder && sameName(one.server, target.server));
    refuseOverlays(environment, targetsOf(environment).filter(isPulled));
  }
}

export async function choose(
  aem: Connection,
  folder: ProjectFolder,
  environment: Environment | undefined,
  selector: Selector,
  signal: AbortSignal | undefined,
): Promise<Choice> {
  checkSelector(selector);
  const listed = listedBy(environment, selector);
  const patterns = listed?.map(({ server }) => server.replace(/[*?]/g, "\\$&")) ?? selector.servers;
  const selection = await select(aem, { ...selector, servers: patterns }, { signal, strict: true });
  refuseIdleExclusions(selection);
  // Compose exports nothing.
  const replicate = selection.servers.filter((info) => productOf(info) === "Replicate").map(({ name }) => name);
  const failures = selection.failures.filter(({ server }) => replicate.includes(server));
  const unmonitored = selection.unmonitored.filter(({ server }) => replicate.includes(server));
  const unread = new Set([...failures, ...unmonitored].map(({ server }) => server));

  const { tasks: named, excludeTasks, tags, excludeTags, states } = selector;
  const takesAll = !(named ?? excludeTasks ?? tags ?? excludeTags ?? states);
  const [isNamed, isExcluded] = [matcher(named), matcher(excludeTasks ?? [])];
  // Nobody knows the tags or the state that a deleted task had.
  const wouldTake = (task: string): boolean => !(tags ?? excludeTags ?? states) && isNamed(task) && !isExcluded(task);

  const present = folder.folders("servers");
  const used = new Set<string>();
  const servers = replicate.flatMap((server) => {
    if (unread.has(server)) return [];
    const { folder: name, overlay } = listed?.find((one) => sameName(one.server, server)) ?? {
      folder: present.find((one) => collisionKey(serverOf(one)) === collisionKey(server)) ?? escapeName(server),
    };
    const tasks = selection.tasks.filter((row) => row.server === server).map(({ task }) => task);
    if (!takesAll && tasks.length === 0 && !present.includes(name)) return [];
    if (leadsOutside(server) || used.has(collisionKey(name))) {
      const problem = leadsOutside(server) ? "would lead outside the project" : "shares a folder with another server's";
      const message = `The server's name ${problem}. Rename the server, or leave it out.`;
      failures.push({ server, error: new AemError(message, { code: "UNSAFE_NAME" }) });
      return [];
    }
    used.add(collisionKey(name));
    const skips = (task: string): boolean => overlay !== undefined && isSkipped(overlay, task);
    return { server, folder: name, tasks, takesAll, wouldTake, skips };
  });
  if (servers.length + failures.length === 0)
    throw takesAll
      ? new AemError("No Replicate server matches, so there is nothing to pull.", { code: "NO_MATCH" })
      : noTaskMatches(selector, selection);
  if (!environment) refuseUnnamedEnvironments(aem, folder, servers);
  return { servers, gaps: { failures, unmonitored, warnings: selection.warnings } };
}
