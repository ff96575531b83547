import {
  deleteTasks,
  listTasks,
  runFullLoads,
  type Selector,
  startTasks,
  stopTasks,
  waitForTasks,
} from "@aem-sdk/helpers";
import { literal } from "@aem-sdk/helpers/internal";
import { about, action, type Context, type Define, example } from "../command.js";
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
import { actionWithOutput } from "../output/to-file.js";
import { changeOptions } from "../prompt.js";
import { withConnection } from "../session.js";
import { nameWithServer, splitName, withTaskArgument } from "../task-name.js";
import { defineClone, defineExport, defineShow } from "./one-task.js";

type Flags = SelectorFlags & ChangeFlags;
type WaitFlags = Flags & { until?: string; maxLatency?: number };

const HOW_TO_SELECT = 'Select the tasks with --server, --task, --tag or --state. For all tasks, pass --task "*".';

const CHANGES = [
  {
    name: "stop",
    summary: "Stop tasks and wait until they have stopped",
    details:
      "The command asks first if you select more than one task. It does not record which tasks were running. Use `aem pause` if you want to start the same tasks again later.",
    sample: "--server prod-1 --task orders",
    workflow: stopTasks,
    askFrom: 2,
  },
  {
    name: "load",
    summary: "Reload the targets of stopped tasks, and wait for the loads",
    details:
      "A full load replaces the data in the task's target tables, so the command asks first. It does not stop or reload a running task. A task that processes changes keeps running after its load.",
    sample: "--server prod-1 --task nightly --yes",
    workflow: runFullLoads,
    askFrom: 1,
  },
];

export const define: Define = (tasks, host) => {
  example(tasks, "aem tasks list --state RUNNING");

  const list = withCsv(withSelector(tasks.command("list").description("List tasks with their states and tags")));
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

  const start = about(
    tasks.command("start").description("Start tasks and wait until they run"),
    "A task that has run before continues from where it stopped, without a reload. The command asks first only with --from.",
    "A task's first run can drop its target tables. So a task that has never run starts only if you give its exact name with --task.",
    HOW_TO_SELECT,
  );
  withChanges(withSelector(start)).option(
    "--from <time>",
    "process changes from this time, such as 2026-03-02T09:15:00Z; the task can then lose changes or apply them twice",
    instant,
  );
  action<Flags & { from?: Date }>(start, host, "aem tasks start --tag finance", async (context) => {
    const { from } = context.flags;
    const selector = requiredSelector(context.flags);
    const askFrom = from ? 1 : Infinity;
    return withConnection(context, async (aem) =>
      context.out.report(await startTasks(aem, selector, { ...changeOptions(context, askFrom), from })),
    );
  });

  for (const { name, summary, details, sample, workflow, askFrom } of CHANGES) {
    action<Flags>(
      withChanges(withSelector(about(tasks.command(name).description(summary), details, HOW_TO_SELECT))),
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

  const wait = about(
    tasks.command("wait").description("Wait until tasks reach a state, or have caught up"),
    "The command changes nothing. It exits with code 1 if a task fails, or if the time runs out.",
    HOW_TO_SELECT,
  );
  withWaiting(withSelector(wait))
    .option("--until <state>", "the state to wait for (default: RUNNING)", taskState)
    .option(
      "--max-latency <duration>",
      "wait until each task runs and is at most this far behind its source",
      inSeconds,
    );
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

  const remove = about(
    tasks.command("delete").description("Delete stopped tasks"),
    "The command asks first. It deletes each task together with the position that the task has reached in the source. The endpoints and the target tables stay. The command does not stop or delete a running task.",
    "Name one task as <server>/<task>, or select tasks with --task or --tag.",
  );
  withChanges(withSelector(withTaskArgument(remove))).option("--delete-logs", "also delete the tasks' log files");
  action<Flags & { deleteLogs?: boolean }>(remove, host, "aem tasks delete test-1/orders", async (context) => {
    const selector = selectorToDelete(context);
    const options = { ...changeOptions(context), deleteLogs: context.flags.deleteLogs };
    return withConnection(context, async (aem) => context.out.report(await deleteTasks(aem, selector, options)));
  });
};

function selectorToDelete({ flags, args: [argument] }: Context<SelectorFlags>): Selector {
  if (argument === undefined) {
    if (flags.task || flags.tag) return selectorOf(flags);
    throw new UsageError(
      'Say which tasks, with --task or --tag, or as <server>/<task>. For all of them, pass --task "*".',
    );
  }
  const [givenServer, anotherServer] = flags.server ?? [];
  if (flags.task || anotherServer)
    throw new UsageError(
      "Name one task as <server>/<task>, or select tasks with --server and --task. Do not mix the two.",
    );
  const { server, task } = nameWithServer(splitName(argument, givenServer));
  // The argument is an exact name, so a * or ? in it selects no other task.
  return { ...selectorOf(flags), servers: [literal(server)], tasks: [literal(task)] };
}
