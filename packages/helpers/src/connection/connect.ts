import { checkOptions } from "../arguments.js";
import { CONNECT_OPTIONS } from "./check-options.js";
import { connectOver } from "./open.js";
import type { Connection, ConnectOptions } from "./options.js";
import { createTransport } from "./transport.js";

/**
 * Logs in to a manager, and returns a connection that has a method for each operation of the API. The connection logs
 * in again when its session ends. Close it when you are done, or declare it with `await using`.
 *
 * @example
 * await using aem = await connect({ url: "em.example.com", username, password });
 * const { serverList } = await aem.getServerList();
 */
export async function connect(options: ConnectOptions): Promise<Connection> {
  checkOptions(options ?? null, CONNECT_OPTIONS);
  return connectOver(await createTransport(options), options);
}
