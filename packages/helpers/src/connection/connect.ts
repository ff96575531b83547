import { checkOptions } from "../arguments.js";
import { CONNECT_OPTIONS } from "./check-options.js";
import { connectOver } from "./open.js";
import type { Connection, ConnectOptions } from "./options.js";
import { createTransport } from "./transport.js";

/**
 * Logs in, and gives the API's methods over a session that renews itself.
 *
 * @example
 * await using aem = await connect({ url: "em.example.com", username, password });
 * const { serverList } = await aem.getServerList();
 */
export async function connect(options: ConnectOptions): Promise<Connection> {
  checkOptions(options ?? null, CONNECT_OPTIONS);
  return connectOver(await createTransport(options), options);
}
