// A plan in words. Pure.
import { checkOptions, oneOf } from "../../../arguments.js";
import type { TaskRef } from "../../../work/status.js";
import type { ProjectPlan } from "../types.js";
import { asMarkdownText } from "./markdown.js";

/** The options of `formatPlan`. */
export interface FormatPlanOptions {
  /**
   * `markdown` is for a pull request. Names stay text in it: none becomes a link, a mention or HTML.
   * @defaultValue "text"
   */
  format?: "text" | "markdown";
}

/** Control characters, and the marks that reorder or break a line. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const oneLine = (text: string): string => text.replace(/[\t\r\n]+/g, " ").replace(UNSAFE, "\uFFFD");

/**
 * Puts a plan into words: its manager and its counts, then the effects on the data, then the differences.
 *
 * @example
 * const plan = await planProject(aem, { dir: "estate", env: "prod" });
 * await writeFile("plan.md", formatPlan(plan, { format: "markdown" }));
 */
export function formatPlan(plan: ProjectPlan, options: FormatPlanOptions = {}): string {
  checkOptions(options, { format: oneOf("text", "markdown") });
  const title = `Plan for ${plan.manager}${plan.env === null ? "" : `, environment ${plan.env}`}`;
  const summary = summaryOf(plan);
  const sections = sectionsOf(plan).filter(([, lines]) => lines.length > 0);
  const safe = (text: string): string => asMarkdownText(oneLine(text));
  const blocks =
    options.format === "markdown"
      ? [
          [`## ${safe(title)}`],
          ...summary.map((line) => [safe(line)]),
          ...sections.flatMap(([heading, lines]) => [[`### ${heading}`], lines.map((line) => `- ${safe(line)}`)]),
        ]
      : [
          [title, ...summary].map(oneLine),
          ...sections.map(([heading, lines]) => [`${heading}:`, ...lines.map((line) => `  ${oneLine(line)}`)]),
        ];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function summaryOf({ counts, servers, hasChanges, needsReloadDecision }: ProjectPlan): string[] {
  const { create, update, unchanged, unmanaged, stop, start, reload } = counts;
  const lines = [
    `${create} to create, ${update} to update, ${unchanged} unchanged, ${unmanaged} not managed, on ${counted(servers.length, "server")}.`,
    hasChanges
      ? `${counted(stop, "task")} to stop and resume, ${counted(start, "task")} to start, ${counted(reload, "table")} to reload.`
      : "No difference, so there is nothing to apply.",
  ];
  if (needsReloadDecision) lines.push("An apply needs a decision on a reload: --reload affected, or --reload skip.");
  return lines;
}

const onServer = ({ server, message }: { server: string; message: string }): string => `${server}: ${message}`;

/** One line for each label, since a list can hold thousands of names. */
function grouped(pairs: [label: string, name: string][]): string[] {
  const groups = new Map<string, string[]>();
  for (const [label, name] of pairs) if (!groups.get(label)?.push(name)) groups.set(label, [name]);
  return Array.from(groups, ([label, names]) => `${label}: ${names.join(", ")}`);
}

const byServer = (tasks: TaskRef[]): string[] => grouped(tasks.map(({ server, task }) => [server, task]));

function sectionsOf(plan: ProjectPlan): [heading: string, lines: string[]][] {
  // A plan that an earlier release saved has no findings.
  const { effects, changes, findings = [], steps, renames, startable, unmanaged, notes, warnings } = plan;
  return [
    ["Effects on the data", effects.map(onServer)],
    ["Differences", changes.map(onServer)],
    [
      "New lint findings",
      findings.map(({ server, severity, rule, message }) => `${server}: ${severity}: ${message} (${rule})`),
    ],
    [
      "Steps, in order",
      steps.map(({ server, kind, name, actions }) => `${server}: ${kind} ${name}: ${actions.join(", ")}`),
    ],
    [
      "Likely renames",
      renames.map(
        ({ server, from, to }) =>
          `${server}: ${to} looks like ${from} under a new name. ${to} has no position to resume from, and ${from} stays.`,
      ),
    ],
    ["Tasks that --start resumes", byServer(startable.start)],
    ["Tasks that --start-new runs for the first time", byServer(startable.startNew)],
    [
      "Not managed by the project, and left alone",
      grouped(unmanaged.map(({ server, kind, name }) => [`${server}: ${kind}s`, name])),
    ],
    ["Notes", notes.map(onServer)],
    ["Warnings", warnings],
  ];
}
