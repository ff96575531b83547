// The members of a JSON body. `null` counts as absent, because real clients send it for fields that they leave unset.
import { refuse } from "../refusal.js";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Empty when the member is absent. */
export function textField(body: Record<string, unknown>, key: string): string {
  const value = body[key] ?? "";
  return typeof value === "string" ? value : refuse("DESERIALIZE_TO_TYPE", `"${key}" must be a string.`);
}

/** Some clients send a boolean as text, in any letter case. */
export function booleanField(body: Record<string, unknown>, key: string): boolean | undefined {
  const value = body[key] ?? undefined;
  if (value === undefined || typeof value === "boolean") return value;
  if (typeof value === "string" && /^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
  return refuse("DESERIALIZE_TO_TYPE", `"${key}" must be true or false.`);
}
