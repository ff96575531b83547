// Which of a project's servers and files a selector covers. Pure.
import { AemError } from "@aem-sdk/client";
import type { Definition } from "@aem-sdk/definitions";
import { type JsonObject, textAt } from "@aem-sdk/definitions/internal";
import { itemsOf, type Kind } from "../../change/items.js";
import { endpointFinder } from "../../change/parts.js";
import { checkMatches, describeSelector, idleExclusions, matcher, type Selector } from "../../estate/selector.js";
import type { TaskRow } from "../../work/status.js";
import type { ProjectServer } from "./files/load.js";
import type { ProjectRequest } from "./types.js";

export type Row = Pick<TaskRow, "task" | "state" | "stopReason" | "tags">;

export const selectorIn = ({ dir: _dir, env: _env, encoding: _encoding, ...selector }: ProjectRequest): Selector =>
  selector;

export const choosesTasks = ({ servers: _servers, excludeServers: _excluded, ...ofTasks }: Selector): boolean =>
  Object.values(ofTasks).some((patterns) => patterns !== undefined);

const nothingMatches = (selector: Selector): AemError =>
  new AemError(`No task of the project matches ${describeSelector(selector)}.`, { code: "NO_MATCH" });

/** A name that is spelt out must exist. So must every exclusion, since a misspelt one would widen the apply. Gives warnings. */
function checkNames(
  noun: string,
  known: string[],
  included: readonly string[] | undefined,
  excluded: readonly string[] | undefined,
): string[] {
  const [idle] = idleExclusions(noun, excluded, known);
  if (idle) throw idle;
  return checkMatches(noun, included, known, { strict: true });
}

export function serverFilter({ servers, excludeServers = [] }: Selector): (server: string) => boolean {
  const [fits, isExcluded] = [matcher(servers), matcher(excludeServers)];
  return (server) => fits(server) && !isExcluded(server);
}

export function chooseFolders(
  all: ProjectServer[],
  selector: Selector,
): { folders: ProjectServer[]; warnings: string[] } {
  if (all.length === 0)
    throw new AemError(
      `The project has no server's folder to use. Pull a server, or list its folder under "servers" in the environment.`,
      { code: "NO_MATCH" },
    );
  const names = all.map(({ server }) => server);
  const ofServers = checkNames("server of the project", names, selector.servers, selector.excludeServers);
  const isSelected = serverFilter(selector);
  const folders = all.filter(({ server }) => isSelected(server));
  if (folders.length === 0) throw nothingMatches(selector);
  const tasks = folders.flatMap(({ definition }) => definition.tasks.map(({ name }) => name));
  const ofTasks = checkNames("task of the project", tasks, selector.tasks, selector.excludeTasks);
  return { folders, warnings: [...ofServers, ...ofTasks] };
}

/** What can be checked only when the servers have been read. Gives warnings. */
export function checkSelection(
  selector: Selector,
  { tags, hasTasks }: { tags: string[]; hasTasks: boolean },
): string[] {
  const warnings = checkNames("tag", tags, selector.tags, selector.excludeTags);
  if (choosesTasks(selector) && !hasTasks) throw nothingMatches(selector);
  return warnings;
}

/** Makes a function that tells whether a task is selected. A task in `owed` fits any state, since an apply has changed that. */
export function taskFilter(selector: Selector, rows: Row[], owed: ReadonlySet<string>): (task: string) => boolean {
  const rowOf = new Map(rows.map((row) => [row.task, row]));
  const [named, tagged, inState] = [matcher(selector.tasks), matcher(selector.tags), matcher(selector.states)];
  const [isExcludedName, isExcludedTag] = [matcher(selector.excludeTasks ?? []), matcher(selector.excludeTags ?? [])];
  return (task) => {
    const { state, tags = [] } = rowOf.get(task) ?? {};
    const fitsState = !selector.states || owed.has(task) || (state !== undefined && inState(state));
    const isExcluded = isExcludedName(task) || tags.some(isExcludedTag);
    return named(task) && (!selector.tags || tags.some(tagged)) && fitsState && !isExcluded;
  };
}

export type Items = Record<Kind, Map<string, JsonObject>>;

/** With a filter: the tasks that pass it, and their endpoints and schedules. */
export function itemsIn(definition: Definition, isSelected: ((task: string) => boolean) | undefined): Items {
  const items = {
    task: itemsOf(definition, "task"),
    endpoint: itemsOf(definition, "endpoint"),
    schedule: itemsOf(definition, "schedule"),
  };
  if (!isSelected) return items;
  const tasks = definition.tasks.filter(({ name }) => isSelected(name));
  const used = new Set(tasks.flatMap(endpointFinder(definition)));
  return {
    task: new Map([...items.task].filter(([name]) => isSelected(name))),
    endpoint: new Map([...items.endpoint].filter(([name]) => used.has(name))),
    schedule: new Map([...items.schedule].filter(([, job]) => isSelected(textAt(job, "task") ?? ""))),
  };
}
