import type { AemError } from "@aem-sdk/client";

/** One step of a diagnosis. */
export interface DiagnosisCheck {
  /** `address`, `fingerprint`, `certificate`, `login`, `permissions`, or the id of an operation. */
  check: string;
  /** `differs` means that the reply does not fit the OpenAPI document. */
  result: "ok" | "failed" | "skipped" | "differs";
  /** For people. */
  detail: string;
  /** Set on the step that ended the diagnosis. An `AemLoginError` means that the credentials were refused. */
  error?: AemError;
}
