import type { Snapshot, Subject } from "@aem-sdk/helpers";
import { Counter, Gauge, Registry } from "prom-client";
import { clean } from "../output/text.js";
import type { Sample, Series } from "./series.js";
import { SERVER_SERIES } from "./server-series.js";
import { TASK_SERIES } from "./task-series.js";

type Labels = Sample[0];

const cleaned = (labels: Labels): Labels =>
  Object.fromEntries(Object.entries(labels).map(([name, value]) => [name, clean(String(value))]));

const labelsOf = ({ server, task }: Subject): Labels => cleaned(task === undefined ? { server } : { server, task });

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
  const addAll = <T extends Subject>(prefix: string, series: Series<T>, subjects: T[]): void => {
    const labelled = subjects.map((subject) => ({ subject, own: labelsOf(subject) }));
    for (const [name, [help, read]] of Object.entries(series)) {
      const samples = labelled.flatMap(({ subject, own }): Sample[] => {
        const found = read(subject);
        return Array.isArray(found)
          ? found.map(([labels, value]) => [{ ...own, ...cleaned(labels) }, value])
          : [[own, found]];
      });
      add(`${prefix}_${name}`, help, samples);
    }
  };
  const { servers = [], tasks = [], failures = [] } = fleet ?? {};
  const isUp = (name: string): boolean =>
    servers.some(({ server, state }) => server === name && state === "MONITORED") &&
    !failures.some(({ server, task }) => server === name && task === undefined);

  add("up", "Whether Enterprise Manager answered.", [[{}, fleet !== undefined]]);
  add("scrape_duration_seconds", "Time that the walk of the estate took.", [[{}, durationSeconds]]);
  add(
    "server_up",
    "Whether the server could be read.",
    serverNames.map((server) => [labelsOf({ server }), isUp(server)]),
  );
  addAll("server", SERVER_SERIES, servers);
  const unread = failures.filter(({ task }) => task !== undefined);
  add("task_up", "Whether the task could be read.", [
    ...tasks.map((task): Sample => [labelsOf(task), true]),
    ...unread.map((task): Sample => [labelsOf(task), false]),
  ]);
  addAll("task", TASK_SERIES, tasks);
  return registry.metrics();
}
