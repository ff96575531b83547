// The findings that a change brings in.
import type { Definition } from "../definition.js";
import { findingOf, isOffIn } from "./lint.js";
import type { Hit, Rule } from "./rule.js";
import { LINT_RULES } from "./rules/index.js";
import {
  type Coverage,
  endpointFinderOf,
  folded,
  type ListedEndpoint,
  type Scope,
  type Subject,
  scopeOf,
} from "./scope.js";
import type { LintFinding, LintSettings } from "./types.js";

export interface LiveChange {
  server: string;
  /** As much of the server as was read. */
  live: Definition;
  coverage: Coverage;
  /** All endpoints of the server. A role below Admin often exports tasks without them. */
  listed: readonly ListedEndpoint[];
  /** Each task, endpoint and schedule in these takes the place of its namesake on the server. */
  sent: Definition[];
  settings?: LintSettings;
}

const idOf = ({ names: { task, endpoint, schedule } }: Subject): string =>
  JSON.stringify(schedule === undefined ? [task && folded(task), endpoint] : [schedule]);

/** Each keeps its place, because a rule that stops at a limit must stop at the same task before and after. */
const replaced = <T extends Subject>(old: T[], next: T[]): T[] => [
  ...new Map([...old, ...next].map((subject) => [idOf(subject), subject])).values(),
];

function namesakes<T extends Subject>(old: T[], next: T[]): T[] {
  const ids = new Set(next.map(idOf));
  return old.filter((subject) => ids.has(idOf(subject)));
}

/** What the result has, and the server does not have already. */
export function lintChange({ server, live, coverage, listed, sent, settings = {} }: LiveChange): LintFinding[] {
  const [before, change] = [scopeOf([live], coverage, listed), scopeOf(sent, coverage, listed)];
  const endpoints = replaced(before.endpoints, change.endpoints);
  const after: Scope = {
    ...change,
    tasks: replaced(before.tasks, change.tasks),
    endpoints,
    schedules: replaced(before.schedules, change.schedules),
    endpointNamed: endpointFinderOf(endpoints),
    // The server keeps its own error policy.
    serverPolicy: before.serverPolicy,
  };
  const { tasks, endpoints: sentEndpoints, schedules } = change;
  const changed: Scope = { ...after, tasks, endpoints: sentEndpoints, schedules };
  const overwritten: Scope = {
    ...before,
    tasks: namesakes(before.tasks, tasks),
    endpoints: namesakes(before.endpoints, sentEndpoints),
    schedules: namesakes(before.schedules, schedules),
  };
  const isOff = isOffIn(settings);
  return LINT_RULES.filter(({ id }) => !isOff(id)).flatMap((rule) => {
    const hits = rule
      .check(rule.compares ? after : changed)
      .filter(({ subject }) => !isOff(rule.id, subject.names.task));
    return newHits(rule, hits, rule.compares ? before : overwritten).map((hit) => findingOf(rule, hit, server));
  });
}

function newHits(rule: Rule, hits: Hit[], before: Scope): Hit[] {
  if (hits.length === 0) return [];
  const known = new Map<string, Set<string>>();
  for (const { subject, severity, facts } of rule.check(before)) {
    // A warning that becomes a note is no news.
    for (const level of new Set([severity ?? rule.severity, "note"])) {
      const key = `${level} ${idOf(subject)}`;
      const set = known.get(key) ?? new Set();
      for (const fact of facts) set.add(fact);
      known.set(key, set);
    }
  }
  return hits.flatMap((hit) => {
    const old = known.get(`${hit.severity ?? rule.severity} ${idOf(hit.subject)}`);
    const facts = hit.facts.filter((fact) => !old?.has(fact));
    return facts.length > 0 ? { ...hit, facts } : [];
  });
}
