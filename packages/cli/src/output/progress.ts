import type { Overall, Progress, TaskStatus } from "@aem-sdk/helpers";
import { labelOf, tableCount } from "@aem-sdk/helpers/internal";
import type { Io } from "../io.js";
import { cut } from "./layout.js";
import { clean, showCount, showSeconds } from "./text.js";

const BAR_WIDTH = 20;

const barOf = ({ done, total }: Overall): string =>
  `[${"#".repeat(Math.round((BAR_WIDTH * done) / (total || 1))).padEnd(BAR_WIDTH, "-")}]`;

const timeLeft = ({ remainingMs }: Overall): string =>
  remainingMs && remainingMs >= 1000 ? `, about ${showSeconds(remainingMs / 1000)} left` : "";

const countOf = (overall: Overall): string =>
  `${showCount(overall.done)} of ${showCount(overall.total)}${timeLeft(overall)}`;

/** One line that is redrawn on a terminal. Elsewhere, a line for each change. */
export class ProgressLine {
  readonly #lastMessages = new Map<string, string>();
  /** The report of a poll carries no overall count, so the line keeps showing the last count. */
  #overall: Overall | undefined;
  #loadFirstSeen: { label: string; at: number; done: number } | undefined;
  #showing = false;

  constructor(private readonly io: Io) {}

  show({ message, status, overall, ...subject }: Progress): void {
    const label = labelOf(subject);
    const { stderr } = this.io;
    if (!stderr.isTTY) {
      if (overall?.done === 0 || (!overall && this.#lastMessages.get(label) === message)) return;
      stderr.write(`${clean(`${label}: ${message}`)}${overall ? ` (${countOf(overall)})` : ""}\n`);
      this.#lastMessages.set(label, message);
      return;
    }
    const all = overall ?? this.#overall;
    this.#overall = all && all.done < all.total ? all : undefined;
    let start = "";
    if (all) start = `${barOf(all)} ${countOf(all)}  `;
    else if (status?.load.underWay) {
      const load = this.#loadOf(label, status);
      start = `${barOf(load)} ${countOf(load)}  `;
    }
    // The margin leaves room for the terminal's own "^C".
    stderr.write(`\r\x1b[K${cut(clean(`${start}${label}: ${message}`), (stderr.columns || 80) - 3)}`);
    this.#showing = true;
  }

  clear(): void {
    if (this.#showing) this.io.stderr.write("\r\x1b[K");
    this.#showing = false;
  }

  /** The estimate assumes that all tables have the same size. */
  #loadOf(label: string, { load }: TaskStatus): Overall {
    const now = this.io.clock?.now() ?? Date.now();
    const [done, total] = [load.tablesCompleted + load.tablesFailed, tableCount(load)];
    if (this.#loadFirstSeen?.label !== label) this.#loadFirstSeen = { label, at: now, done };
    const first = this.#loadFirstSeen;
    return {
      done,
      total,
      remainingMs: done > first.done ? ((now - first.at) * (total - done)) / (done - first.done) : null,
    };
  }
}
