// What a change does to the data, in words for whoever approves it. Pure.
import type { Definition, TableView, TaskView } from "@aem-sdk/definitions";
import {
  at,
  BODY,
  type Difference,
  isCiphertext,
  type JsonObject,
  objectsAt,
  targetNamesOf,
  textAt,
  toPlain,
  treeOf,
} from "@aem-sdk/definitions/internal";
import { jobsOf } from "./parts.js";
import { distinct, selectorOf, tableLabel, without } from "./tables.js";

/** One thing that a change does to the tasks or to their data. It never holds a secret. */
export interface Effect {
  /** The kind of effect. A later release of the SDK can add kinds. */
  kind:
    | "task-stops"
    | "task-starts"
    | "task-stays-stopped"
    | "first-run"
    | "tables-added"
    | "tables-removed"
    | "target-preparation"
    | "full-load-on"
    | "reload-needed"
    | "tables-reload"
    | "shared-endpoint"
    | "old-ciphertext"
    | "schedule"
    | "not-deployed"
    | (string & {});
  /** The task that the effect concerns, if any. */
  task?: string;
  /** The endpoint that the effect concerns, if any. */
  endpoint?: string;
  /** All the tables that the effect concerns, if the SDK knows them. The message names only the first 50. */
  tables?: TableView[];
  /** The effect in words, for the person who approves the change. */
  message: string;
}

export interface TaskChange {
  before: Definition;
  after: Definition;
  old: TaskView;
  next: TaskView;
  differences: Difference[];
  /** The tables that the server lists for the task. They tell what its patterns stand for. */
  listed: readonly TableView[];
}

const MOST_NAMES = 50;

export function listOf(names: string[]): string {
  const rest = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(", ") + (rest > 0 ? `, and ${rest} more` : "");
}

export const countOf = (tables: readonly TableView[]): string =>
  `${tables.length} ${tables.length === 1 ? "table" : "tables"}`;
export const namesOf = (tables: readonly TableView[]): string => listOf(tables.map(tableLabel));

/** What a load does to a target table that exists. `definition` holds the one task. */
export function preparationOf(definition: Definition): string {
  const settings = at(objectsAt(treeOf(definition), BODY, "tasks")[0], "task_settings", "target_settings");
  if (at(settings, "drop_table_if_exists") !== false) return "drops and creates each target table";
  if (at(settings, "truncate_table_if_exists") === true) return "truncates each target table";
  return "appends to each target table, so rows can be duplicated";
}

export function firstRunEffect(task: TaskView, definition: Definition, fate = "stays stopped"): Effect {
  const consequence = task.fullLoad
    ? `Its first run is a full load, which ${preparationOf(definition)}.`
    : "Full Load is off, but its first run still prepares the target tables, which can drop them.";
  return {
    kind: "first-run",
    task: task.name,
    message: `${task.name} has never run, and ${fate}. ${consequence}`,
  };
}

export function taskEffects(change: TaskChange): Effect[] {
  return [...selectionEffects(change), ...settingEffects(change), ...reloadEffects(change)].map((effect) => ({
    ...effect,
    task: change.next.name,
  }));
}

/** A load drops the table that has the target's name, so a table that gets another name shows that too. */
function withTargetNames(tables: TableView[], definition: Definition): string {
  const { ofTable } = targetNamesOf(objectsAt(treeOf(definition), BODY, "tasks")[0] ?? new Map());
  const labelOf = (source: TableView): string => {
    const { schema, table = source.name } = ofTable(source);
    if (table === source.name) return tableLabel(source);
    return `${tableLabel(source)} (as ${schema ? `${schema}.` : ""}${table})`;
  };
  return listOf(tables.map(labelOf));
}

