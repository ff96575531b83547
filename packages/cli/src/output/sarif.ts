// Findings in SARIF 2.1.0, which code review tools read.
import { isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { LintFinding } from "@aem-sdk/definitions";
import { LINT_RULES } from "@aem-sdk/definitions/internal";

/** From the working folder. On Windows, no such way leads to another drive. */
function uriOf(file: string): string {
  const way = relative(".", file);
  return isAbsolute(way) ? pathToFileURL(way).href : way.split(sep).map(encodeURIComponent).join("/");
}

/** SARIF reads `{0}` as a placeholder and `[text](target)` as a link. A user's name must stay text. */
const asText = (message: string): string => message.replace(/[{}]/g, "$&$&").replaceAll("](", "] (");

function locationOf({ server, task, endpoint, file, line }: LintFinding): object {
  const name = task ?? endpoint ?? server;
  const fullyQualifiedName = [server, task ?? endpoint].filter(Boolean).join("/");
  return {
    ...(file !== undefined && {
      physicalLocation: { artifactLocation: { uri: uriOf(file) }, region: { startLine: line } },
    }),
    ...(name !== undefined && { logicalLocations: [{ name, fullyQualifiedName }] }),
  };
}

export function toSarif(findings: LintFinding[]): object {
  const rules = LINT_RULES.map(({ id, severity, finds, reason, remedy }) => ({
    id,
    shortDescription: { text: finds },
    fullDescription: { text: reason },
    help: { text: remedy, markdown: remedy },
    defaultConfiguration: { level: severity },
  }));
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
    level: finding.severity,
    message: { text: asText(finding.message) },
    locations: [locationOf(finding)],
  }));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "aem lint", rules } }, results }],
  };
}
