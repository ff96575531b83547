import type { AemError } from "@aem-sdk/client";

/** A `DiagnosisCheck` is the result of one step of `diagnose`. */
export interface DiagnosisCheck {
  /** The step's name: `address`, `fingerprint`, `certificate`, `login`, `permissions`, or the id of an operation. */
  check: string;
  /** The step's result. `differs` means that the reply does not match the OpenAPI document. */
  result: "ok" | "failed" | "skipped" | "differs";
  /** A short text for a person. Do not parse it, because its words can change. */
  detail: string;
  /** The error, if this step ended the diagnosis. An `AemLoginError` means that the manager refused the credentials. */
  error?: AemError;
}
