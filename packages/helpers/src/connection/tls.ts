import type { ConnectionOptions } from "node:tls";
import { AemArgumentError } from "@aem-sdk/client";
import { readCertificates } from "./certificates.js";
import type { TlsOptions } from "./options.js";

export interface Trust {
  options: Pick<ConnectionOptions, "ca" | "rejectUnauthorized" | "allowPartialTrustChain">;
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
  if (ca === undefined) return { options: { rejectUnauthorized: insecure !== true } };
  // People are often given only the CA that issued the certificate, and not the root above it.
  return { options: { rejectUnauthorized: true, ca: readCertificates(ca), allowPartialTrustChain: true } };
}

function readFingerprint(text: string): string {
  // Windows' certificate dialog puts an invisible direction mark in front.
  const hex = text.replace(/[\s:=\p{Pd}\p{Cf}]/gu, "").replace(/^(sha(256|1))?(fingerprint|thumbprint)?/i, "");
  if (/^[0-9a-f]{64}$/i.test(hex)) return hex.toUpperCase().replace(/..(?!$)/g, "$&:");
  const cause = /^[0-9a-f]{40}$/i.test(hex) ? " This one is SHA-1, which Windows shows as the thumbprint." : "";
  throw new AemArgumentError(
    `tls.fingerprint must be a SHA-256 fingerprint: 64 hex digits.${cause} \`aem doctor\` prints the right one, when you run it without a fingerprint.`,
  );
}

/** Says which option fixes a certificate error. */
export function certificateAdvice(error: unknown): string {
  // A tunnel wraps the error.
  const { code: own, cause }: { code?: string; cause?: { code?: string } } = Object(error);
  const code = cause?.code ?? own ?? "";
  if (code === "CERT_PIN_MISMATCH") return "If the certificate was renewed, update tls.fingerprint.";
  if (code.includes("ALTNAME")) return "Connect by a name that it lists, or pin it with tls.fingerprint.";
  if (code.includes("EXPIRED")) return "Renew it, or pin it with tls.fingerprint.";
  return "Trust its issuer with tls.ca or pin it with tls.fingerprint; tls.insecure skips the check.";
}
