import { BODY, bodyOf, type Definition, treeOf } from "./definition.js";
import { areAlike } from "./diff/alike.js";
import { type Change, Comparison, type Difference, keysOf } from "./diff/compare.js";
import { pairUp } from "./diff/members.js";
import { listAt, textAt } from "./json/tree.js";

export type { Change, Difference };

const TOP_NOISE = [BODY, "name", "description", "_version"];

/**
 * Lists the changes that turn definition `a` into definition `b`. The list is empty if both mean the same. Ids, export
 * times and the order of keys or tables do not count as changes.
 *
 * @example
 * const live = parseDefinition(await aem.exportTask({ server: "prod-1", task: "orders" }));
 * const changes = diffDefinitions(live, parseDefinition(await readFile("orders.json")));
 */
export function diffDefinitions(a: Definition, b: Definition): Change[] {
  return differencesOf(a, b).map(asChange);
}

/** Leaves out the values, so that the result is safe to show and to store. */
export const asChange = ({ kind, subject, name, path, secret, message }: Difference): Change => ({
  kind,
  subject,
  name,
  path,
  secret,
  message,
});

export function differencesOf(a: Definition, b: Definition): Difference[] {
  const [topA, topB] = [treeOf(a), treeOf(b)];
  const [before, after] = [bodyOf(topA), bodyOf(topB)];
  const named = (subject: "task" | "endpoint", list: string, ...nameAt: string[]): Difference[] => {
    const [x, y] = [listAt(before, list), listAt(after, list)];
    return pairUp(x, y, (item) => textAt(item, ...nameAt) ?? "").flatMap(({ name, from = -1, to = -1 }) =>
      areAlike(x[from], y[to]) ? [] : new Comparison({ subject, name }).run(x[from], y[to]),
    );
  };
  const sections = (x: typeof before, y: typeof after, skip: string[]): Difference[] =>
    [...keysOf(x, y)]
      .filter((name) => !skip.includes(name))
      .flatMap((name) => new Comparison({ subject: "server", name }).run(x.get(name), y.get(name)));
  return [
    ...named("task", "tasks", "task", "name"),
    ...named("endpoint", "databases", "name"),
    ...sections(before, after, ["tasks", "databases"]),
    ...sections(topA, topB, TOP_NOISE),
  ];
}
