import { AemArgumentError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import { checkKeys, checkOptions, mustBe } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { explainOlderRelease } from "../work/release.js";

/**
 * An `AuditSpan` is the period to read. The manager counts in whole seconds, so the call widens the period to whole
 * seconds.
 */
export interface AuditSpan {
  /** The period begins at this time. */
  since: Date;
  /** The period ends at this time. By default it has no end. */
  until?: Date;
}

/** `readAuditTrail` returns an `AuditTrail`. */
export interface AuditTrail {
  /**
   * The records, with the manager's own keys. The vendor does not document those keys. A whole number of 16 digits or
   * more is a string here, so that it keeps every digit. The field is `null` if the file is not a list of records. Read
   * `text` in that case.
   */
  records: Record<string, unknown>[] | null;
  /** The file as the manager sent it. */
  text: string;
}

const validDate = mustBe("a valid Date", (value) => value instanceof Date && !Number.isNaN(value.getTime()));

const toSecond = (time: Date, round: (seconds: number) => number): string =>
  new Date(round(time.getTime() / 1000) * 1000).toISOString().replace(".000", "");

/**
 * Reads the manager's record of who changed what. It needs release 2021.5 or later.
 *
 * @example
 * const { records } = await readAuditTrail(aem, { since: new Date(Date.now() - 86_400_000) });
 * for (const record of records ?? []) console.log(record);
 */
export async function readAuditTrail(
  aem: Connection,
  span: AuditSpan,
  options: {
    /** Cancels the call when it aborts. */
    signal?: AbortSignal;
  } = {},
): Promise<AuditTrail> {
  checkKeys(span, ["since"], ["until"]);
  checkOptions(span, { since: validDate, until: validDate });
  checkOptions(options, { signal: "signal" });
  const { since, until } = span;
  if (until && until < since) throw new AemArgumentError("The period ends before it begins. Swap the two times.");
  const times = { startTimestamp: toSecond(since, Math.floor), endTimestamp: until && toSecond(until, Math.ceil) };
  const text = await aem
    .exportAuditTrail(times, { signal: options.signal })
    .catch(explainOlderRelease("exportAuditTrail", "Look for the audit trail in the manager's console."));
  return { records: recordsIn(text), text };
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/** Reads a list of records, or an object that holds one such list. A time may be in .NET ticks, which a double would round. */
function recordsIn(text: string): AuditTrail["records"] {
  const json = text.replace(/^\uFEFF?(\/\/.*\r?\n)?/, "");
  if (!json.trim()) return [];
  let file: unknown;
  try {
    file = JSON.parse(json.replace(STRING_OR_NUMBER, (token) => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token)));
  } catch {
    return null;
  }
  const [list, another] = (isRecord(file) ? Object.values(file) : [file]).filter((value) => Array.isArray(value));
  return list?.every(isRecord) && !another ? list : null;
}
