import { type Credentials, isAemError } from "@aem-sdk/client";
import { checkOptions, type OptionSpec } from "../../arguments.js";
import { CONNECT_OPTIONS } from "../../connection/check-options.js";
import { connectOver } from "../../connection/open.js";
import type { ConnectionSettings, ConnectOptions } from "../../connection/options.js";
import { peekCertificate } from "../../connection/peek.js";
import { createTransport } from "../../connection/transport.js";
import type { DiagnosisCheck } from "./check.js";

interface LateCredentials {
  /**
   * Returns the credentials. `diagnose` calls it only after the manager has answered with a trusted certificate, so
   * that nobody types a password for nothing.
   */
  credentials: () => Credentials | Promise<Credentials>;
}

/** These are the options of `connect`. In place of the credentials, you can pass a function that returns them. */
export type DiagnoseOptions = ConnectionSettings & (Credentials | LateCredentials);

/** `diagnose` returns a `Diagnosis`. */
export interface Diagnosis {
  /** This is false if any check has `failed`. Mismatches do not count. */
  ok: boolean;
  /** The result of each step, in order. */
  checks: DiagnosisCheck[];
  /**
   * The places where replies differ from the OpenAPI document. They hold no names or values, so you can copy them into
   * a bug report.
   */
  mismatches: string[];
}

const LATE_CREDENTIALS: OptionSpec<LateCredentials> = { credentials: "function" };

const PIN_ADVICE = " Before you pin it, confirm the fingerprint with the manager's owner.";

/**
 * Checks the address, the certificate, the login and the permissions, and stops at the first check that fails. Then it
 * compares the reply of each reading operation with the OpenAPI document. It changes nothing. One of the operations
 * makes a server test the connection of one endpoint.
 *
 * @example
 * const { ok, checks } = await diagnose({ url: "em.example.com", username, password });
 */
export async function diagnose(options: DiagnoseOptions): Promise<Diagnosis> {
  checkOptions(options ?? null, { ...CONNECT_OPTIONS, ...LATE_CREDENTIALS });
  const checks: DiagnosisCheck[] = [];
  const fail = (check: string, error: unknown, advice = ""): Diagnosis => {
    if (options.signal?.aborted || !isAemError(error) || error.code === "INVALID_ARGUMENT") throw error;
    const detail = error.message.replace(/^\w+: /, "") + advice;
    return { ok: false, checks: [...checks, { check, result: "failed", detail, error }], mismatches: [] };
  };

  const peek = await peekCertificate(options);
  if (!peek.reached) return fail("address", peek.error);
  checks.push({ check: "address", result: "ok", detail: "Something answers there." });
  const seen = peek.fingerprint ? `SHA-256 ${peek.fingerprint} (valid until ${peek.validTo})` : "";
  if (seen) checks.push({ check: "fingerprint", result: "ok", detail: seen });
  if (peek.error) return fail("certificate", peek.error, PIN_ADVICE);
  checks.push(certificateCheck(options, seen));

  // It loads the OpenAPI document, which no other function should wait for.
  const { Survey } = await import("./survey.js");
  const survey = new Survey(options.signal);
  const connectOptions = await withCredentials(options);
  checkOptions(connectOptions, CONNECT_OPTIONS);
  const transport = await createTransport(options);
  try {
    const aem = await connectOver({ ...transport, send: survey.tap(transport.send) }, connectOptions);
    checks.push({ check: "login", result: "ok", detail: aem.simulated ? "Accepted, by the simulator." : "Accepted." });
    await survey.run(aem).finally(aem.close);
  } catch (error) {
    return fail("login", error);
  }
  checks.push(survey.permissions(), ...survey.checks.values());
  return { ok: checks.every(({ result }) => result !== "failed"), checks, mismatches: [...survey.mismatches] };
}

async function withCredentials(options: DiagnoseOptions): Promise<ConnectOptions> {
  if (!("credentials" in options)) return options;
  return { ...options, ...(await options.credentials?.()) };
}

function certificateCheck({ tls, fetch }: ConnectionSettings, seen: string): DiagnosisCheck {
  if (fetch) return { check: "certificate", result: "skipped", detail: "Your own fetch checks it." };
  if (!seen) return { check: "certificate", result: "skipped", detail: "Plain http has none." };
  if (tls?.insecure)
    return { check: "certificate", result: "skipped", detail: "It is not checked; pin it with tls.fingerprint." };
  return { check: "certificate", result: "ok", detail: "It is trusted." };
}
