// Reads the global rules that can change a table's name. The vendor's help describes what the rules do, but not their
// keys. Only `action`, `sub_action`, `name` and `enabled` are known from exports; the other keys here are inferred. So a
// rule with a key or a value that this file does not know is never worked out.
import { type Json, type JsonObject, objectsAt, textAt } from "./json/tree.js";
import { Pattern } from "./table-pattern.js";

/** Gives the new name, or nothing when it cannot be worked out. */
type Rename = (name: string | undefined, kind: NameKind) => string | undefined;

export type NameKind = "table" | "pattern";

export interface NamingRule {
  /** The tables that the rule is for. */
  schemas: Pattern;
  tables: Pattern;
  /** Absent when the rule leaves that part alone. */
  renameSchema: Rename | undefined;
  renameTable: Rename | undefined;
}

/** Rules on columns, rows, tablespaces and change tables. */
const LEAVES_NAMES = /COLUMN|DATA_?TYPE|FILTER|TABLESPACE|^RENAME_CHANGE_TABLE/;
const EXPRESSION = /\$AR_|^\$|\|\||\{\{|[%('"]/i;

const KEYS = {
  schemas: ["owner", "schema"],
  tables: ["table", "table_name"],
  value: ["value", "new_value"],
  oldValue: ["old_value"],
};
const TEXT_KEYS = new Set(["name", "description", "action", "sub_action", ...Object.values(KEYS).flat()]);

const unresolved: Rename = () => undefined;

const isEmpty = (value: Json): boolean =>
  value instanceof Map ? value.size === 0 : value === "" || (Array.isArray(value) && value.length === 0);

function hasUnknownPart(rule: JsonObject): boolean {
  for (const [key, value] of rule) {
    const isKnown = key === "enabled" ? value === true : TEXT_KEYS.has(key) && textAt(value) !== undefined;
    if (!isKnown && !isEmpty(value)) return true;
  }
  return false;
}

function firstText(rule: JsonObject, keys: string[]): string | undefined {
  for (const key of keys) {
    const text = textAt(rule.get(key));
    if (text) return text;
  }
  return undefined;
}

const whenKnown =
  (rename: (name: string, kind: NameKind) => string | undefined): Rename =>
  (name, kind) =>
    name === undefined ? undefined : rename(name, kind);

function replaceEnd(end: "prefix" | "suffix", old: string, next: string): Rename {
  const having = new Pattern(end === "prefix" ? `${old}%` : `%${old}`);
  return whenKnown((name, kind) => {
    const match = kind === "table" ? having.takes(name) : having.takesAllOf(name);
    if (match !== "yes") return match === "no" ? name : undefined;
    return (end === "prefix" ? next + name.slice(old.length) : name.slice(0, -old.length) + next) || undefined;
  });
}

/** Servers may differ in how they change the case of other letters. */
const changeCase = (change: (name: string) => string): Rename =>
  whenKnown((name) => (/^[ -~]*$/.test(name) ? change(name) : undefined));

function renameOf(rule: JsonObject): Rename {
  const [value, old] = [firstText(rule, KEYS.value), firstText(rule, KEYS.oldValue)];
  if (hasUnknownPart(rule) || EXPRESSION.test(value ?? "") || EXPRESSION.test(old ?? "")) return unresolved;
  const how = textAt(rule, "sub_action") ?? "";
  if (/^(CONVERT_)?(TO_)?UPPER_?CASE$/.test(how)) return changeCase((name) => name.toUpperCase());
  if (/^(CONVERT_)?(TO_)?LOWER_?CASE$/.test(how)) return changeCase((name) => name.toLowerCase());
  if (value === undefined) return unresolved;
  switch (how) {
    case "RENAME":
      return () => value;
    case "ADD_PREFIX":
      return whenKnown((name) => value + name);
    case "ADD_SUFFIX":
      return whenKnown((name) => name + value);
    case "REMOVE_PREFIX":
      return old ? unresolved : replaceEnd("prefix", value, "");
    case "REMOVE_SUFFIX":
      return old ? unresolved : replaceEnd("suffix", value, "");
    case "REPLACE_PREFIX":
      return old ? replaceEnd("prefix", old, value) : unresolved;
    case "REPLACE_SUFFIX":
      return old ? replaceEnd("suffix", old, value) : unresolved;
    default:
      return unresolved;
  }
}

const EVERYTHING = new Pattern("%");

function scopeOf(rule: JsonObject, keys: string[]): Pattern {
  const text = firstText(rule, keys);
  return text === undefined || text === "%" ? EVERYTHING : new Pattern(text);
}

/** The task's active rules that may change a name, in their order. */
export function namingRulesOf(task: JsonObject): NamingRule[] {
  const rules: NamingRule[] = [];
  for (const rule of objectsAt(task, "global_manipulation", "rules")) {
    const action = textAt(rule, "action") ?? "";
    if (rule.get("enabled") === false || LEAVES_NAMES.test(action)) continue;
    const rename = action === "RENAME_SCHEMA" || action === "RENAME_TABLE" ? renameOf(rule) : unresolved;
    rules.push({
      schemas: scopeOf(rule, KEYS.schemas),
      tables: scopeOf(rule, KEYS.tables),
      renameSchema: action === "RENAME_TABLE" ? undefined : rename,
      renameTable: action === "RENAME_SCHEMA" ? undefined : rename,
    });
  }
  return rules;
}
