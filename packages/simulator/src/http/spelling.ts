import type { OperationId } from "@aem-sdk/types";

const VALUES: Record<string, string> = {
  RECOVERY: "RECOVERING",
  FATAL_ERROR: "FATAL ERROR",
  VALID_LICENSE: "LICENSE_VALID",
  EXPIRED_LICENSE: "LICENSE_EXPIRED",
  LOGSTREAM: "LOG_STREAM_STAGING",
};
const ENUM_KEYS = ["state", "stop_reason", "task_stop_reason", "replicate_profile"];
const AS_TEXT = ["days_to_expiration", "verify_server_certificate", "monitored"];
const KEYS: Record<string, string> = { server_details: "serverDetails", user_name: "username", status: "requeststate" };

/** Prints a reply as the vendor's guide spells it. */
export function inGuideSpelling(operation: OperationId, reply: object): string {
  return JSON.stringify(operation === "getTaskDetails" ? { task: reply } : reply, (key, value: unknown) => {
    if (AS_TEXT.includes(key)) return String(value);
    if (key === "requeststate") return value === "CONNECTED" ? "SUCCESS" : "FAILURE";
    if (ENUM_KEYS.includes(key) && typeof value === "string") return VALUES[value] ?? value;
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, member]) => [KEYS[name] ?? name, member]));
  });
}
