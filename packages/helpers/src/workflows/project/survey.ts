// Reads one server, and holds the project's files against it. It changes nothing.
// As Admin that takes two requests, and more only for what an apply would touch.
import { type Definition, parseDefinition } from "@aem-sdk/definitions";
import type { ServerInfo } from "@aem-sdk/types";
import { listOf } from "../../change/effects.js";
import { itemsOf, KINDS, type Kind } from "../../change/items.js";
import { exportParts, type Live, readDetails } from "../../change/live.js";
import type { Connection } from "../../connection/options.js";
import { matcher, type Selector } from "../../estate/selector.js";
import { isActive } from "../../estate/task-status.js";
import { type Compared, comparer } from "./compare.js";
import type { ProjectServer, ProjectSettings } from "./files/load.js";
import type { Entry } from "./journal.js";
import type { Reading } from "./read-ahead.js";
import { likelyRenames } from "./renames.js";
import { choosesTasks, type Items, itemsIn, type Row, taskFilter } from "./scope.js";
import type { ProjectChoices } from "./types.js";

/** What is asked of one server. */
export interface Brief {
  info: ServerInfo;
  files: Pick<ProjectServer, "definition" | "skipped" | "lint">;
  settings: ProjectSettings;
  selector: Selector;
  choices: ProjectChoices;
  /** The journal's entries for this server. */
  entries: Entry[];
  reading: Reading;
}

export interface Survey {
  live: Live;
  /** The managed items that are selected. */
  items: Compared[];
  /** The tasks that only the journal brings in. They stay as the server has them. */
  owedOnly: Compared[];
  /** The managed items that only an Admin can read. */
  unread: { kind: Kind; name: string }[];
  unmanaged: { kind: Kind; name: string }[];
  renames: { from: string; to: string }[];
  notes: string[];
  /** Those of all its tasks. */
  tags: string[];
}

const SWITCHES = { endpoint: "manageEndpoints", schedule: "manageSchedules" } as const;

export async function survey(aem: Connection, brief: Brief): Promise<Survey> {
  const { info, files, settings, selector, choices, entries, reading } = brief;
  const [server, { signal }] = [info.name, choices];
  const { rows, exported } = reading;
  const whole = exported === undefined ? undefined : parseDefinition(exported);
  const owed = new Set(entries.flatMap(({ task }) => task || []));
  const isSelected = choosesTasks(selector) ? taskFilter(selector, rows, owed) : undefined;
  const wanted = itemsIn(files.definition, isSelected);
  const isManaged = (kind: Kind): boolean => kind === "task" || settings[SWITCHES[kind]];
  const definition = whole ?? (await exportEachTask(aem, brief, rows, wanted, owed));

  const listEndpoints = async (): Promise<Live["endpoints"]> =>
    (await aem.getEndpointList({ server }, { signal })).endpointList;
  const listed = !whole && settings.manageEndpoints ? await listEndpoints() : undefined;
  const unread = whole ? [] : unreadable(wanted, definition, listed ?? []).filter(({ kind }) => isManaged(kind));
  for (const { kind, name } of unread) wanted[kind].delete(name);

  const compare = comparer(definition, files.definition);
  const rules = { ignore: settings.ignore, sendSecrets: choices.sendSecrets };
  const items = KINDS.filter(isManaged).flatMap((kind) => compare(kind, wanted[kind], rules));
  const left = [...(owed.size > 0 ? itemsOf(definition, "task") : [])].filter(
    ([name]) => owed.has(name) && !wanted.task.has(name),
  );
  const owedOnly = compare("task", new Map(left), { ignore: [] });
  const endpoints = listed ?? (items.some(({ isSent }) => isSent) ? await listEndpoints() : []);
  const touched = touchedTasks(brief, [...items, ...owedOnly], rows, owed);
  const details = await readDetails(aem, { server, definition }, touched, signal);
  const live: Live = { server, definition, readVia: whole ? "server" : new Map(), tasks: rows, endpoints, ...details };
  const notes = (["endpoint", "schedule"] as const)
    .filter((kind) => whole && !isManaged(kind))
    .flatMap((kind) => {
      const differing = compare(kind, wanted[kind], { ignore: settings.ignore }).filter(({ isSent }) => isSent);
      const names = listOf(differing.map(({ name }) => name));
      return names ? `These ${kind}s differ, and are left alone because ${SWITCHES[kind]} is not true: ${names}.` : [];
    });
  const tags = [...new Set(rows.flatMap((row) => row.tags))];
  return { live, items, owedOnly, unread, notes, tags, ...leftAlone(brief, live, items, isSelected) };
}

