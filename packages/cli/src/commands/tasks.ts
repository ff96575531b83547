import { deleteTasks, listTasks, runFullLoads, startTasks, stopTasks, waitForTasks } from "@aem-sdk/helpers";
import { action, type Define, example } from "../command.js";
import { UsageError } from "../exit-codes.js";
import {
  type ChangeFlags,
  inSeconds,
  instant,
  requiredSelector,
  type SelectorFlags,
  selectorOf,
  taskState,
  withChanges,
  withCsv,
  withSelector,
  withWaiting,
} from "../flags.js";
import { changeOptions } from "../input.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";
import { defineClone, defineExport, defineShow } from "./one-task.js";

type Flags = SelectorFlags & ChangeFlags;
type WaitFlags = Flags & { until?: string; maxLatency?: number };

const CHANGES = [
  {
    name: "stop",
    summary: "Stop tasks and wait until they have stopped",
    sample: "--server prod-1 --task orders",
    workflow: stopTasks,
    askFrom: 2,
  },
  {
    name: "load",
    summary: "Reload the targets of stopped tasks, and wait for the loads",
    sample: "--server prod-1 --task nightly --yes",
    workflow: runFullLoads,
    askFrom: 1,
  },
];

export const define: Define = (tasks, host) => {
  example(tasks, "aem tasks list --state RUNNING");

  const list = withCsv(withSelector(tasks.command("list").description("List tasks")));
  actionWithOutput<SelectorFlags>(list, host, 'aem tasks list --server "prod-*" --csv', (context) =>
    withConnection(context, async (aem) => {
      const result = await listTasks(aem, selectorOf(context.flags), { signal: context.io.signal, strict: true });
      const rows = result.tasks.map(({ server, task, state, tags, message }) => [
        server,
        task,
        state,
        tags.join(","),
        message,
      ]);
      context.out.table(result, ["server", "task", "state", "tags", "message"], rows);
      context.out.warnings(result);
      return context.out.failures(result.failures);
    }),
  );

  defineShow(tasks, host);

  const start = withChanges(
    withSelector(
      tasks.command("start").description("Resume tasks and wait until they run; a new task starts only if you name it"),
    ),
  ).option("--from <time>", "skip or repeat changes, to start at this time; such as 2026-03-02T09:15:00Z", instant);
  action<Flags & { from?: Date }>(start, host, "aem tasks start --tag finance", async (context) => {
    const { from } = context.flags;
    const selector = requiredSelector(context.flags);
    const askFrom = from ? 1 : Infinity;
    return withConnection(context, async (aem) =>
      context.out.report(await startTasks(aem, selector, { ...changeOptions(context, askFrom), from })),
    );
  });

  for (const { name, summary, sample, workflow, askFrom } of CHANGES) {
    action<Flags>(
      withChanges(withSelector(tasks.command(name).description(summary))),
      host,
      `aem tasks ${name} ${sample}`,
      async (context) => {
        const selector = requiredSelector(context.flags);
        return withConnection(context, async (aem) =>
          context.out.report(await workflow(aem, selector, changeOptions(context, askFrom))),
        );
      },
    );
  }

  const wait = withWaiting(
    withSelector(tasks.command("wait").description("Wait until tasks reach a state, or have caught up")),
  )
    .option("--until <state>", "the state to wait for (default: RUNNING)", taskState)
    .option("--max-latency <duration>", "wait until each runs and is at most this far behind", inSeconds);
  action<WaitFlags>(wait, host, "aem tasks wait --task orders --max-latency 30s --timeout 1h", async (context) => {
    const { state, until, maxLatency } = context.flags;
    if (until && maxLatency !== undefined) throw new UsageError("Give only one of --until and --max-latency.");
    if (state && !until && maxLatency === undefined)
      throw new UsageError("--state picks the tasks. Name the state to wait for with --until.");
    const selector = requiredSelector(context.flags);
    const { signal, timeoutMs, pollMs, onProgress } = changeOptions(context);
    const options = { signal, timeoutMs, pollMs, onProgress, until, maxLatencySeconds: maxLatency };
    return withConnection(context, async (aem) => context.out.report(await waitForTasks(aem, selector, options)));
  });

  defineExport(tasks, host);
  defineClone(tasks, host);

  const remove = withChanges(
    withSelector(tasks.command("delete").description("Delete stopped tasks; their endpoints and target tables stay")),
  ).option("--delete-logs", "delete their log files too");
  action<Flags & { deleteLogs?: boolean }>(
    remove,
    host,
    "aem tasks delete --server test-1 --task orders",
    async (context) => {
      const { task, tag, deleteLogs } = context.flags;
      if (!task && !tag)
        throw new UsageError('Say which tasks, with --task or --tag. For all of them, pass --task "*".');
      return withConnection(context, async (aem) =>
        context.out.report(
          await deleteTasks(aem, selectorOf(context.flags), { ...changeOptions(context), deleteLogs }),
        ),
      );
    },
  );
};
