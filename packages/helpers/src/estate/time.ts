const TIMESTAMP = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d)(\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/;
const LATENCY = /^(?:(\d+)\.)?(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;

/**
 * Converts a time from a reply to a `Date`. The manager sends UTC without a `Z`, which `new Date` would read as local
 * time. The function returns `null` if the text holds no valid time.
 *
 * @example
 * parseTimestamp("2026-03-01T08:30:00")?.toISOString(); // "2026-03-01T08:30:00.000Z"
 */
export function parseTimestamp(text: string | null | undefined): Date | null {
  const [, day, time = "00:00:00", fraction = "", zone = "Z"] = TIMESTAMP.exec(String(text).trim()) ?? [];
  // Year 1 is how .NET writes a time that was never set.
  if (!day || day.startsWith("0001")) return null;
  const date = new Date(`${day}T${time}${fraction.slice(0, 4)}${zone}`);
  // `Date` would roll 30 February over into March.
  const real = !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day);
  return real ? date : null;
}

/**
 * Converts a latency such as `00:01:30`, `49:00:00` or `2.01:00:00` to seconds. It returns `null` if the text holds no
 * latency.
 *
 * @example
 * parseLatency("00:01:30"); // 90
 */
export function parseLatency(text: string | null | undefined): number | null {
  const [, days = 0, hours, minutes, seconds] = LATENCY.exec(String(text).trim()) ?? [];
  return hours === undefined
    ? null
    : ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
}
