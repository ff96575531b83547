import type { LintFinding } from "@aem-sdk/definitions";
import { counted } from "./text.js";

export const findingText = ({ severity, message, rule }: LintFinding): string => `${severity}: ${message} (${rule})`;

/** It starts with `file:line`, which editors and terminals turn into a link. */
export function findingLine(finding: LintFinding): string {
  const { server, file = "stdin", line } = finding;
  return `${line === undefined ? server : `${file}:${line}`}: ${findingText(finding)}`;
}

export function findingCounts(findings: LintFinding[]): string {
  if (findings.length === 0) return "No findings.";
  const counts = ["error", "warning", "note"].map((level) =>
    counted(findings.filter(({ severity }) => severity === level).length, level),
  );
  return `${counts.join(", ")}.`;
}
