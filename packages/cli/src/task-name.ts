// One task on the command line: as `<server>/<task>`, or with `--server` and `--task`.
import type { TaskName, TaskRef } from "@aem-sdk/helpers";
import type { Command } from "commander";
import type { Context } from "./command.js";
import { UsageError } from "./exit-codes.js";

export interface NameFlags {
  server?: string;
  task?: string;
}

export const withTaskArgument = (command: Command): Command =>
  command.argument(
    "[server/task]",
    "one task by its exact name, such as prod-1/orders, in place of --server and --task",
  );

export const withName = (command: Command): Command =>
  withTaskArgument(command).option("--server <name>", "the task's server").option("--task <name>", "the task's name");

export function nameOf({ flags: { server, task }, args: [argument] }: Context<NameFlags>): TaskName {
  if (task !== undefined && argument === undefined) return { server, task };
  if (task !== undefined || argument === undefined)
    throw new UsageError("Name one task: as <server>/<task>, or with --server and --task.");
  return splitName(argument, server);
}

/** If `--server` has named the server, the whole argument is the task's name, even if it holds a slash. */
export function splitName(argument: string, server: string | undefined): TaskName {
  const slash = server === undefined ? argument.indexOf("/") : -1;
  return slash < 0 ? { server, task: argument } : { server: argument.slice(0, slash), task: argument.slice(slash + 1) };
}

/** A command that changes something does not search the servers for a task. */
export function nameWithServer({ server, task }: TaskName): TaskRef {
  if (server === undefined) throw new UsageError("Name the server too: as <server>/<task>, or with --server.");
  return { server, task };
}
