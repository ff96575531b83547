import { AemError } from "@aem-sdk/client";

/**
 * Bun puts an empty module in the place of undici, which checks the certificate and tells whether a request has left.
 * Bun's `fetch` is no way round that: it sends a PUT or a DELETE again when a connection drops.
 */
export function checkRuntime(): void {
  if (!process.versions.bun) return;
  throw new AemError(
    "The SDK cannot connect on Bun. Bun has its own HTTP client, with which the SDK cannot check the certificate or " +
      "prevent a change from being sent twice. Run this program with Node 20.19 or later.",
  );
}
