import type { Selector, ServerSelector } from "@aem-sdk/helpers";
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

export interface ServerFlags {
  server?: string[];
  excludeServer?: string[];
}

export interface SelectorFlags extends ServerFlags {
  task?: string[];
  tag?: string[];
  state?: string[];
  excludeTask?: string[];
  excludeTag?: string[];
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

/** A `duration` for a time limit. A limit of zero would end the work before it begins. */
export function timeLimit(text: string): number {
  const ms = duration(text);
  if (ms === 0) throw new InvalidArgumentError("It must be longer than 0s.");
  return ms;
}

export const inSeconds = (text: string): number => duration(text) / 1000;

const TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(?:(Z|UTC)|([+-]\d\d):?(\d\d))?$/i;

/** A time without a zone is refused: the user, this machine and the server may each mean another one. */
export function instant(text: string): Date {
  const [, day, minute, second = ":00", utc, hours, minutes] = TIME.exec(text.trim()) ?? [];
  if (day && !utc && !hours)
    throw new InvalidArgumentError("The time has no zone. Add Z for UTC, or an offset such as +01:00.");
  const date = new Date(`${day}T${minute}${second}${utc ? "Z" : `${hours}:${minutes}`}`);
  // `Date` would roll 30 February over into March.
  if (!day || Number.isNaN(date.getTime()) || !new Date(day).toISOString().startsWith(day))
    throw new InvalidArgumentError("A time reads like 2026-03-02T09:15:00Z or 2026-03-02T10:15+01:00.");
  return date;
}

export function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

export function positiveCount(text: string): number {
  if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(text);
}

/** The name of the flag for an option in camel case, such as `--ca-file` for `caFile`. */
export const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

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

/** Ends the help of a flag that takes a pattern. */
export const PATTERN = "takes * and ?, and can be repeated";

function withServers(command: Command): Command {
  return command.option("--server <name>", `select only this server; ${PATTERN}`, repeated);
}

const withoutServers = (command: Command): Command =>
  command.option("--exclude-server <name>", `leave out this server; ${PATTERN}`, repeated);

/** For a command that passes `serversOf(flags)` on. */
export const withServerSelector = (command: Command): Command => withoutServers(withServers(command));

export const serversOf = ({ server, excludeServer }: ServerFlags): ServerSelector => ({
  servers: server,
  excludeServers: excludeServer,
});

/** For a command that passes `selectorOf(flags)` on. */
export function withSelector(command: Command): Command {
  withServers(command)
    .option("--task <name>", `select only this task; ${PATTERN}`, repeated)
    .option("--tag <tag>", `select only tasks with this tag; ${PATTERN}`, repeated)
    .option(
      "--state <state>",
      "select only tasks in this state, such as RUNNING; can be repeated",
      (text, earlier?: string[]) => repeated(taskState(text), earlier),
    );
  return withoutServers(command)
    .option("--exclude-task <name>", `leave out this task; ${PATTERN}`, repeated)
    .option("--exclude-tag <tag>", `leave out tasks with this tag; ${PATTERN}`, repeated);
}

export const selectorOf = (flags: SelectorFlags): Selector => ({
  ...serversOf(flags),
  tasks: flags.task,
  tags: flags.tag,
  states: flags.state,
  excludeTasks: flags.excludeTask,
  excludeTags: flags.excludeTag,
});

/** Refuses a line that selects nothing, so that a forgotten flag does not select every task. */
export function requiredSelector(flags: SelectorFlags): Selector {
  if (!(flags.server ?? flags.task ?? flags.tag ?? flags.state))
    throw new UsageError('Say which tasks, with --server, --task, --tag or --state. For all of them, pass --task "*".');
  return selectorOf(flags);
}

export const withCsv = (command: Command): Command => command.addOption(new Option("--csv", "print the result as CSV"));

export function withWaiting(command: Command): Command {
  return command
    .option(
      "--timeout <duration>",
      "how long to wait for each task, such as 90s or 5m (default: 10m, or 24h for a full load)",
      timeLimit,
    )
    .option(
      "--poll <duration>",
      "how often to poll the state while waiting (default: starts at 200ms and grows to 5s)",
      duration,
    );
}

export const withChanges = (command: Command): Command =>
  withWaiting(command).option("--dry-run", "show what would be done, and change nothing");
