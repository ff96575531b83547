// Turns a selector into a list of servers.
import { AemError } from "@aem-sdk/client";
import type { ServerInfo } from "@aem-sdk/types";
import type { Connection } from "../connection/options.js";
import type { Failure, Gaps, Subject } from "../work/bulk.js";
import type { ReadOptions } from "./read-each.js";
import { checkMatches, idleExclusions, matcher, sameName } from "./selector.js";

export const productOf = ({ $type, type }: Pick<ServerInfo, "type"> & { $type: string }): "Replicate" | "Compose" =>
  /compose/i.test(`${$type}${type}`) ? "Compose" : "Replicate";

export const messageOf = (message: string | null | undefined): string | null =>
  message && message !== "NONE" ? String(message) : null;

export const notMonitored = ({ server }: Subject): Failure => ({
  server,
  error: new AemError("Its monitoring is off, so its tasks cannot be seen. Switch monitoring on, or leave it out.", {
    code: "NOT_MONITORED",
  }),
});

export interface ServerChoice extends Gaps {
  servers: ServerInfo[];
  /**
   * The servers that get a request. A server whose monitoring is off gets one only if the selector holds its exact
   * name.
   */
  asked: (Subject & { info: ServerInfo })[];
  /** The exclusions that matched nothing. They are among the `warnings` too. */
  idle: AemError[];
}

export async function chooseServers(
  aem: Connection,
  patterns: readonly string[] | undefined,
  options: ReadOptions,
  excluded: readonly string[] = [],
): Promise<ServerChoice> {
  const { serverList } = await aem.getServerList({}, { signal: options.signal });
  const names = serverList.map(({ name }) => name);
  const idle = idleExclusions("server", excluded, names);
  const warnings = [...checkMatches("server", patterns, names, options), ...idle.map(({ message }) => message)];
  const [fits, isExcluded] = [matcher(patterns), matcher(excluded)];
  const servers = serverList.filter(({ name }) => fits(name) && !isExcluded(name));
  const isAsked = ({ name, state }: ServerInfo): boolean =>
    state !== "NOT_MONITORED" || !!patterns?.some((pattern) => sameName(pattern, name));
  const asked = servers.filter(isAsked).map((info) => ({ server: info.name, info }));
  const skipped = servers.filter((info) => !isAsked(info)).map(({ name }) => ({ server: name }));
  // If every selected server was skipped, the call has checked nothing. So those servers count as failures.
  if (asked.length === 0)
    return { servers, asked, idle, warnings, unmonitored: [], failures: skipped.map(notMonitored) };
  return { servers, asked, idle, warnings, unmonitored: skipped, failures: [] };
}
