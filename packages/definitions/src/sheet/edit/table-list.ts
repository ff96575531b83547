// The places where a task names its tables. Each function that changes a task changes it in place.
import { removeTaskId } from "../../extract.js";
import { at, clone, fromPlain, type Json, type JsonObject, listAt, objectsAt, textAt } from "../../json/tree.js";
import { keyOf, type TableView } from "../../views.js";
import type { SheetRow } from "../read/rows.js";

const NAMED_TABLES = "explicit_included_tables";
/** The lists of a task that hold one table's settings in each entry. */
const PER_TABLE = ["manipulations", "configurations"];

export const labelOf = ({ owner, name }: TableView): string => `${owner}.${name}`;

const tableIn = (entry: Json): TableView => ({
  owner: textAt(entry, "owner") ?? "",
  name: textAt(entry, "name") ?? "",
});

/** An entry is named `owner.table`, and either part can hold a dot. So the names inside it count, where it has them. */
function statedTable(entry: Json): TableView | undefined {
  const members = entry instanceof Map ? [...entry.values()] : [];
  const inner = members.find((member) => textAt(member, "owner") !== undefined && textAt(member, "name"));
  return inner === undefined ? undefined : tableIn(inner);
}

function objectIn(parent: JsonObject, key: string): JsonObject {
  const found = parent.get(key);
  const object: JsonObject = found instanceof Map ? found : new Map();
  parent.set(key, object);
  return object;
}

function listIn(parent: JsonObject, key: string): Json[] {
  const list = listAt(parent, key);
  parent.set(key, list);
  return list;
}

/** The list stays the same object, by which its layout in the file is found. */
function removeFrom(list: Json[], goes: (member: Json) => boolean): void {
  for (const member of list.splice(0)) if (!goes(member)) list.push(member);
}

export function addTables(task: JsonObject, tables: TableView[]): void {
  if (tables.length === 0) return;
  const lists = objectIn(objectIn(task, "source"), "source_tables");
  const source = textAt(task, "task", "source_name");
  if (lists.size === 0 && source) lists.set("name", source);
  const list = listIn(lists, NAMED_TABLES);
  for (const { owner, name } of tables) list.push(fromPlain({ owner, name }));
}

export function removeTables(task: JsonObject, tables: TableView[]): void {
  const keys = new Set(tables.map(keyOf));
  removeFrom(listAt(task, "source", "source_tables", NAMED_TABLES), (entry) => keys.has(keyOf(tableIn(entry))));
}

/** Call it after `removeTables`. An entry with a name alone stays if it may belong to a table that is still listed. */
export function removeSettings(task: JsonObject, tables: TableView[]): void {
  if (tables.length === 0) return;
  const [keys, labels] = [new Set(tables.map(keyOf)), new Set(tables.map(labelOf))];
  for (const entry of listAt(task, "source", "source_tables", NAMED_TABLES)) labels.delete(labelOf(tableIn(entry)));
  for (const key of PER_TABLE) {
    const list = listAt(task, key);
    if (list.length === 0) continue;
    removeFrom(list, (entry) => {
      const table = statedTable(entry);
      return table ? keys.has(keyOf(table)) : labels.has(textAt(entry, "name") ?? "");
    });
    if (list.length === 0) task.delete(key);
  }
}

/** The new name that each key must have. An empty text takes the rename away, and `undefined` leaves it as it is. */
export type Renames = Record<"new_owner_name" | "new_table_name", string | undefined>;

export function renameTables(task: JsonObject, rows: SheetRow[], renamesOf: (row: SheetRow) => Renames): void {
  const entries = new Map<string, JsonObject>();
  for (const entry of objectsAt(task, "manipulations")) {
    const table = statedTable(entry);
    entries.set(table ? keyOf(table) : (textAt(entry, "name") ?? ""), entry);
  }
  const emptied = new Set<Json>();
  for (const row of rows) {
    const found = entries.get(keyOf(row)) ?? entries.get(labelOf(row));
    const changes = Object.entries(renamesOf(row)).filter(
      ([key, name]) => name !== undefined && name !== (textAt(found, "table_manipulation", key) ?? ""),
    );
    if (changes.length === 0) continue;
    const entry = found ?? fromPlain({ name: labelOf(row) });
    if (!found) listIn(task, "manipulations").push(entry);
    const settings = objectIn(entry, "table_manipulation");
    if (settings.size === 0) settings.set("owner", row.owner).set("name", row.name);
    for (const [key, name] of changes) {
      if (name) settings.set(key, name);
      else settings.delete(key);
    }
    const holdsOnlyNames = entry.size === 2 && [...settings.keys()].every((key) => key === "owner" || key === "name");
    if (holdsOnlyNames) emptied.add(entry);
  }
  if (emptied.size === 0) return;
  removeFrom(listAt(task, "manipulations"), (entry) => emptied.has(entry));
  if (listAt(task, "manipulations").length === 0) task.delete("manipulations");
}

/** A copy of a task that has no tables, no patterns, no settings of single tables and no id. */
export function emptyCopyOf(template: JsonObject, name: string): JsonObject {
  const task = clone(template);
  objectIn(task, "task").set("name", name);
  for (const key of PER_TABLE) task.delete(key);
  const lists = at(task, "source", "source_tables");
  if (lists instanceof Map) for (const key of [NAMED_TABLES, "included_pattern", "excluded_pattern"]) lists.delete(key);
  removeTaskId(task);
  return task;
}
