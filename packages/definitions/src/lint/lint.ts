import type { Definition } from "../definition.js";
import type { JsonObject, KeyPath } from "../json/tree.js";
import type { Hit, Rule } from "./rule.js";
import { LINT_RULES } from "./rules/index.js";
import { type Coverage, folded, isServerExport, scopeOf } from "./scope.js";
import type { LintFinding, LintRuleId, LintSettings } from "./types.js";

/** A definition, alone or with the name of its server. */
export type LintInput = Definition | { server?: string; definition: Definition };

/** A finding, with the way to its key from a task, an endpoint, a schedule or the top of an export. */
export interface Found {
  finding: LintFinding;
  node: JsonObject;
  path: KeyPath;
}

/**
 * Finds mistakes and risky settings. It changes nothing, and needs no server.
 *
 * The definitions of a list count as parts of one server, so their tasks are checked against each other. For several
 * servers, give each definition as `{ server, definition }`. Exports of whole servers are never checked against each other.
 *
 * @example
 * const definition = parseDefinition(await readFile("orders.json"));
 * for (const { severity, message } of lintDefinitions(definition, { off: ["no-version"] })) {
 *   console.log(severity, message);
 * }
 */
export function lintDefinitions(input: LintInput | readonly LintInput[], settings: LintSettings = {}): LintFinding[] {
  checkSettings(settings);
  const servers = new Map<string | undefined, Definition[]>();
  for (const one of [input].flat()) {
    const hasServer = typeof one === "object" && one !== null && "definition" in one;
    const { server, definition } = hasServer ? one : { server: undefined, definition: one };
    if (!servers.get(server)?.push(definition)) servers.set(server, [definition]);
  }
  return [...servers].flatMap(([server, definitions]) =>
    apart(definitions).flatMap((parts) => distinct(lintServerParts(parts, { server, settings }))),
  );
}

/** Each task's export repeats its endpoints, and a server's export repeats them all. */
const distinct = (found: Found[]): LintFinding[] => [
  ...new Map(found.map(({ finding }) => [JSON.stringify(finding), finding])).values(),
];

/** Two exports of a whole server come from two servers, or from two days. Their endpoints only share names. */
function apart(definitions: Definition[]): Definition[][] {
  const whole = definitions.filter(isServerExport);
  if (whole.length < 2) return [definitions];
  return [...whole.map((one) => [one]), definitions.filter((one) => !isServerExport(one))];
}

function checkSettings({ off = [], tasks = {}, ...others }: LintSettings): void {
  const [stray] = Object.keys(others);
  if (stray !== undefined) throw new TypeError(`There is no setting "${stray}". The settings are "off" and "tasks".`);
  const ids = LINT_RULES.map(({ id }) => id);
  for (const list of [off, ...Object.values(tasks).map((task) => task?.off)]) {
    if (!Array.isArray(list)) throw new TypeError('"off" must be a list of rules.');
    const unknown = list.find((id) => !ids.includes(id));
    if (unknown !== undefined) throw new RangeError(`There is no rule "${unknown}". The rules are ${ids.join(", ")}.`);
  }
}

/** Makes a test for whether a rule is off. A server ignores the letter case of a task's name, and so does this. */
export function isOffIn({ off = [], tasks = {} }: LintSettings): (rule: LintRuleId, task?: string) => boolean {
  const pairs = new Set(
    Object.entries(tasks).flatMap(([task, entry]) => entry.off.map((rule) => `${rule} ${folded(task)}`)),
  );
  return (rule, task) => off.includes(rule) || (task !== undefined && pairs.has(`${rule} ${folded(task)}`));
}

export function findingOf(rule: Rule, { subject, severity, facts, describe }: Hit, server?: string): LintFinding {
  const { task, endpoint } = subject.names;
  return {
    rule: rule.id,
    severity: severity ?? rule.severity,
    ...(server !== undefined && { server }),
    ...(task !== undefined && { task }),
    ...(endpoint !== undefined && { endpoint }),
    message: describe(facts),
  };
}

/** In the order of the rules, so errors come first. */
export function lintServerParts(
  definitions: readonly Definition[],
  { server, settings = {}, coverage }: { server?: string; settings?: LintSettings; coverage?: Coverage },
): Found[] {
  const [scope, isOff] = [scopeOf(definitions, coverage), isOffIn(settings)];
  return LINT_RULES.filter(({ id }) => !isOff(id)).flatMap((rule) =>
    rule
      .check(scope)
      .filter(({ subject }) => !isOff(rule.id, subject.names.task))
      .map((hit) => ({ finding: findingOf(rule, hit, server), node: hit.subject.node, path: hit.path })),
  );
}
