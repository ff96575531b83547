import { connectOver } from "./open.js";
import type { Connection, ConnectOptions } from "./options.js";
import { createTransport } from "./transport.js";

/** Logs in, and gives the API's methods over a session that renews itself. */
export async function connect(options: ConnectOptions): Promise<Connection> {
  return connectOver(await createTransport(options), options);
}
