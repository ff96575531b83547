import { styleText } from "node:util";
import type { Failure, Progress, Report } from "@aem-sdk/helpers";
import { labelOf, tableCount } from "@aem-sdk/helpers/internal";
import { stringify } from "csv-stringify/sync";
import { EXIT, type ExitCode, UsageError } from "../exit-codes.js";
import { inFlags, nextStep } from "../explain.js";
import type { GlobalFlags } from "../flags.js";
import type { Io } from "../io.js";
import { align, clean, cleanBlock, toJson } from "./text.js";

export type Cell = string | number | boolean | null | undefined;

const COLOURS: [RegExp, "green" | "red" | "yellow" | "dim"][] = [
  [/^(RUNNING|CONNECTED|TABLE_COMPLETED|TABLE_CHANGE_PROCESSING|done|ok)$/, "green"],
  [/^(ERROR|TABLE_ERROR|UNREADABLE|failed)$/, "red"],
  [/^(RECOVERY|TABLE_LOADING|planned|skipped|differs)$/, "yellow"],
  [/^(STOPPED|unchanged)$/, "dim"],
];
const BAR_WIDTH = 20;

/** Results go to stdout and all else to stderr. Every text passes through here, and leaves without control characters. */
export class Output {
  readonly #lastProgress = new Map<string, string>();
  #progressShowing = false;

  constructor(
    private readonly io: Io,
    private readonly flags: GlobalFlags,
  ) {}

  /** `document` is for `--json`, and the rows for everything else. */
  table(document: unknown, headers: string[], rows: Cell[][]): void {
    const { json, csv } = this.flags;
    if (json && csv) throw new UsageError("Give only one of --json and --csv.");
    if (json) {
      this.json(document);
      return;
    }
    const cells = rows.map((row) => row.map((cell) => clean(String(cell ?? ""))));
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
    else
      this.lines(
        align([headers.map((header) => header.toUpperCase()), ...cells], (cell, row) => this.#paint(cell, row)),
        String,
      );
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
    const errors = failures.flatMap(({ server = "", error, ...rest }) =>
      error ? [{ label: labelOf({ server, ...rest }), error }] : [],
    );
    for (const { label, error } of errors) this.note(clean(`aem: ${label}: ${inFlags(error.message)}`));
    for (const step of new Set(errors.flatMap(({ error }) => nextStep(error) ?? []))) this.note(step);
    return errors.length > 0 ? EXIT.failed : EXIT.done;
  }

  /** Names what a result left out, although that is no failure. */
  warnings({ warnings = [] }: { warnings?: string[] }): void {
    for (const warning of warnings) this.note(clean(`Warning: ${inFlags(warning)}`));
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
    return report.ok ? EXIT.done : EXIT.failed;
  }

  /** One line that is redrawn on a terminal, with a bar for a load. Elsewhere, a line for each change. */
  readonly progress = ({ message, status, ...subject }: Progress): void => {
    const label = labelOf(subject);
    const { stderr } = this.io;
    if (!stderr.isTTY) {
      if (this.#lastProgress.get(label) !== message) this.note(clean(`${label}: ${message}`));
      this.#lastProgress.set(label, message);
      return;
    }
    let bar = "";
    if (status?.load.underWay) {
      const done = status.load.tablesCompleted + status.load.tablesFailed;
      bar = `[${"#".repeat(Math.round((BAR_WIDTH * done) / (tableCount(status.load) || 1))).padEnd(BAR_WIDTH, "-")}] `;
    }
    stderr.write(`\r\x1b[K${clean(`${bar}${label}: ${message}`).slice(0, (stderr.columns || 80) - 1)}`);
    this.#progressShowing = true;
  };

  clearProgress(): void {
    if (this.#progressShowing) this.io.stderr.write("\r\x1b[K");
    this.#progressShowing = false;
  }

  clearScreen(): void {
    if (this.io.stdout.isTTY) this.#write("\x1b[H\x1b[2J");
  }

  #write(text: string): void {
    this.clearProgress();
    this.io.stdout.write(text);
  }

  #paint(cell: string, row: number): string {
    const style = row === 0 ? "bold" : COLOURS.find(([pattern]) => pattern.test(cell))?.[1];
    const { NO_COLOR, TERM } = this.io.env;
    return style && !NO_COLOR && TERM !== "dumb" ? styleText(style, cell, { validateStream: false }) : cell;
  }
}
