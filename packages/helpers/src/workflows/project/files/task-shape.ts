// The slips of an edit by hand, in the parts of a task whose shape is known. Any other key passes. Pure.
import { at, type Json, type JsonObject, type KeyPath, textAt } from "@aem-sdk/definitions/internal";

type Report = (message: string, path: KeyPath) => void;

const TABLES = ["source", "source_tables"];
const OBJECTS = [["source"], TABLES, ["task_settings"], ["global_manipulation"]];
const LISTS = [["targets"], ["manipulations"], ["configurations"], ["global_manipulation", "rules"]];
const NAMED_TABLES = "explicit_included_tables";
const TABLE_LISTS = [NAMED_TABLES, "included_pattern", "excluded_pattern"];

const isAbsent = (value: Json | undefined): boolean => value === undefined || value === null;

/** A server may take such a task without a word, and then copy less than the file seems to say. */
export function checkTaskShape(task: JsonObject, report: Report): void {
  for (const path of OBJECTS) {
    const value = at(task, ...path);
    if (!isAbsent(value) && !(value instanceof Map)) report(`"${path.at(-1)}" must be an object.`, path);
  }
  listAt(task, ["task", "target_names"], report);
  for (const path of LISTS) eachObject(task, path, report, () => {});
  for (const list of TABLE_LISTS)
    eachObject(task, [...TABLES, list], report, (table, index) => {
      for (const key of ["owner", "name"]) {
        const value = table.get(key);
        if (!isAbsent(value) && textAt(value) === undefined)
          report(`"${key}" must be text. Put it in quotes.`, [...TABLES, list, index, key]);
      }
      // A source without schemas may leave `owner` out.
      if (list === NAMED_TABLES && !table.get("name"))
        report('The table has no "name". Write { "owner": "<schema>", "name": "<table>" }.', [...TABLES, list, index]);
    });
}

function listAt(task: JsonObject, path: string[], report: Report): Json[] {
  const value = at(task, ...path);
  if (Array.isArray(value)) return value;
  if (!isAbsent(value)) report(`"${path.at(-1)}" must be a list.`, path);
  return [];
}

function eachObject(
  task: JsonObject,
  path: string[],
  report: Report,
  visit: (member: JsonObject, index: number) => void,
): void {
  listAt(task, path, report).forEach((member, index) => {
    if (member instanceof Map) visit(member, index);
    else report(`Each member of "${path.at(-1)}" must be an object.`, [...path, index]);
  });
}
