import type { ServerPlatform, ServerState } from "@aem-sdk/types";
import { checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { chooseServers, messageOf, productOf, READ_OPTIONS, type ReadOptions } from "./list.js";
import { checkSelector, SERVER_FIELDS, type ServerSelector } from "./selector.js";
import { parseTimestamp } from "./time.js";

/** A server as the manager's list shows it. `null` stands for "not available". */
export interface ServerRow {
  server: string;
  product: "Replicate" | "Compose";
  state: ServerState;
  message: string | null;
  version: string | null;
  platform: ServerPlatform | null;
  host: string;
  port: string;
  description: string | null;
  lastConnection: Date | null;
}

/**
 * Lists the manager's servers with one request. Servers that are down or not monitored are listed too.
 *
 * @example
 * const { servers } = await listServers(aem, { excludeServers: ["test-*"] });
 * for (const { server, state, version } of servers) console.log(server, state, version);
 */
export async function listServers(
  aem: Connection,
  selector: ServerSelector = {},
  options: ReadOptions = {},
): Promise<{ servers: ServerRow[]; warnings?: string[] }> {
  checkOptions(options, READ_OPTIONS);
  checkSelector(selector, SERVER_FIELDS);
  const { servers, warnings } = await chooseServers(aem, selector.servers, options, selector.excludeServers);
  const rows = servers.map(
    (info): ServerRow => ({
      server: info.name,
      product: productOf(info),
      state: info.state,
      message: messageOf(info.message),
      version: info.version || null,
      platform: info.platform ?? null,
      host: info.host,
      port: info.port,
      description: info.description || null,
      lastConnection: parseTimestamp(info.last_connection),
    }),
  );
  return { servers: rows, ...(warnings.length > 0 && { warnings }) };
}
