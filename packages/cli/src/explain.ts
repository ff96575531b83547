import { AemArgumentError, AemLoginError, isAemError } from "@aem-sdk/helpers";
import { permissionAdvice } from "@aem-sdk/helpers/internal";
import type { Command } from "commander";
import { EXIT, type ExitCode, UsageError } from "./exit-codes.js";

/** The SDK's messages name the SDK's options. The command replaces each of these phrases, so that it names a flag. */
const FLAGS: Record<string, string> = {
  "tls.ca": "--ca-file",
  "tls.fingerprint": "--fingerprint",
  "tls.insecure": "--insecure",
  " In code, pass the file's contents, not its path.": "",
  "options.port should be": "--port should be",
  "set allowHttp": "pass --allow-http",
  'set "replace"': "pass --replace",
  '"url"': "The address (--url or AEM_URL)",
  "force the stop": "pass --force",
  "Force it": "Pass --force",
  "was not supplied": "is not set in the environment",
  "deploy with the endpoints": "pass --with-endpoints",
  "unless you ask for the affected tables": "without --reload affected",
  "ask for its start": "pass --start",
  "Ask for its start": "Pass --start",
  "unless you ask for them": "without --with-endpoints",
  "Restore with the ACLs": "Restore with --with-acl",
  "Name the server to restore": "Name the server to restore, with --server",
  "Name one, such as": "Name one with --task, such as",
};

const NEXT_STEPS: Record<string, string> = {
  CONNECTION_FAILED: "Run `aem doctor` to check the connection to the manager.",
  CERTIFICATE_REJECTED: "`aem doctor` prints the fingerprint.",
  LOGIN_PAUSED: "Check the credentials before you run this again.",
  TIMEOUT: "Look at `aem status`. To wait longer, pass --timeout or --request-timeout.",
  NO_MATCH: "Check the spelling. For names on a server, a `list` command shows those that exist.",
  AEM_SERVER_NOT_FOUND: "`aem servers list` shows the servers that exist.",
  AEM_TASK_NOT_FOUND: "`aem tasks list` shows the tasks that exist.",
  AEM_ENDPOINT_NOT_FOUND: "`aem endpoints list` shows the endpoints that exist.",
  AEM_TASK_ALREADY_RUNNING: "Stop it first with `aem tasks stop`.",
  AEM_TASK_NOT_STOPPED: "Stop it first with `aem tasks stop`.",
  AEM_SERVER_NOT_CONNECTED: "Check that the server is up, then try again.",
  TABLES_FAILED: "Fix the cause, then run `aem tables reload --failed`.",
  TASK_FAILED: "Fix the cause, then start the task again.",
  FILE_ERROR: "Check the path and its permissions.",
};

export const inFlags = (message: string): string =>
  Object.entries(FLAGS).reduce((text, [option, flag]) => text.replaceAll(option, flag), message);

/** Turns `"parallel" must be ...` into `--parallel must be ...`, if the command has a flag of that name. */
export const withOwnFlag = (message: string, { options }: Command): string =>
  message.replace(
    /(?<=^(?:\w+: )?)"(\w+)"(?= must | cannot )/,
    (quoted, name) => options.find((option) => option.attributeName() === name)?.long ?? quoted,
  );

export function nextStep(error: unknown): string | undefined {
  if (error instanceof AemLoginError)
    return "Check the credentials before you try again: repeated failures can lock the account.";
  if (!isAemError(error))
    return /EADDRINUSE/.test(String(error)) ? "Another program has that port. Choose one with --port." : undefined;
  if (error.outcomeUnknown) return "Look at `aem status` before you run this again.";
  if (error.code !== "UNAUTHORIZED_REQUEST" || !error.operation) return NEXT_STEPS[error.code];
  return permissionAdvice(error.operation);
}

/** Without its profile, a suggested command would go to the default manager, which may be another one. */
export const withProfile = (advice: string, profile: string | undefined): string =>
  profile ? advice.replace(/`(aem [^`]+)`/g, (_quoted, command) => `\`${command} --profile ${profile}\``) : advice;

/** One command can use two profiles, so each error remembers its own. */
const profileOf = new WeakMap<Error, string>();

export function rememberProfile(error: unknown, profile: string): void {
  if (error instanceof Error && !profileOf.has(error)) profileOf.set(error, profile);
}

/** Turns an error into a message with a next step, and an exit code. The message never holds a stack trace. */
export function explain(error: unknown, signal: AbortSignal): { message: string; code: ExitCode } {
  const step = withProfile(nextStep(error) ?? "", error instanceof Error ? profileOf.get(error) : undefined);
  const message = [inFlags(error instanceof Error ? error.message : String(error)), step].filter(Boolean).join("\n");
  if (signal.aborted || isAemError(error, "ABORTED"))
    return { message: isAemError(error) ? message : "Interrupted.", code: EXIT.interrupted };
  if (error instanceof AemLoginError) return { message, code: EXIT.login };
  return { message, code: error instanceof UsageError || error instanceof AemArgumentError ? EXIT.usage : EXIT.failed };
}
