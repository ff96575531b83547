import { AemLoginError, type ConnectionSettings, isAemError } from "@aem-sdk/helpers";
import { connectOver, createTransport, peekCertificate } from "@aem-sdk/helpers/internal";
import { explain } from "../explain.js";
import type { Target } from "../session.js";
import { Survey } from "./survey.js";

export interface Check {
  check: string;
  result: "ok" | "failed" | "skipped" | "differs";
  detail: string;
}

export interface Examination {
  checks: Check[];
  mismatches: string[];
  loginRefused: boolean;
}

/** Goes from the address to the replies, and stops at the first step that the rest depend on. */
export async function examine({ settings, credentials }: Target, signal: AbortSignal): Promise<Examination> {
  const checks: Check[] = [];
  const examination: Examination = { checks, mismatches: [], loginRefused: false };
  const fail = (check: string, error: unknown, advice = ""): Examination => {
    if (signal.aborted || !isAemError(error) || error.code === "INVALID_ARGUMENT") throw error;
    // Its own advice would be to run this very command.
    const detail = explain(error, false).message.replace(/^\w+: |\n.*aem doctor.*/g, "");
    checks.push({ check, result: "failed", detail: detail + advice });
    return { ...examination, loginRefused: error instanceof AemLoginError };
  };

  const peek = await peekCertificate(settings);
  if (!peek.reached) return fail("address", peek.error);
  checks.push({ check: "address", result: "ok", detail: "Something answers there." });
  const seen = peek.fingerprint ? `SHA-256 ${peek.fingerprint} (valid until ${peek.validTo})` : "";
  if (seen) checks.push({ check: "fingerprint", result: "ok", detail: seen });
  if (peek.error)
    return fail("certificate", peek.error, " Before you pin it, confirm the fingerprint with the manager's owner.");
  checks.push(certificateCheck(settings, seen));

  const survey = new Survey(signal);
  const given = await credentials();
  const transport = await createTransport(settings);
  try {
    const aem = await connectOver({ ...transport, send: survey.tap(transport.send) }, { ...settings, ...given });
    checks.push({ check: "login", result: "ok", detail: aem.simulated ? "Accepted, by the simulator." : "Accepted." });
    await survey.run(aem).finally(aem.close);
  } catch (error) {
    return fail("login", error);
  }
  return {
    ...examination,
    checks: [...checks, survey.permissions(), ...survey.checks.values()],
    mismatches: [...survey.mismatches],
  };
}

function certificateCheck({ tls }: ConnectionSettings, seen: string): Check {
  if (!seen) return { check: "certificate", result: "skipped", detail: "Plain http has none." };
  if (tls?.insecure)
    return { check: "certificate", result: "skipped", detail: "It is not checked; pin it with --fingerprint." };
  return { check: "certificate", result: "ok", detail: "It is trusted." };
}
