// What an overlay of each version may hold.
import { strayEscape } from "../backslash.js";
import type { KeyPath } from "../json/tree.js";
import {
  described,
  exactly,
  flag,
  isObject,
  leaf,
  listOf,
  mapOf,
  objectOf,
  type Problem,
  refined,
  type Shape,
  text,
  versioned,
} from "../shape.js";
import type { Overlay, SettingValue, TaskValue } from "./types.js";

function backslashProblem(key: string, value: string): string | undefined {
  const stray = strayEscape(key, value);
  return stray && `holds ${stray}, which is read as a control character; double the backslash: \\${stray}`;
}

export const NAME: Shape<string> = leaf({ type: "string", minLength: 1 }, (name) => {
  if (typeof name !== "string" || /^(\s*|\.\.?)$/.test(name)) return "must be a name";
  const isOdd = /^\s|\s$|\p{Cc}|\xa0/u.test(name);
  return backslashProblem("name", name) ?? (isOdd && "has a space at one end, or an invisible character");
});

const SECRET = objectOf({ secret: described("The variable that holds the secret.", NAME) }, {});

function scalarProblem(value: unknown, path: KeyPath): string | undefined {
  if (typeof value === "string") return backslashProblem(String(path.at(-1)), value);
  return typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)
    ? "is too large a number"
    : undefined;
}

const SCALAR = leaf({}, scalarProblem);
const isScalar = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);

const SETTING: Shape<SettingValue> = {
  schema: { anyOf: [{ type: "string" }, { type: "number" }, { type: "boolean" }, SECRET.schema] },
  check(value, path, problems) {
    const key = String(path.at(-1));
    const other = isObject(value) ? Object.keys(value).find((field) => field !== "secret") : undefined;
    if (/(^|\.)\$type$/.test(key)) problems.push({ path, message: "cannot change" });
    else if (other === undefined) (isScalar(value) ? SCALAR : SECRET).check(value, path, problems);
    else
      problems.push({
        path,
        message: `has the key "${other}", but takes only secret; for a nested setting, write "${key}.${other}"`,
      });
  },
};

const MAX_DEPTH = 200;

function checkValue(value: unknown, path: KeyPath, problems: Problem[]): void {
  if (path.length > MAX_DEPTH) problems.push({ path: path.slice(0, 4), message: "is nested too deep" });
  else if (isScalar(value) || value === null) SCALAR.check(value, path, problems);
  else if (typeof value !== "object") problems.push({ path, message: "must be a JSON value" });
  else if (Object.keys(value).join() === "secret") SECRET.check(value, path, problems);
  else
    for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value))
      checkValue(item, [...path, key], problems);
}

const VALUE: Shape<TaskValue> = { schema: {}, check: checkValue };

/** A name stands in several places, which only a rename changes together. */
const HOLDS_A_NAME =
  /^(task(\.(name|source_name|target_names(\..*)?))?|source(\.rep_source(\.(source|database)_name)?|\.source_tables\.name)?|targets(\.\d+(\.rep_target(\.(target|database)_name)?)?)?)$/s;

const TASK_PATH = refined(text, (path) => {
  const steps = path.split(".");
  if (steps.includes("") || steps.length > MAX_DEPTH / 2)
    return "must be a dotted path, such as task_settings.target_settings.default_schema";
  return HOLDS_A_NAME.test(path) && 'holds the name of a task or an endpoint; change that with "name" or "rename"';
});

const starsIn = (pattern: string): number => pattern.split("*").length - 1;

const RENAME_RULE = refined(
  objectOf(
    {
      from: described("A name, in which * stands for any text.", NAME),
      to: described("The new name. Each * stands for what the same * in from matched.", NAME),
    },
    {},
  ),
  ({ from, to }) => starsIn(to) > starsIn(from) && 'has more stars in "to" than in "from"',
);

const TASK_EDITS = {
  set: described("Values by dotted path within the task.", mapOf(VALUE, TASK_PATH)),
  unset: described("Dotted paths to remove, so that their defaults apply.", listOf(TASK_PATH)),
  sourceSchemas: described("The new name of each source schema.", mapOf(NAME)),
  skip: described("Leaves the task out, with its schedules.", flag),
};

const NEW_NAME = described("The new name.", NAME);

const ENDPOINTS = described(
  "By the endpoint's name in the definition.",
  mapOf(
    objectOf(
      {},
      {
        name: NEW_NAME,
        settings: described("New values for keys that db_settings has.", mapOf(SETTING)),
        addSettings: described("Keys that db_settings may lack.", mapOf(SETTING)),
      },
    ),
  ),
);

const VERSION_1 = objectOf(
  { version: exactly(1) },
  { tasks: mapOf(objectOf({ name: NEW_NAME }, {})), endpoints: ENDPOINTS },
);

const VERSION_2 = objectOf(
  { version: exactly(2) },
  {
    rename: described("Renames tasks and endpoints. The first rule that matches wins.", listOf(RENAME_RULE)),
    allTasks: described("For every task. A task's own entry wins over it.", objectOf({}, TASK_EDITS)),
    tasks: described("By the task's name in the definition.", mapOf(objectOf({}, { name: NEW_NAME, ...TASK_EDITS }))),
    endpoints: ENDPOINTS,
  },
);

export const OVERLAY: Shape<Overlay> = versioned<Overlay>(VERSION_1, VERSION_2);
