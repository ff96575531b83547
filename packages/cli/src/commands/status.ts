import {
  AemLoginError,
  type Connection,
  type Finding,
  isAemError,
  type Snapshot,
  snapshot,
  type Triage,
  triage,
} from "@aem-sdk/helpers";
import { labelOf } from "@aem-sdk/helpers/internal";
import { about, type Context, type Define } from "../command.js";
import { EXIT, type ExitCode, UsageError } from "../exit-codes.js";
import { duration, inSeconds, type SelectorFlags, selectorOf, withCsv, withSelector } from "../flags.js";
import { cut, heightOf } from "../output/layout.js";
import { type Screen, warningLines } from "../output/output.js";
import { errorsOf, latencyOf, loadOf, statusScreen } from "../output/status-screen.js";
import { clean } from "../output/text.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";

interface Flags extends SelectorFlags {
  problems?: boolean;
  all?: boolean;
  watch?: boolean;
  output?: string;
  interval?: number;
  check?: boolean;
  maxLatency?: number;
  expectRunning?: boolean;
}

/** Long notes may scroll the table, but never squeeze it below this many lines. */
const LEAST_ROOM = 10;

/** One look at the estate. */
interface Round {
  fleet: Snapshot;
  sorted: Triage;
  at: Date;
}

export const define: Define = (command, host) => {
  about(
    command,
    "The table shows each task's state, latency, full load and errors. On a terminal, the problems come first. The command changes nothing.",
    "Use --check in a monitoring script. A finding is a problem such as a failed task or table, a server that cannot be read, or a licence that ends soon.",
  );
  withCsv(withSelector(command))
    .option("--problems", "show only what needs attention")
    .option("--all", "on a terminal, show every task, and not only those that fit the screen")
    .option("--watch", "refresh the table until you press Ctrl-C")
    .option("--interval <duration>", "how often --watch refreshes the table (default: 5s)", duration)
    .option("--check", "list the findings on stderr; exit with code 3 if there are any, or if nothing matches")
    .option("--max-latency <duration>", "count a latency above this limit as a finding; turns on --check", inSeconds)
    .option("--expect-running", "count a stopped task as a finding; turns on --check");
  actionWithOutput<Flags>(command, host, "aem status --tag finance --check --max-latency 5m", async (context) => {
    const { flags } = context;
    for (const other of ["check", "output", "all"] as const)
      if (flags.watch && flags[other]) throw new UsageError(`Give only one of --watch and --${other}.`);
    if (flags.problems && flags.all) throw new UsageError("Give only one of --problems and --all.");
    // A watch gives no exit code for findings. With --watch, these two flags only decide what counts as a problem.
    flags.check ||= !flags.watch && (flags.maxLatency !== undefined || flags.expectRunning);
    return withConnection(context, async (aem) =>
      flags.watch ? watch(aem, context) : show(await look(aem, context), context),
    );
  });
};

async function look(aem: Connection, { io, out, flags }: Context<Flags>): Promise<Round> {
  const fleet = await snapshot(aem, selectorOf(flags), { signal: io.signal, strict: true, onProgress: out.reading });
  const sorted = triage(fleet, { maxLatencySeconds: flags.maxLatency, expectRunning: flags.expectRunning });
  return { fleet, sorted, at: new Date(aem.clock.now()) };
}

/** Goes on until Ctrl-C, or until nobody reads the output, as when `head` has its lines. */
async function watch(aem: Connection, context: Context<Flags>): Promise<ExitCode> {
  const { io, flags, out } = context;
  const ended = new AbortController();
  const end = (): void => ended.abort();
  io.signal.addEventListener("abort", end);
  io.stdout.on("error", end).on("close", end);
  let round = await look(aem, context);
  if (out.screen) out.clearScreen();
  const code = show(round, context);
  for (;;) {
    await aem.clock.sleep(flags.interval ?? 5000, ended.signal).catch(end);
    io.signal.throwIfAborted();
    if (ended.signal.aborted) return code;
    try {
      round = await look(aem, context);
      show(round, context);
    } catch (error) {
      // The watch continues while the manager restarts. A rejected login ends it.
      if (!isAemError(error) || io.signal.aborted || error instanceof AemLoginError) throw error;
      if (out.screen) redraw(round, context, out.screen, [clean(`This is out of date. ${error.message}`)]);
      else out.note(`aem: ${error.message}`);
    }
  }
}

function show(round: Round, context: Context<Flags>): ExitCode {
  const { out, flags } = context;
  const { fleet, sorted } = round;
  const { screen } = out;
  if (flags.watch && screen) redraw(round, context, screen, warningLines(fleet));
  else {
    const notes = notesOf(round, context);
    if (screen) {
      // The command line above and the prompt below take a line each.
      const room = Math.max(LEAST_ROOM, (screen.rows ?? Infinity) - heightOf(notes, screen.columns) - 2);
      const height = flags.all || flags.problems ? Infinity : room;
      out.lines(statusScreen(out, { ...round, onlyProblems: flags.problems, height }), String);
    } else print(round, context);
    for (const note of notes) out.note(note);
  }
  if (flags.check) return sorted.findings.length > 0 ? EXIT.findings : EXIT.done;
  return fleet.failures.length > 0 ? EXIT.failed : EXIT.done;
}

const lineOf = (finding: Finding): string =>
  clean([finding.severity, labelOf(finding), finding.message].filter(Boolean).join(": "));

/** What goes to stderr. */
function notesOf({ fleet, sorted: { findings } }: Round, { io, out, flags }: Context<Flags>): string[] {
  // On a terminal the table shows the findings too, so each note is cut to one line.
  const width = io.stderr.isTTY ? out.screen?.columns : undefined;
  if (flags.check) return [...warningLines(fleet), ...out.firstFew(findings.map((one) => cut(lineOf(one), width)))];
  // The table for a pipe has no row for a licence, so a licence problem goes to stderr.
  const licences = flags.problems && !out.screen ? findings.filter(({ kind }) => kind === "license") : [];
  return [...warningLines(fleet), ...licences.map(lineOf), ...out.failureLines(fleet.failures)];
}

/** The screen's last line stays free for the cursor and the progress. */
function redraw(
  round: Round,
  { out, flags }: Context<Flags>,
  { columns, rows = Infinity }: Screen,
  notes: string[],
): void {
  const footer = [...notes.slice(0, 2), `As of ${round.at.toTimeString().slice(0, 8)}. Ctrl-C ends the watch.`];
  const height = rows - 1 - footer.length;
  const lines = statusScreen(out, { ...round, onlyProblems: flags.problems, height });
  out.redraw([...lines.slice(0, Math.max(1, height)), ...footer.map((line) => cut(line, columns))]);
}

/** Prints the output for a program. Users' scripts depend on these columns and keys, and on their order. */
function print({ fleet, sorted: { findings, problems } }: Round, { out, flags }: Context<Flags>): void {
  const tasks = flags.problems ? problems.map(({ status }) => status) : fleet.tasks;
  const document = { ...fleet, tasks, findings };
  if (flags.watch && flags.json) {
    out.json(document, 0);
    return;
  }
  const rows = tasks.map((one) => {
    const latency = flags.csv ? one.latencySeconds : latencyOf(one);
    return [one.server, one.task, one.state, latency, loadOf(one), errorsOf(one)];
  });
  const unread = fleet.failures.map(({ server, task, error }) => [server, task, "UNREADABLE", "", "", error.code]);
  if (flags.watch) out.clearScreen();
  const headers = ["server", "task", "state", flags.csv ? "latency_seconds" : "latency", "load", "errors"];
  out.table(document, headers, [...rows, ...unread]);
}
