import type { ServerStatus, Snapshot, TaskStatus } from "@aem-sdk/helpers";
import { Counter, Gauge, Registry } from "prom-client";
import { clean } from "../output/text.js";

type Value = number | boolean | null | undefined;
type Sample = [labels: Record<string, string>, value: Value];
type Table<T> = Record<string, [help: string, read: (subject: T) => Value]>;

const times = (value: number | null | undefined, factor: number): Value =>
  typeof value === "number" ? value * factor : null;
const MB = 2 ** 20;
const STATES = ["RUNNING", "STOPPED", "RECOVERY", "ERROR"];

const SERVER: Table<ServerStatus> = {
  license_valid: [
    "Whether the server's licence is valid.",
    ({ license }) => license && license.state === "VALID_LICENSE",
  ],
  license_expiry_timestamp_seconds: [
    "When the server's licence ends.",
    ({ license }) => times(license?.expiresAt?.getTime(), 0.001),
  ],
  memory_bytes: ["Memory that the server's running tasks use.", ({ memoryMb }) => times(memoryMb, MB)],
  disk_bytes: ["Disk space that the server's tasks use.", ({ diskMb }) => times(diskMb, MB)],
  cpu_ratio: ["CPU use of the server's machine, from 0 to 1.", ({ cpuPercent }) => times(cpuPercent, 0.01)],
};

const TASK: Table<TaskStatus> = {
  latency_seconds: ["Time from a change on the source to its commit on the target.", (task) => task.latencySeconds],
  source_latency_seconds: ["Time from a change on the source to its capture.", (task) => task.sourceLatencySeconds],
  changes_applied_total: ["Inserts, updates and deletes applied.", (task) => task.changesApplied],
  data_errors_total: ["Data errors since they were last reset.", (task) => task.dataErrors],
  load_completed: ["Whether the full load has ended.", ({ load }) => (load.enabled ? load.completed : null)],
  load_end_timestamp_seconds: ["When the last full load ended.", ({ load }) => times(load.endedAt?.getTime(), 0.001)],
  memory_bytes: ["Memory that the task uses.", ({ memoryMb }) => times(memoryMb, MB)],
  disk_bytes: ["Disk space that the task uses.", ({ diskMb }) => times(diskMb, MB)],
  cpu_ratio: ["CPU use of the task, where 1 is 100 percent.", ({ cpuPercent }) => times(cpuPercent, 0.01)],
};

/** Prometheus text. Each call has a registry of its own, so nothing outlives the task that it describes. */
export function render(fleet: Snapshot | undefined, serverNames: string[], durationSeconds: number): Promise<string> {
  const registry = new Registry();
  const add = (name: string, help: string, samples: Sample[]): void => {
    const known = samples.filter(([, value]) => value !== null && value !== undefined);
    if (!known[0]) return;
    const options = { name: `aem_${name}`, help, labelNames: Object.keys(known[0][0]), registers: [registry] };
    const metric = name.endsWith("_total") ? new Counter(options) : new Gauge(options);
    for (const [labels, value] of known) metric.inc(labels, Number(value));
  };
  const { servers = [], tasks = [], failures = [] } = fleet ?? {};
  const of = ({ server, task = "" }: { server: string; task?: string }): Record<string, string> => ({
    server: clean(server),
    task: clean(task),
  });
  const isUp = (name: string): boolean =>
    servers.some(({ server, state }) => server === name && state === "MONITORED") &&
    !failures.some(({ server, task }) => server === name && task === undefined);

  add("up", "Whether Enterprise Manager answered.", [[{}, fleet !== undefined]]);
  add("scrape_duration_seconds", "Time that the walk of the estate took.", [[{}, durationSeconds]]);
  add(
    "server_up",
    "Whether the server could be read.",
    serverNames.map((server) => [{ server: clean(server) }, isUp(server)]),
  );
  for (const [name, [help, read]] of Object.entries(SERVER))
    add(
      `server_${name}`,
      help,
      servers.map((status) => [{ server: clean(status.server) }, read(status)]),
    );

  const unread = failures.filter(({ task }) => task !== undefined);
  add("task_up", "Whether the task could be read.", [
    ...tasks.map((task): Sample => [of(task), true]),
    ...unread.map((task): Sample => [of(task), false]),
  ]);
  add(
    "task_state",
    "1 for the state that the task is in.",
    tasks.flatMap((task) =>
      [...new Set([...STATES, task.state])].map(
        (state): Sample => [{ ...of(task), state: clean(state) }, state === task.state],
      ),
    ),
  );
  add(
    "task_tables",
    "The task's tables, by the state of their load.",
    tasks.flatMap(({ load, ...task }) => {
      const counts = {
        completed: load.tablesCompleted,
        loading: load.tablesLoading,
        queued: load.tablesQueued,
        failed: load.tablesFailed,
      };
      return Object.entries(counts).map(([state, value]): Sample => [{ ...of(task), state }, value]);
    }),
  );
  for (const [name, [help, read]] of Object.entries(TASK))
    add(
      `task_${name}`,
      help,
      tasks.map((task) => [of(task), read(task)]),
    );
  return registry.metrics();
}