/** Without Admin. Other tasks than the project's are worth a request if they may hold an endpoint, or a new task's old name. */
function exportEachTask(
  aem: Connection,
  { info, settings, choices }: Brief,
  rows: Row[],
  wanted: Items,
  owed: ReadonlySet<string>,
): Promise<Definition> {
  const all = rows.map(({ task }) => task);
  const own = all.filter((task) => wanted.task.has(task));
  const endpoints = settings.manageEndpoints ? [...wanted.endpoint.keys()] : [];
  const needsAll = endpoints.length > 0 || own.length < wanted.task.size;
  const parts = { tasks: needsAll ? all : [...own, ...owed], endpoints, sections: [] };
  return exportParts(aem, { server: info.name, readVia: new Map() }, parts, choices.signal);
}

/** A task's export holds no schedule, and no endpoint but its own. */
function unreadable(wanted: Items, exported: Definition, listed: Live["endpoints"]): Survey["unread"] {
  const seen = itemsOf(exported, "endpoint");
  const hidden = listed.filter(({ name }) => wanted.endpoint.has(name) && !seen.has(name));
  return [
    ...hidden.map(({ name }) => ({ kind: "endpoint" as const, name })),
    ...Array.from(wanted.schedule.keys(), (name) => ({ kind: "schedule" as const, name })),
  ];
}

function touchedTasks(
  { choices, settings }: Brief,
  items: Compared[],
  rows: Row[],
  owed: ReadonlySet<string>,
): Set<string> {
  const isKept = matcher(settings.keepStopped);
  const startable = choices.start || choices.startNew ? rows.filter((row) => !isActive(row) && !isKept(row.task)) : [];
  const mayStart = new Set(startable.map(({ task }) => task));
  const tasks = items.filter(
    ({ kind, name, isSent }) => kind === "task" && (isSent || owed.has(name) || mayStart.has(name)),
  );
  return new Set(tasks.map(({ name }) => name));
}

function leftAlone(
  { files, settings }: Brief,
  { definition, tasks, endpoints }: Live,
  items: Compared[],
  isSelected: ((task: string) => boolean) | undefined,
): Pick<Survey, "unmanaged" | "renames"> {
  const [own, onServer] = [itemsIn(files.definition, undefined), itemsIn(definition, isSelected)];
  const names: Record<Kind, string[]> = {
    endpoint: settings.manageEndpoints
      ? [...onServer.endpoint.keys(), ...(isSelected ? [] : endpoints.map(({ name }) => name))]
      : [],
    task: tasks.map(({ task }) => task).filter((task) => isSelected?.(task) ?? true),
    schedule: settings.manageSchedules ? [...onServer.schedule.keys()] : [],
  };
  const unmanaged = KINDS.flatMap((kind) =>
    [...new Set(names[kind])].filter((name) => !own[kind].has(name)).map((name) => ({ kind, name })),
  );
  const added = new Set(items.flatMap(({ kind, name, live }) => (kind === "task" && !live ? name : [])));
  const skipped = new Set(files.skipped);
  const renames = likelyRenames(
    files.definition.tasks.filter(({ name }) => added.has(name)),
    definition.tasks.filter(({ name }) => !own.task.has(name) && !skipped.has(name)),
  );
  return { unmanaged, renames };
}
