// What the series of servers and of tasks share. Released names and labels never change.
export type Value = number | boolean | null | undefined;
export type Sample = [labels: Record<string, string>, value: Value];
/** Each name gives one value, or several that differ in their labels. A name that ends in `_total` is a counter. */
export type Series<T> = Record<string, [help: string, read: (subject: T) => Value | Sample[]]>;

export const [KB, MB] = [2 ** 10, 2 ** 20];

/** Multiplies a figure by `factor`. The manager sends -1 for a figure that it does not have, and that gives `null`. */
export const times = (value: number | null | undefined, factor = 1): Value =>
  typeof value === "number" && value >= 0 ? value * factor : null;

export const by = (label: string, values: Record<string, Value>): Sample[] =>
  Object.entries(values).map(([key, value]) => [{ [label]: key }, value]);
