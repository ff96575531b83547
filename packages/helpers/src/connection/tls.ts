import { X509Certificate } from "node:crypto";
import type { ConnectionOptions } from "node:tls";
import { AemArgumentError } from "@aem-sdk/client";
import { decodeText } from "@aem-sdk/definitions/internal";
import type { TlsOptions } from "./options.js";

export interface Trust {
  options: Pick<ConnectionOptions, "ca" | "rejectUnauthorized">;
  /** In Node's form: upper case with colons. */
  pin?: string;
}

export function readTrust({ ca, fingerprint, insecure }: TlsOptions = {}): Trust {
  if ([ca !== undefined, fingerprint !== undefined, insecure === true].filter(Boolean).length > 1) {
    throw new AemArgumentError("Give only one of tls.ca, tls.fingerprint and tls.insecure.");
  }
  // The pin takes the place of the chain and name checks.
  if (fingerprint !== undefined) return { options: { rejectUnauthorized: false }, pin: readFingerprint(fingerprint) };
  return { options: { rejectUnauthorized: insecure !== true, ...(ca !== undefined && { ca: readCertificates(ca) }) } };
}

function readFingerprint(text: string): string {
  const hex = text.replace(/^\s*sha-?256( fingerprint)?\s*[=:]/i, "").replace(/[\s:]/g, "");
  if (!/^[0-9a-f]{64}$/i.test(hex))
    throw new AemArgumentError("tls.fingerprint must be a SHA-256 fingerprint: 64 hex digits.");
  return hex.toUpperCase().replace(/..(?!$)/g, "$&:");
}

/** Node ignores a CA that it cannot read, and then blames the server's certificate. */
function readCertificates(ca: string | Uint8Array): string[] {
  try {
    const blocks = [...decodeText(ca).matchAll(/-BEGIN CERTIFICATE-+([^-]+)-+END CERTIFICATE-/g)];
    // Windows exports DER by default.
    const certificates = blocks.length > 0 ? blocks.map(([, base64 = ""]) => Buffer.from(base64, "base64")) : [ca];
    return certificates.map((certificate) => new X509Certificate(certificate).toString());
  } catch {
    throw new AemArgumentError(
      "tls.ca holds no readable certificate. It must be PEM or DER, and in code the file's contents, not its path.",
    );
  }
}
