import type { ServerPlatform, ServerState } from "@aem-sdk/types";
import { checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { chooseServers, messageOf, productOf } from "./choose-servers.js";
import { READ_OPTIONS, type ReadOptions } from "./read-each.js";
import { checkSelector, SERVER_FIELDS, type ServerSelector } from "./selector.js";
import { parseTimestamp } from "./time.js";

/**
 * A `ServerRow` describes a server as the manager's list shows it. A field is `null` if the manager does not report it.
 */
export interface ServerRow {
  /** The server's name in Enterprise Manager. */
  server: string;
  /** The product that the server runs. */
  product: "Replicate" | "Compose";
  /** The state says whether the manager monitors the server and can reach it. */
  state: ServerState;
  /** The manager's message about the server, such as why it cannot reach it. */
  message: string | null;
  /** The product's version. */
  version: string | null;
  /** The server's operating system. */
  platform: ServerPlatform | null;
  /** The manager connects to this host. */
  host: string;
  /** The manager connects to this port. */
  port: string;
  /** The description in the server's connection settings. */
  description: string | null;
  /** The time when the manager last connected to the server. */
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
