import { checkOptions } from "../arguments.js";
import { CONNECT_OPTIONS } from "./check-options.js";
import { connectOver } from "./open.js";
import type { Connection, ConnectOptions } from "./options.js";
import { createTransport } from "./transport.js";

/** Logs in, and gives the API's methods over a session that renews itself. */
export async function connect(options: ConnectOptions): Promise<Connection> {
  checkOptions(options ?? null, CONNECT_OPTIONS);
  return connectOver(await createTransport(options), options);
}