function selectionEffects({ old, next, after, listed }: TaskChange): Effect[] {
  const [selectedBefore, selectedAfter] = [selectorOf(old), selectorOf(next)];
  const removed = distinct([...old.tables, ...listed]).filter(
    (table) => selectedBefore(table) && !selectedAfter(table),
  );
  const added = next.tables.filter((table) => selectedAfter(table) && !selectedBefore(table));
  const narrower = [
    ...without(old.includedPatterns, next.includedPatterns),
    ...without(next.excludedPatterns, old.excludedPatterns),
  ];
  const wider = [
    ...without(next.includedPatterns, old.includedPatterns),
    ...without(old.excludedPatterns, next.excludedPatterns),
  ];
  const stale = "The target keeps the old rows, and goes stale without any error.";
  const arrival = next.fullLoad
    ? `The next resume loads only the new tables. For those, it ${preparationOf(after)}.`
    : "Full Load is off, so the rows that exist already are not copied.";
  const effects: Effect[] = [];
  if (removed.length > 0)
    effects.push({
      kind: "tables-removed",
      tables: removed,
      message: `${next.name} loses ${countOf(removed)}: ${namesOf(removed)}. ${stale}`,
    });
  else if (narrower.length > 0)
    effects.push({
      kind: "tables-removed",
      message: `${next.name} loses any table that fits ${namesOf(narrower)}. ${stale}`,
    });
  if (added.length > 0)
    effects.push({
      kind: "tables-added",
      tables: added,
      message: `${next.name} gains ${countOf(added)}: ${withTargetNames(added, after)}. ${arrival}`,
    });
  if (wider.length > 0)
    effects.push({
      kind: "tables-added",
      message: `${next.name} gains any table that fits ${namesOf(wider)}. ${arrival}`,
    });
  return effects;
}

function settingEffects({ old, next, before, after }: TaskChange): Effect[] {
  const effects: Effect[] = [];
  if (preparationOf(before) !== preparationOf(after)) {
    const message = `The target preparation of ${next.name} changes. The next load ${preparationOf(after)}. Until now a load ${preparationOf(before)}.`;
    effects.push({ kind: "target-preparation", message });
  }
  if (next.fullLoad && !old.fullLoad) {
    const message = `Full Load is switched on for ${next.name}. That lifts the guard against a reload by accident.`;
    effects.push({ kind: "full-load-on", message });
  }
  return effects;
}

const OLD_SHAPE = "Rows that are on the target already keep the old shape.";

/** A key that only tunes how a table is read, or describes it, leaves its rows as they are. */
function changesRows({ shape, address, contents }: Difference): boolean {
  const isWholeEntry = shape === "member" && address.length === 2;
  return isWholeEntry
    ? contents.some(changesRows)
    : !/^(source_table_settings|description|owner|name)$/.test(address[3] ?? "");
}

function changesActiveRule(
  { address, shape, before, after }: Difference,
  { before: old, after: next }: TaskChange,
): boolean {
  const rulesIn = (definition: Definition): ReturnType<typeof objectsAt> =>
    objectsAt(objectsAt(treeOf(definition), BODY, "tasks")[0], "global_manipulation", "rules");
  if (address[1] !== "rules" || address.at(-1) === "description") return false;
  const versions =
    shape === "value"
      ? [...rulesIn(old), ...rulesIn(next)].filter((rule) => textAt(rule, "name") === address[2])
      : [before, after];
  return versions.length === 0 || versions.some((rule) => rule !== undefined && at(rule, "enabled") !== false);
}

