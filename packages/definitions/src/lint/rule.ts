import type { KeyPath } from "../json/tree.js";
import type { Scope, Subject } from "./scope.js";
import type { LintRuleId, LintSeverity } from "./types.js";

/** What a rule found. It becomes one finding. */
export interface Hit {
  subject: Subject;
  /** From the subject to the key at fault. */
  path: KeyPath;
  /** Where it is milder than the rule's own. */
  severity?: LintSeverity;
  /** The single faults, such as the loggers' names. A plan shows only those that the server does not have already. */
  facts: string[];
  describe(facts: string[]): string;
}

export interface Rule {
  id: LintRuleId;
  severity: LintSeverity;
  /** Completes "It is only a note ...". */
  noteWhen?: string;
  /** These three are Markdown, for the manual and for SARIF. */
  finds: string;
  reason: string;
  remedy: string;
  /** Whether it holds subjects against each other. Any other rule needs to see only what a change sends. */
  compares?: true;
  check(scope: Scope): Hit[];
}

/** A hit with one fault. */
export const hit = (subject: Subject, path: KeyPath, message: string): Hit => ({
  subject,
  path,
  facts: [message],
  describe: () => message,
});

const MOST_NAMES = 5;

/** Names the first few, so that a message stays short. */
export function someOf(names: string[], describe: (name: string) => string = String): string {
  const rest = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).map(describe).join(", ") + (rest > 0 ? `, and ${rest} more` : "");
}

/** The start of a sentence about the subject. */
export function sentenceOn({ names: { task, endpoint, schedule } }: Pick<Subject, "names">): string {
  if (schedule !== undefined) return `The schedule ${schedule}`;
  if (task !== undefined) return `The task ${task}`;
  return endpoint === undefined ? "The definition" : `The endpoint ${endpoint}`;
}
