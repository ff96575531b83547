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

export function readTrust(tls: TlsOptions | undefined): Trust {
  const { ca, fingerprint, insecure } = tls ?? {};
  if ([ca !== undefined, fingerprint !== undefined, insecure === true].filter(Boolean).length > 1) {
    throw new AemArgumentError("Give only one of tls.ca, tls.fingerprint and tls.insecure.");
  }
  // The pin takes the place of the chain and name checks.
  if (fingerprint !== undefined) return { options: { rejectUnauthorized: false }, pin: readFingerprint(fingerprint) };
  return { options: { rejectUnauthorized: insecure !== true, ...(ca !== undefined && { ca: readCertificates(ca) }) } };
}

function readFingerprint(text: string): string {
  const hex = String(text)
    .replace(/^\s*sha-?256( fingerprint)?\s*[=:]/i, "")
    .replace(/[\s:]/g, "");
  if (!/^[0-9a-f]{64}$/i.test(hex))
    throw new AemArgumentError("tls.fingerprint must be a SHA-256 fingerprint: 64 hex digits.");
  return hex.toUpperCase().replace(/..(?!$)/g, "$&:");
}

/** Node ignores a CA that it cannot read, and then blames the server's certificate. */
function readCertificates(ca: string | Uint8Array): string[] {
  try {
    // Windows exports DER by default, which starts as an ASN.1 sequence.
    const isDer = typeof ca !== "string" && ca[0] === 0x30 && (ca[1] ?? 0) > 0x80;
    const blocks = isDer ? [] : [...decodeText(ca).matchAll(/-BEGIN CERTIFICATE-+([^-]+)-+END CERTIFICATE-/g)];
    const certificates = blocks.length > 0 ? blocks.map(([, base64 = ""]) => Buffer.from(base64, "base64")) : [ca];
    return certificates.map((certificate) => new X509Certificate(certificate).toString());
  } catch {
    throw new AemArgumentError(
      "tls.ca holds no readable certificate. It must be PEM or DER, and in code the file's contents, not its path.",
    );
  }
}

/** Which option mends a certificate error. */
export function certificateAdvice(error: unknown): string {
  // A tunnel wraps the error.
  const { code: own, cause }: { code?: string; cause?: { code?: string } } = Object(error);
  const code = cause?.code ?? own ?? "";
  if (code === "CERT_PIN_MISMATCH") return "If the certificate was renewed, update tls.fingerprint.";
  if (code.includes("ALTNAME")) return "Connect by a name that it lists, or pin it with tls.fingerprint.";
  if (code.includes("EXPIRED")) return "Renew it, or pin it with tls.fingerprint.";
  return "Trust its issuer with tls.ca or pin it with tls.fingerprint; tls.insecure skips the check.";
}
