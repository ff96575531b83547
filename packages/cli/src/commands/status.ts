import { assessHealth, type Connection, isAemError, snapshot, type TaskStatus } from "@aem-sdk/helpers";
import { labelOf, tableCount } from "@aem-sdk/helpers/internal";
import type { Context, Define } from "../command.js";
import { EXIT, type ExitCode, UsageError } from "../exit-codes.js";
import { duration, inSeconds, type SelectorFlags, selectorOf, withCsv, withSelector } from "../flags.js";
import type { Cell } from "../output/output.js";
import { clean, showSeconds } from "../output/text.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";

interface Flags extends SelectorFlags {
  watch?: boolean;
  output?: string;
  interval?: number;
  check?: boolean;
  maxLatency?: number;
}

export const define: Define = (command, host) => {
  withCsv(withSelector(command))
    .option("--watch", "show it again and again, until Ctrl-C")
    .option("--interval <duration>", "time between rounds of --watch (default: 5s)", duration)
    .option("--check", "list the findings on stderr, and exit 3 if there are any, or if nothing matches")
    .option("--max-latency <duration>", "count a longer latency as a finding; implies --check", inSeconds);
  actionWithOutput<Flags>(command, host, "aem status --tag finance --check --max-latency 5m", async (context) => {
    const { flags } = context;
    flags.check ||= flags.maxLatency !== undefined;
    if (flags.watch && flags.check) throw new UsageError("Give only one of --watch and --check.");
    if (flags.watch && flags.output) throw new UsageError("Give only one of --watch and --output.");
    return withConnection(context, (aem) => (flags.watch ? watch(aem, context) : show(aem, context)));
  });
};

/** Goes on until Ctrl-C, or until nobody reads the output, as when `head` has its lines. */
async function watch(aem: Connection, context: Context<Flags>): Promise<ExitCode> {
  const { io, flags, out } = context;
  const ended = new AbortController();
  const end = (): void => ended.abort();
  io.signal.addEventListener("abort", end);
  io.stdout.on("error", end).on("close", end);
  const code = await show(aem, context);
  for (;;) {
    await aem.clock.sleep(flags.interval ?? 5000, ended.signal).catch(end);
    io.signal.throwIfAborted();
    if (ended.signal.aborted) return code;
    await show(aem, context).catch((error: unknown) => {
      // A watch outlasts a restart of the manager, but not a rejected login.
      if (!isAemError(error) || io.signal.aborted || error.name === "AemLoginError") throw error;
      out.note(`aem: ${error.message}`);
    });
  }
}

async function show(aem: Connection, { io, out, flags }: Context<Flags>): Promise<ExitCode> {
  const fleet = await snapshot(aem, selectorOf(flags), { signal: io.signal, strict: true });
  const findings = assessHealth(fleet, { maxLatencySeconds: flags.maxLatency });
  const unread = fleet.failures.map(({ server, task, error }) => [server, task, "UNREADABLE", "", "", error.code]);
  const rows = [...fleet.tasks.map((task) => rowOf(task, flags.csv)), ...unread];
  if (flags.watch && !flags.json) out.clearScreen();
  if (flags.watch && flags.json) out.json({ ...fleet, findings }, 0);
  else
    out.table(
      { ...fleet, findings },
      ["server", "task", "state", flags.csv ? "latency_seconds" : "latency", "load", "errors"],
      rows,
    );
  out.warnings(fleet);
  if (!flags.check) return out.failures(fleet.failures);
  for (const finding of findings)
    out.note(clean([finding.severity, labelOf(finding), finding.message].filter(Boolean).join(": ")));
  return findings.length > 0 ? EXIT.findings : EXIT.done;
}

function rowOf({ server, task, state, latencySeconds, load, message }: TaskStatus, csv: boolean | undefined): Cell[] {
  const failed = load.tablesFailed > 0 && `${load.tablesFailed} failed ${load.tablesFailed === 1 ? "table" : "tables"}`;
  const latency = csv || latencySeconds === null ? latencySeconds : showSeconds(latencySeconds);
  return [
    server,
    task,
    state,
    latency,
    load.enabled ? `${load.tablesCompleted} of ${tableCount(load)}` : "",
    [failed, message].filter(Boolean).join("; "),
  ];
}
