export const BAD_PASSWORD_REPLIES = ["redirect", "sign-in-page", "bare-500"] as const;

export type BadPasswordReply = (typeof BAD_PASSWORD_REPLIES)[number];

/** Things that a real server may do. All are off by default, except `endpointNamesIgnoreCase`. */
export interface Behaviours {
  exportOmitsDefaults?: boolean;
  /** `true` adds two keys that a real task gained. An object maps dotted paths within a task to the values to add. */
  importAddsKeys?: boolean | Readonly<Record<string, unknown>>;
  importMergesTables?: boolean;
  freshCiphertext?: boolean;
  /** @defaultValue true */
  endpointNamesIgnoreCase?: boolean;
  importAllAcceptsRunning?: boolean;
  runAndStopWait?: boolean;
  restartShowsStopped?: boolean;
  standbyOpensLate?: boolean;
  /** `true` means `"redirect"`. */
  badPasswordReply?: boolean | BadPasswordReply;
}

/** What each switch of {@link Behaviours} does when it is on. */
export const BEHAVIOURS: Readonly<Record<keyof Behaviours, string>> = Object.freeze({
  exportOmitsDefaults: "An export leaves out the task settings that have their default value.",
  importAddsKeys: "An import adds keys to each task that lacks them.",
  importMergesTables: "An import keeps the tables and patterns that the new definition has removed.",
  freshCiphertext: "Each import or patch of a secret gives new ciphertext.",
  endpointNamesIgnoreCase: "Endpoint names that differ only in letter case mean the same endpoint.",
  importAllAcceptsRunning: "The operation importAll replaces the definition of a running task.",
  runAndStopWait: "A run or stop holds its reply, up to its timeout, while the task is STARTING or STOPPING.",
  restartShowsStopped: "A recovering task shows as STOPPED, with the stop reason RECOVERABLE_ERROR.",
  standbyOpensLate: "A standby endpoint refuses connections until its database has taken over.",
  badPasswordReply: "A bad password gets a redirect, a sign-in page or a bare 500 in place of a 401.",
});

const isDottedPath = (path: string): boolean => !path.split(".").includes("");

function isKeyTable(value: unknown): boolean {
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.entries(value).every(([path, member]) => isDottedPath(path) && JSON.stringify(member) !== undefined);
}

/** The switches that take more than `true` and `false`. */
const OTHER_VALUES: Record<string, { accepts: (value: unknown) => boolean; text: string }> = {
  importAddsKeys: { accepts: isKeyTable, text: "an object that maps dotted paths to JSON values" },
  badPasswordReply: {
    accepts: (value) => BAD_PASSWORD_REPLIES.some((reply) => reply === value),
    text: `one of ${BAD_PASSWORD_REPLIES.join(", ")}`,
  },
};

/** Checks what a caller gave, and returns the switches that it sets. */
export function readBehaviours(given: Behaviours | "all"): Behaviours {
  const names = Object.keys(BEHAVIOURS);
  if (given === "all") return Object.fromEntries(names.map((name) => [name, true]));
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw new RangeError(`"behaviours" must be "all", or an object with any of these keys: ${names.join(", ")}.`);
  for (const [name, value] of Object.entries(given)) {
    if (!names.includes(name))
      throw new RangeError(`The simulator has no behaviour "${name}". Use one of ${names.join(", ")}.`);
    const other = OTHER_VALUES[name];
    if (value === undefined || typeof value === "boolean" || other?.accepts(value)) continue;
    throw new RangeError(
      `The behaviour "${name}" must be ${other ? `true, false, or ${other.text}` : "true or false"}.`,
    );
  }
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}
