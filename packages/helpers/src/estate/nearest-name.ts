import { AemApiError, type AemError, type CallOptions } from "@aem-sdk/client";
import { checkOptions, type OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { noSuch } from "./selector.js";

/** These are the names that you passed to the call that failed. */
export interface GivenNames {
  /** The server's name. */
  server?: string;
  /** The task's name. */
  task?: string;
  /** The endpoint's name. */
  endpoint?: string;
}

/** These are the options of `suggestName`. */
export type SuggestOptions = Pick<CallOptions, "signal">;

const SUGGEST_OPTIONS: OptionSpec<SuggestOptions> = { signal: "signal" };

/**
 * Takes the server's "not found" error, and returns an error with the same `code` that suggests the nearest real name.
 * It sends one request to list the names. It returns `undefined` for any other error, or if that request fails.
 *
 * @example
 * const names = { server: "prod-1", task: "orders" };
 * await aem.getTaskDetails(names).catch(async (error) => {
 *   throw (await suggestName(aem, error, names)) ?? error;
 * });
 */
export async function suggestName(
  aem: Connection,
  error: unknown,
  names: GivenNames,
  options: SuggestOptions = {},
): Promise<AemError | undefined> {
  checkOptions(options, SUGGEST_OPTIONS);
  if (!(error instanceof AemApiError)) return undefined;
  return lookUp(aem, error.code, names, { signal: options.signal }).catch(() => undefined);
}

async function lookUp(
  aem: Connection,
  code: string,
  { server = "", task, endpoint }: GivenNames,
  options: SuggestOptions,
): Promise<AemError | undefined> {
  const among = (noun: string, name: string, rows: { name: string }[]): AemError | undefined => {
    const known = rows.map((row) => row.name);
    // If the name exists, something else was not found, such as an endpoint that the request's body names.
    return known.includes(name) ? undefined : noSuch(noun, name, known, code);
  };
  if (code === "AEM_SERVER_NOT_FOUND" && server)
    return among("server", server, (await aem.getServerList({}, options)).serverList);
  if (code === "AEM_TASK_NOT_FOUND" && task)
    return among(`task on ${server}`, task, (await aem.getTaskList({ server }, options)).taskList);
  if (code === "AEM_ENDPOINT_NOT_FOUND" && endpoint)
    return among(`endpoint on ${server}`, endpoint, (await aem.getEndpointList({ server }, options)).endpointList);
  return undefined;
}
