// Control characters, and the marks that reorder or break a line.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** For one line or one cell. */
export const clean = (text: string): string => text.replace(/[\t\r\n]+/g, " ").replace(UNSAFE, "\uFFFD");

/** Keeps line breaks and tabs. */
export const cleanBlock = (text: string): string =>
  text.replaceAll("\r\n", "\n").replace(UNSAFE, (char) => ("\n\t".includes(char) ? char : "\uFFFD"));

/** JSON leaves some control characters raw. Escaping them keeps the value. */
export function toJson(value: unknown, indent = 2): string {
  const text = JSON.stringify(
    value ?? null,
    (_key, member: unknown) => (member instanceof Error ? { ...member, message: member.message } : member),
    indent,
  );
  return text.replace(UNSAFE, (char) =>
    char === "\n" ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** An export starts with a comment line, which is not JSON. */
export const withoutHeaderComment = (text: string): string => text.replace(/^\uFEFF?(\/\/.*\r?\n)?/, "");

export function showSeconds(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole}s`;
  return whole < 3600
    ? `${Math.floor(whole / 60)}m${whole % 60}s`
    : `${Math.floor(whole / 3600)}h${Math.floor(whole / 60) % 60}m`;
}

/** With commas between thousands. `toLocaleString` would cost start-up time. */
export const showCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, noun: string): string => `${showCount(count)} ${noun}${count === 1 ? "" : "s"}`;
