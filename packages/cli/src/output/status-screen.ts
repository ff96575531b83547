// What `aem status` shows to a person: counts, then problems, then as many other tasks as fit.
import type { Finding, Snapshot, TaskStatus, Triage } from "@aem-sdk/helpers";
import { tableCount } from "@aem-sdk/helpers/internal";
import { type Layout, wrap } from "./layout.js";
import type { Cell, Output } from "./output.js";
import { clean, counted, showCount, showSeconds } from "./text.js";

const HEADERS = ["SERVER", "TASK", "STATE", "LATENCY", "LOAD", "ERRORS"];

export interface StatusView {
  fleet: Snapshot;
  sorted: Triage;
  onlyProblems?: boolean;
  /** The most lines that it may take. */
  height: number;
}

export const loadOf = ({ load }: TaskStatus): string =>
  load.enabled ? `${load.tablesCompleted} of ${tableCount(load)}` : "";

export const errorsOf = ({ load, message }: TaskStatus): string =>
  [load.tablesFailed > 0 && `${load.tablesFailed} failed ${load.tablesFailed === 1 ? "table" : "tables"}`, message]
    .filter(Boolean)
    .join("; ");

export const latencyOf = ({ latencySeconds }: TaskStatus): string =>
  latencySeconds === null ? "" : showSeconds(latencySeconds);

function rowOf(status: TaskStatus, findings: Finding[] = []): Cell[] {
  const unsaid = findings.filter(({ kind, message }) => kind !== "failed-tables" && message !== status.message);
  const errors = [errorsOf(status), ...unsaid.map(({ message }) => message)].filter(Boolean).join("; ");
  return [status.server, status.task, status.state, latencyOf(status), loadOf(status), errors];
}

/** Problems of servers come first, because they hide those of their tasks. */
function problemRows({ findings, problems }: Triage): Cell[][] {
  const rowsOf = (...kinds: Finding["kind"][]): Cell[][] =>
    findings
      .filter(({ kind }) => kinds.includes(kind))
      .map(({ kind, server, task, message }) => [
        server,
        task,
        kind === "license" ? "" : "UNREADABLE",
        "",
        "",
        message,
      ]);
  return [
    ...rowsOf("server-error", "license"),
    ...rowsOf("unreadable"),
    ...problems.map(({ status, findings: own }) => rowOf(status, own)),
  ];
}

const wordsFor = (state: string): string => `${/^(ERROR|RECOVERY)$/.test(state) ? "in " : ""}${state.toLowerCase()}`;

function countsOf({ fleet, sorted }: StatusView, problems: number): string {
  const states = Object.entries(sorted.states).map(([state, count]) => `${showCount(count)} ${wordsFor(state)}`);
  const estate = `${counted(fleet.tasks.length, "task")} on ${counted(fleet.servers.length, "server")}`;
  const unchecked = sorted.findings.find(({ kind }) => kind === "nothing-checked")?.message;
  const verdict = problems > 0 ? `${counted(problems, "problem")}.` : (unchecked ?? "No problems.");
  return clean(`${estate}${states.length > 0 ? `: ${states.join(", ")}` : ""}. ${verdict}`);
}

export function statusScreen(out: Output, view: StatusView): string[] {
  const width = out.screen?.columns;
  const problems = problemRows(view.sorted);
  const rows = [...problems, ...(view.onlyProblems ? [] : view.sorted.healthy.map((status) => rowOf(status)))];
  const counts = wrap(countsOf(view, problems.length), width);
  if (rows.length === 0) return counts;

  const screenOf = (shown: number, overflow: Layout["overflow"]): string[] => {
    const problemsLeft = Math.max(0, problems.length - shown);
    const othersLeft = rows.length - shown - problemsLeft;
    const left = [
      problemsLeft > 0 && `${counted(problemsLeft, "problem")} (--problems)`,
      othersLeft > 0 && `${counted(othersLeft, "task")} without a problem (--all)`,
    ].filter(Boolean);
    const footer = left.length > 0 ? wrap(`Not shown: ${left.join(", ")}.`, width) : [];
    return [...counts, "", ...out.layOut([HEADERS, ...rows.slice(0, shown)], overflow), ...footer];
  };
  if (view.height === Infinity) {
    const lines = screenOf(rows.length, "wrap");
    // In a long list, the counts have scrolled away by the end.
    return lines.length > (out.screen?.rows ?? Infinity) ? [...lines, "", ...counts] : lines;
  }
  // Messages stay whole, unless that would push a problem off the screen.
  const fitsWhole = problems.length < view.height && screenOf(problems.length, "wrap").length <= view.height;
  const overflow = fitsWhole ? "wrap" : "cut";
  let shown = Math.max(1, Math.min(rows.length, view.height));
  while (shown > 1 && screenOf(shown, overflow).length > view.height) shown--;
  return screenOf(shown, overflow);
}
