import type { PeerCertificate } from "node:tls";
import { AemApiError, AemReplyError, isAemError } from "@aem-sdk/client";
import { createCaller, startDeadline } from "@aem-sdk/client/internal";
import type { ConnectionSettings } from "./options.js";
import { createTransport } from "./transport.js";

export interface Peek {
  reached: boolean;
  fingerprint?: string;
  validTo?: string;
  /** Why it could not be reached, or why its certificate is not trusted. */
  error?: unknown;
}

/** Looks at the manager's certificate, trusted or not. No credential is sent. */
export async function peekCertificate(settings: ConnectionSettings): Promise<Peek> {
  let certificate: PeerCertificate | undefined;
  async function knock(tls: ConnectionSettings["tls"]): Promise<unknown> {
    const transport = await createTransport({ ...settings, tls }, (socket) => {
      certificate ??= socket.getPeerCertificate();
    });
    const { signal, clear } = startDeadline(settings.timeoutMs ?? 20_000, settings.signal);
    try {
      await createCaller(settings, transport.send)("getServerList", {}, { signal });
      return undefined;
    } catch (error) {
      // The request has no session, so the manager refuses it. Any reply proves that the manager was reached.
      return error instanceof AemApiError || error instanceof AemReplyError ? undefined : error;
    } finally {
      clear();
      await transport.close();
    }
  }
  const error = await knock(settings.tls);
  const untrusted = isAemError(error, "CERTIFICATE_REJECTED");
  if (untrusted && !certificate) await knock({ insecure: true });
  return {
    reached: !error || untrusted,
    fingerprint: certificate?.fingerprint256,
    validTo: certificate?.valid_to,
    error,
  };
}
