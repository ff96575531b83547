import type { Selector } from "@aem-sdk/helpers";
import { TaskState } from "@aem-sdk/types";
import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "./exit-codes.js";

export interface GlobalFlags {
  url?: string;
  username?: string;
  passwordStdin?: boolean;
  tokenStdin?: boolean;
  jwtStdin?: boolean;
  caFile?: string;
  fingerprint?: string;
  insecure?: boolean;
  allowHttp?: boolean;
  doubleEncode?: boolean;
  concurrency?: string;
  requestTimeout?: string;
  demo?: boolean;
  json?: boolean;
  csv?: boolean;
  yes?: boolean;
  verbose?: boolean;
}

export interface SelectorFlags {
  server?: string[];
  task?: string[];
  tag?: string[];
  state?: string[];
}

export interface ChangeFlags {
  dryRun?: boolean;
  timeout?: number;
  poll?: number;
}

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** In milliseconds. A bare number is refused, since its unit would be a guess. */
export function duration(text: string): number {
  const parts = [...text.matchAll(/(\d+(?:\.\d+)?)(ms|s|m|h|d)/gy)];
  if (!text || parts.map(([part]) => part).join("") !== text)
    throw new InvalidArgumentError("A duration reads like 90s, 5m or 1h30m.");
  return Math.round(parts.reduce((sum, [, amount, unit = ""]) => sum + Number(amount) * (UNITS[unit] ?? 0), 0));
}

export const inSeconds = (text: string): number => duration(text) / 1000;

export function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Reads one of `values`, in any letter case. */
export function oneOf<T extends string>(values: readonly T[], prefix = ""): (text: string) => T {
  return (text) => {
    const found = values.find((value) =>
      [text, prefix + text].some((given) => given.toLowerCase() === value.toLowerCase()),
    );
    if (!found) throw new InvalidArgumentError(`It must be one of ${values.join(", ")}.`);
    return found;
  };
}

export const taskState = oneOf(Object.values(TaskState));

export function withServers(command: Command): Command {
  return command.option("--server <name>", "only this server; takes * and ?, and can be repeated", repeated);
}

export function withSelector(command: Command): Command {
  return withServers(command)
    .option("--task <name>", "only this task; likewise", repeated)
    .option("--tag <tag>", "only tasks with this tag; likewise", repeated)
    .option("--state <state>", "only tasks in this state, such as RUNNING", (text, earlier?: string[]) =>
      repeated(taskState(text), earlier),
    );
}

export const selectorOf = ({ server, task, tag, state }: SelectorFlags): Selector => ({
  servers: server,
  tasks: task,
  tags: tag,
  states: state,
});

/** A forgotten flag must not mean the whole estate. */
export function requiredSelector(flags: SelectorFlags): Selector {
  if (!(flags.server ?? flags.task ?? flags.tag ?? flags.state))
    throw new UsageError('Say which tasks, with --server, --task, --tag or --state. For all of them, pass --task "*".');
  return selectorOf(flags);
}

export const withCsv = (command: Command): Command => command.addOption(new Option("--csv", "print CSV"));

export function withWaiting(command: Command): Command {
  return command
    .option(
      "--timeout <duration>",
      "limit of each wait, such as 90s or 5m (default: 10m, and 24h for a load)",
      duration,
    )
    .option("--poll <duration>", "time between looks (default: growing to 5s)", duration);
}

export const withChanges = (command: Command): Command =>
  withWaiting(command).option("--dry-run", "show what would be done, and change nothing");
