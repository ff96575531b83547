import type { Context } from "../http/context.js";
import { refuse } from "../refusal.js";
import { isUtcTime } from "./retention.js";

const TICKS_AT_1970 = 621_355_968_000_000_000n;

function readTime(text: string): number | undefined {
  if (/^\d{18}$/.test(text)) return Number((BigInt(text) - TICKS_AT_1970) / 10_000n);
  return isUtcTime(text) ? Date.parse(text) : undefined;
}

export function exportAuditTrail(context: Context): string {
  const time = (param: string): number =>
    context.find(param, readTime) ??
    refuse("AEM_INVALID_TIMESTAMP_FORMAT", "A time is UTC with a Z, or 18 digits of ticks.");
  const [start, end] = [time("startTimestamp"), context.params.endTimestamp ? time("endTimestamp") : Infinity];
  if (start > end) refuse("AEM_EXPORT_INNER_ERR", "The start lies after the end.");
  const records = context.estate.audit.filter(({ at }) => at >= start && at <= end);
  return JSON.stringify(records.map(({ at, ...rest }) => ({ timestamp: new Date(at).toISOString(), ...rest })));
}
