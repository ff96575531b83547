// The subcommands of `aem tasks` that take one task, and no selector.
import { cloneTask, exportTask, inspectTask, type TaskOverview } from "@aem-sdk/helpers";
import { tableCount } from "@aem-sdk/helpers/internal";
import { about, action, type Define } from "../command.js";
import { EXIT } from "../exit-codes.js";
import { type ChangeFlags, withChanges } from "../flags.js";
import { clean, counted, showCount, showSeconds, withoutHeaderComment } from "../output/text.js";
import { actionWithOutput } from "../output/to-file.js";
import { changeOptions } from "../prompt.js";
import { withConnection } from "../session.js";
import { type NameFlags, nameOf, nameWithServer, withName } from "../task-name.js";

interface CloneFlags extends NameFlags, ChangeFlags {
  name: string;
  source?: string;
  target?: string;
  withAcl?: boolean;
}

const SERVER_IS_OPTIONAL = "You can leave out the server if only one server has a task of that name.";

/** More would push the rest off the screen. */
const TABLES_SHOWN = 6;

export const defineShow: Define = (tasks, host) => {
  const show = withName(tasks.command("show").description("Show the details of one task"));
  about(
    show,
    `The details include the state, endpoints, full load, latency, backlog and failed tables. ${SERVER_IS_OPTIONAL}`,
  );
  actionWithOutput<NameFlags>(show, host, "aem tasks show prod-1/orders", async (context) => {
    const { io, out, flags } = context;
    const name = nameOf(context);
    const task = await withConnection(context, (aem) => inspectTask(aem, name, { signal: io.signal }), name);
    const facts = factsOf(task, out.screen ? TABLES_SHOWN : Infinity);
    if (flags.json) out.json(task);
    else if (out.screen) out.lines(out.layOut(facts, "wrap"), String);
    else
      out.lines(
        facts.map((fact) => fact.map(clean).join("\t")),
        String,
      );
    return out.failures(task.failures);
  });
};

const joined = (...parts: unknown[]): string => parts.filter(Boolean).join(", ");

const showTime = (time: Date): string => `${time.toISOString().slice(0, 19)}Z`;

function factsOf(task: TaskOverview, tablesShown: number): string[][] {
  const { state, stopReason, latencySeconds, sourceLatencySeconds, changesPending, changesPerSecond } = task;
  const failed = task.failedTables.map(({ schema, table }) => `${schema}.${table}`);
  const more = failed.length - tablesShown;
  const tables = joined(
    ...failed.slice(0, tablesShown),
    more > 0 && `and ${showCount(more)} more (aem tables list --failed)`,
  );
  const facts = {
    Task: `${task.server}/${task.task}`,
    State: state === "STOPPED" && stopReason && stopReason !== "NONE" ? `${state} (${stopReason})` : state,
    Message: task.message,
    Source: task.source ?? "none",
    "Log stream": task.readsFrom && `from ${task.readsFrom}`,
    Target: task.target ?? "none",
    Tags: task.tags.join(", "),
    Load: loadOf(task),
    Latency:
      latencySeconds === null
        ? "not available"
        : joined(
            showSeconds(latencySeconds),
            sourceLatencySeconds !== null && `${showSeconds(sourceLatencySeconds)} at the source`,
          ),
    Backlog: typeof changesPending === "number" ? counted(changesPending, "change") : "not available",
    Applied:
      task.continuous &&
      task.changesApplied !== null &&
      joined(
        counted(task.changesApplied, "change"),
        changesPerSecond && `${showCount(Math.round(changesPerSecond))} a second`,
      ),
    "Data errors": task.dataErrors && showCount(task.dataErrors),
    // If the names cannot be read, the line shows how many tables failed.
    "Failed tables": tables || (task.load.tablesFailed > 0 ? showCount(task.load.tablesFailed) : "none"),
  };
  return Object.entries(facts).flatMap(([label, text]) => (text ? [[label, text]] : []));
}

function loadOf({ load }: TaskOverview): string {
  if (!load.enabled) return "switched off";
  return joined(
    `${load.tablesCompleted} of ${tableCount(load)} tables`,
    load.underWay && `${load.tablesLoading} loading`,
    load.rows && counted(load.rows, "row"),
    load.underWay
      ? load.startedAt && `began ${showTime(load.startedAt)}`
      : load.endedAt && `ended ${showTime(load.endedAt)}`,
  );
}

export const defineExport: Define = (tasks, host) => {
  const command = withName(tasks.command("export").description("Print a task's definition, ready for `aem deploy`"));
  about(command, SERVER_IS_OPTIONAL);
  command.option("--with-endpoints", "include the task's endpoints, with their encrypted secrets");
  const sample = "aem tasks export test-1/orders --output orders.json";
  actionWithOutput<NameFlags & { withEndpoints?: boolean }>(command, host, sample, async (context) => {
    const { io, out, flags } = context;
    const name = nameOf(context);
    const options = { signal: io.signal, withEndpoints: flags.withEndpoints };
    const text = await withConnection(context, (aem) => exportTask(aem, name, options), name);
    out.file(flags.json ? withoutHeaderComment(text) : text);
    return EXIT.done;
  });
};

export const defineClone: Define = (tasks, host) => {
  const command = about(
    tasks.command("clone").description("Copy a task on the same server"),
    "The command asks first. It does not start the copy, and it never overwrites a task. It needs release 2025.5 or later.",
    "Without --target, the copy writes to the same tables as the original. The copy's first run can drop those tables.",
  );
  withName(command)
    .requiredOption("--name <name>", "the name of the copy (required)")
    .option("--source <endpoint>", "give the copy this source endpoint (default: the original's)")
    .option("--target <endpoint>", "give the copy this target endpoint (default: the original's)")
    .option("--with-acl", "give the copy the original's ACL");
  const sample = "aem tasks clone prod-1/orders --name orders_eu --dry-run";
  action<CloneFlags>(withChanges(command), host, sample, async (context) => {
    const { server, task } = nameWithServer(nameOf(context));
    const { name, source, target, withAcl } = context.flags;
    const request = { server, task, name, source, target, withAcl };
    return withConnection(
      context,
      async (aem) => context.out.report(await cloneTask(aem, request, changeOptions(context))),
      { server },
    );
  });
};
