import type { CallOptions } from "@aem-sdk/client";
import type { Connection } from "../connection/options.js";

/** Why the server cannot connect through the endpoint. `undefined` if it can. `once` switches the connection's retries off. */
export async function connectionFault(
  aem: Connection,
  what: { server: string; endpoint: string },
  options: CallOptions & { once?: true },
): Promise<string | undefined> {
  const { status, message } = await aem.testEndpoint(what, options);
  if (status === "CONNECTED") return undefined;
  return `The test of "${what.endpoint}" gave ${status}: ${message || "no reason."}`;
}
