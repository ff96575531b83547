import { AemArgumentError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";

/** A key that is ignored could widen a change, or turn a dry run into a real one. So unknown keys are refused. */
export function checkKeys(what: unknown, required: string[], optional: string[] = []): void {
  const known = [...required, ...optional];
  if (!isRecord(what)) throw new AemArgumentError(`Expected an object with ${known.join(", ")}.`);
  const unknown = Object.keys(what).find((key) => !known.includes(key));
  if (unknown) throw new AemArgumentError(`This argument takes ${known.join(", ")}, but not "${unknown}".`);
  const missing = required.find((key) => !what[key]);
  if (missing) throw new AemArgumentError(`"${missing}" is required.`);
}

/** Only the functions for many tasks have a dry run. Ignoring the request for one would carry the change out. */
export function refuseBulkOptions(instead: string, ...given: unknown[]): void {
  const key = ["dryRun", "approve"].find((name) => given.some((one) => isRecord(one) && one[name]));
  if (key) throw new AemArgumentError(`This function has no "${key}". ${instead} has.`);
}
