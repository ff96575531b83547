import type { CallOptions } from "@aem-sdk/client";
import type { Connection } from "../connection/options.js";

/** Tests an endpoint, and gives the reason if the test fails. With `once`, the connection does not retry the request. */
export async function connectionFault(
  aem: Connection,
  what: { server: string; endpoint: string },
  options: CallOptions & { once?: true },
): Promise<string | undefined> {
  const { status, message, detailed_message } = await aem.testEndpoint(what, options);
  if (status === "CONNECTED") return undefined;
  // The details can be the only place that tells a wrong password from a locked account.
  const [summary, details] = [message ?? "", detailed_message ?? ""];
  const reason = details.includes(summary) ? details : `${summary} ${details}`.trimEnd();
  return `The test of "${what.endpoint}" gave ${status}: ${reason || "no reason."}`;
}
