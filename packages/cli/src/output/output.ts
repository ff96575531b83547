import { styleText } from "node:util";
import type { Failure, Progress, Report } from "@aem-sdk/helpers";
import { labelOf } from "@aem-sdk/helpers/internal";
import { stringify } from "csv-stringify/sync";
import { EXIT, type ExitCode, UsageError } from "../exit-codes.js";
import { inFlags, nextStep, withProfile } from "../explain.js";
import type { GlobalFlags } from "../flags.js";
import type { Io } from "../io.js";
import { align, type Layout } from "./layout.js";
import { ProgressLine } from "./progress.js";
import { clean, cleanBlock, showCount, toJson } from "./text.js";

export type Cell = string | number | boolean | null | undefined;

const COLOURS: [RegExp, "green" | "red" | "yellow" | "dim"][] = [
  [/^(RUNNING|CONNECTED|MONITORED|TABLE_COMPLETED|TABLE_CHANGE_PROCESSING|done|ok)$/, "green"],
  [/^(ERROR|TABLE_ERROR|UNREADABLE|failed)$/, "red"],
  [/^(RECOVERY|TABLE_LOADING|planned|skipped|differs)$/, "yellow"],
  [/^(STOPPED|NOT_MONITORED|unchanged)$/, "dim"],
];
const NOTES_SHOWN = 5;
/** A person can read this many rows at a glance. A longer report ends with its counts. */
export const SHORT_REPORT = 10;

export interface Screen {
  columns?: number;
  rows?: number;
}

const textsOf = (row: Cell[]): string[] => row.map((cell) => clean(String(cell ?? "")));

export const warningLines = ({ warnings = [] }: { warnings?: string[] }): string[] =>
  warnings.map((warning) => clean(`Warning: ${inFlags(warning)}`));

function countsOf({ outcomes }: Report): string {
  const counts = new Map<string, number>();
  for (const { status } of outcomes) counts.set(status, (counts.get(status) ?? 0) + 1);
  return `${showCount(outcomes.length)} in all: ${[...counts].map(([status, count]) => `${showCount(count)} ${status}`).join(", ")}.`;
}

/** Results go to stdout and all else to stderr. Every text passes through here, and leaves without control characters. */
export class Output {
  readonly #progress: ProgressLine;

  constructor(
    private readonly io: Io,
    private readonly flags: GlobalFlags & { profile?: string },
  ) {
    this.#progress = new ProgressLine(io);
  }

  /** `document` is for `--json`, and the rows for everything else. */
  table(document: unknown, headers: string[], rows: Cell[][]): void {
    const { json, csv } = this.flags;
    if (json && csv) throw new UsageError("Give only one of --json and --csv.");
    if (json) {
      this.json(document);
      return;
    }
    const cells = rows.map(textsOf);
    if (csv)
      this.#write(
        stringify([headers, ...cells.map((row) => row.map((cell) => cell.trimStart()))], { escape_formulas: true }),
      );
    else if (!this.io.stdout.isTTY)
      this.lines(
        cells.map((row) => row.join("\t")),
        String,
      );
    else if (rows.length === 0) this.note("Nothing to show.");
    else this.lines(this.layOut([headers.map((header) => header.toUpperCase()), ...rows], "wrap"), String);
  }

  /** The terminal that shows the results, or `undefined` if a program reads them. Its size may be unknown. */
  get screen(): Screen | undefined {
    const { isTTY, columns, rows }: Screen & { isTTY?: boolean } = this.io.stdout;
    const isForPeople = isTTY && !this.flags.json && !this.flags.csv;
    return isForPeople ? { columns: columns || undefined, rows: rows || undefined } : undefined;
  }

  /** The lines of a table that fits the terminal's width. The first row is bold. */
  layOut(rows: Cell[][], overflow: Layout["overflow"]): string[] {
    const paint: Layout["paint"] = (text, cell, row) => this.#paint(text, cell, row);
    return align(rows.map(textsOf), { width: this.screen?.columns, overflow, paint });
  }

  json(document: unknown, indent?: number): void {
    this.#write(`${toJson(document, indent)}\n`);
  }

  lines(lines: string[], prepare: (line: string) => string = clean): void {
    this.#write(lines.map((line) => `${prepare(line)}\n`).join(""));
  }

  /** A file's text: untouched in a pipe, and made safe for a terminal. */
  file(text: string): void {
    this.#write(this.io.stdout.isTTY ? `${cleanBlock(text).trimEnd()}\n` : text);
  }

  note(text: string): void {
    this.clearProgress();
    this.io.stderr.write(`${cleanBlock(text)}\n`);
  }

  /** Says what could not be read or done, and what to do about it. */
  failures(failures: Partial<Failure>[]): ExitCode {
    for (const line of this.failureLines(failures)) this.note(line);
    return failures.some(({ error }) => error) ? EXIT.failed : EXIT.done;
  }

  failureLines(failures: Partial<Failure>[]): string[] {
    const errors = failures.flatMap(({ server = "", error, ...rest }) =>
      error ? [{ label: labelOf({ server, ...rest }), error }] : [],
    );
    const lines = errors.map(({ label, error }) => clean(`aem: ${label}: ${inFlags(error.message)}`));
    const steps = new Set(errors.flatMap(({ error }) => nextStep(error) ?? []));
    return [...this.firstFew(lines), ...[...steps].map((step) => withProfile(step, this.flags.profile))];
  }

  /** Shortens a list of notes for a terminal. A log gets them all. */
  firstFew(notes: string[]): string[] {
    if (!this.io.stderr.isTTY || notes.length <= NOTES_SHOWN + 1) return notes;
    const more = showCount(notes.length - NOTES_SHOWN);
    return [...notes.slice(0, NOTES_SHOWN), `... and ${more} more. To see them all, send stderr to a file.`];
  }

  /** Prints a result's warnings on stderr. */
  warnings(result: { warnings?: string[] }): void {
    for (const line of warningLines(result)) this.note(line);
  }

  report(report: Report): ExitCode {
    const rows = report.outcomes.map(({ server, task, schema, table, status, message, error }) => [
      server,
      task,
      status,
      [table && `${schema}.${table}`, error?.code ?? message].filter(Boolean).join(": "),
    ]);
    this.table(report, ["server", "task", "result", "detail"], rows);
    this.warnings(report);
    this.failures(report.outcomes);
    if (this.screen && rows.length > SHORT_REPORT) this.note(countsOf(report));
    return report.ok ? EXIT.done : EXIT.failed;
  }

  readonly progress = (progress: Progress): void => this.#progress.show(progress);

  /** Progress of a read. Only a terminal gets it. */
  readonly reading = (progress: Progress): void => {
    if (this.io.stderr.isTTY && progress.overall) this.#progress.show(progress);
  };

  clearProgress(): void {
    this.#progress.clear();
  }

  clearScreen(): void {
    if (this.io.stdout.isTTY) this.#write("\x1b[H\x1b[2J");
  }

  /** Replaces what the screen shows, without a flicker. */
  redraw(lines: string[]): void {
    this.#write(`\x1b[H${lines.map((line) => `\x1b[K${line}\n`).join("")}\x1b[J`);
  }

  #write(text: string): void {
    this.clearProgress();
    this.io.stdout.write(text);
  }

  #paint(text: string, cell: string, row: number): string {
    const style = row === 0 ? "bold" : COLOURS.find(([pattern]) => pattern.test(cell))?.[1];
    const { NO_COLOR, TERM } = this.io.env;
    return style && text && !NO_COLOR && TERM !== "dumb" ? styleText(style, text, { validateStream: false }) : text;
  }
}