function reloadEffects(change: TaskChange): Effect[] {
  const { old, next, differences, listed } = change;
  const [selectedBefore, selectedAfter] = [selectorOf(old), selectorOf(next)];
  const known = distinct([...old.tables.filter(selectedBefore), ...listed]);
  const kept = known.filter((table) => selectedAfter(table) || !selectedBefore(table));
  const under = (key: string): Difference[] => differences.filter(({ address }) => address[0] === key);
  const reshaped = new Set(
    under("manipulations")
      .filter(changesRows)
      .map(({ address }) => address[1]),
  );
  const changesSchema = under("task_settings").some(({ address }) => address.at(-1) === "default_schema");
  const changesRules = under("global_manipulation").some((one) => changesActiveRule(one, change));
  const changesEnds = old.source !== next.source || `${old.targets}` !== `${next.targets}`;
  const causes: [applies: boolean, tables: TableView[], reason: string][] = [
    [
      reshaped.size > 0,
      kept.filter((table) => reshaped.has(tableLabel(table))),
      `A filter, a column, a key or a target name changes. ${OLD_SHAPE}`,
    ],
    [changesRules, kept, `A global rule changes. ${OLD_SHAPE}`],
    [changesSchema, kept, "The target schema changes. The new schema lacks the rows that were copied until now."],
    [
      next.applyChanges && !old.applyChanges,
      kept,
      "Apply Changes is switched on. A starting point can take the place of the reload.",
    ],
    [
      changesEnds,
      kept,
      "The source or target endpoint changes. The saved position probably belongs to the old endpoint.",
    ],
  ];
  // Where the server lists no table for a pattern, the tables have no names here, but they still need the reload.
  const hasUnnamed = old.includedPatterns.length > 0 && listed.length === 0;
  return causes
    .filter(([applies, tables]) => applies && (tables.length > 0 || hasUnnamed))
    .map(([, tables, reason]) => ({
      kind: "reload-needed",
      tables,
      message: `${next.name} needs a reload of ${tables.length > 0 ? `${countOf(tables)}: ${namesOf(tables)}` : "its tables"}. ${reason}`,
    }));
}

export interface EndpointChange {
  endpoint: string;
  differences: Difference[];
  /** The tasks that use it and that the change does not restart. */
  users: { task: string; runs: boolean }[];
}

export function endpointEffects({ endpoint, differences, users }: EndpointChange): Effect[] {
  const effects: Effect[] = [];
  const running = listOf(users.flatMap(({ task, runs }) => (runs ? task : [])));
  const stopped = listOf(users.flatMap(({ task, runs }) => (runs ? [] : task)));
  if (users.length > 0) {
    const facts = [
      `Other tasks use the endpoint ${endpoint}.`,
      running && `These run, and keep the old settings until they restart: ${running}.`,
      stopped && `These get the new settings at their next start: ${stopped}.`,
    ];
    effects.push({ kind: "shared-endpoint", endpoint, message: facts.filter(Boolean).join(" ") });
  }
  const sent = differences.map((difference) => JSON.stringify(toPlain(difference.after ?? null)));
  if (sent.some(isCiphertext)) {
    const message = `The endpoint ${endpoint} gets an encrypted secret from the file, in place of any that it has now. It opens only under the master key (mk.dat) of the server that exported it, and under the same endpoint name and type. Test the endpoint afterwards.`;
    effects.push({ kind: "old-ciphertext", endpoint, message });
  }
  return effects;
}

export const jobReloads = (job: JsonObject): boolean => /"flags":"[^"]*FRESH/.test(JSON.stringify(toPlain(job)));

export function scheduleEffects(differences: Difference[], wanted: Definition): Effect[] {
  const jobs = differences.filter(
    ({ subject, name, address }) => subject === "server" && name === "scheduler" && address[0] === "jobs",
  );
  const changed = new Set(jobs.map(({ address }) => address[1]));
  const added = new Set(
    jobs.filter(({ kind, address }) => kind === "added" && address.length === 2).map(({ address }) => address[1]),
  );
  return jobsOf(wanted).flatMap((job): Effect[] => {
    const [name, task] = [textAt(job, "name"), textAt(job, "task")];
    const reloads = changed.has(name) && jobReloads(job);
    const facts = [
      added.has(name) && `The schedule ${name} is added. An import cannot remove it again, so there is no rollback.`,
      reloads &&
        `The schedule ${name} has the flag FRESH, so it probably reloads the target of ${task} each time that it fires.`,
    ].filter(Boolean);
    return facts.length > 0 ? [{ kind: "schedule", task, message: facts.join(" ") }] : [];
  });
}
