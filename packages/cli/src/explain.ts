import { AemArgumentError, AemLoginError, isAemError } from "@aem-sdk/helpers";
import { permissionAdvice } from "@aem-sdk/helpers/internal";
import { EXIT, type ExitCode, UsageError } from "./exit-codes.js";

/** The SDK's messages name its options. Here they are flags. */
const FLAGS: Record<string, string> = {
  "tls.ca": "--ca-file",
  "tls.fingerprint": "--fingerprint",
  "tls.insecure": "--insecure",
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
  "Name the server to restore": "Name the server to restore, with --server",
  "Name one, such as": "Name one with --task, such as",
};

const NEXT_STEPS: Record<string, string> = {
  CONNECTION_FAILED: "Run `aem doctor` to check the way to the manager.",
  CERTIFICATE_REJECTED: "`aem doctor` prints the fingerprint.",
  LOGIN_PAUSED: "Check the credentials before you run this again.",
  TIMEOUT: "Look at `aem status`. --timeout and --request-timeout allow longer.",
  NO_MATCH: "Check the spelling; the `list` commands show what there is.",
  AEM_TASK_ALREADY_RUNNING: "Stop it first with `aem tasks stop`.",
  AEM_TASK_NOT_STOPPED: "Stop it first with `aem tasks stop`.",
  AEM_SERVER_NOT_CONNECTED: "Check that the server is up, then try again.",
  TABLES_FAILED: "Mend the cause, then run `aem tables reload --failed`.",
  TASK_FAILED: "Mend the cause, then start the task again.",
  FILE_ERROR: "Check the path and its permissions.",
};

export const inFlags = (message: string): string =>
  Object.entries(FLAGS).reduce((text, [option, flag]) => text.replaceAll(option, flag), message);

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

/** A sentence, a next step and an exit code. Never a stack. */
export function explain(error: unknown, interrupted: boolean): { message: string; code: ExitCode } {
  const step = withProfile(nextStep(error) ?? "", error instanceof Error ? profileOf.get(error) : undefined);
  const message = [inFlags(error instanceof Error ? error.message : String(error)), step].filter(Boolean).join("\n");
  if (interrupted || isAemError(error, "ABORTED"))
    return { message: isAemError(error) ? message : "Interrupted.", code: EXIT.interrupted };
  if (error instanceof AemLoginError) return { message, code: EXIT.login };
  return { message, code: error instanceof UsageError || error instanceof AemArgumentError ? EXIT.usage : EXIT.failed };
}
