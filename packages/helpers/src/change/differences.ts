// Which differences between a server and a file are changes, and which an export cannot settle. Pure.
import type { Definition } from "@aem-sdk/definitions";
import { type Difference, differencesOf, toPlain } from "@aem-sdk/definitions/internal";
import { counterpart, partsOf } from "./parts.js";

/** These settings decide which rows arrive, and where. No server adds them or leaves them out by itself. */
const DATA_KEYS = [
  "expression",
  "fl_passthru_filter",
  "computation_expression",
  "action",
  "new_owner_name",
  "new_table_name",
  "new_column_name",
  "pk_manipulated",
  "default_schema",
  "source_name",
];

const BLANKS: unknown[] = [0, false, "", null];

/** An import only adds to the server's own sections. It replaces a job or a notification whole. */
const isBeyondAnImport = ({ subject, kind, shape, address }: Difference): boolean =>
  subject === "server" && kind === "removed" && (shape === "member" ? address.length <= 2 : !isInList(address));

const isInList = ([list]: readonly string[]): boolean => list === "jobs" || list === "notifications_list";

/** All that differs between a server and `wanted`, where an import could make it equal. */
export function differencesTo(live: Definition, wanted: Definition): Difference[] {
  const { sections } = partsOf(wanted);
  return differencesOf(counterpart(live, wanted), wanted).filter(
    (one) => (one.subject !== "server" || sections.includes(one.name)) && !isBeyondAnImport(one),
  );
}

/** One side lacks the key, and nobody knows its default. */
const isOneSided = ({ shape, kind, hasDefault }: Difference): boolean =>
  shape === "value" && kind !== "changed" && !hasDefault;

const isBlank = ({ before, after }: Difference): boolean => BLANKS.includes(toPlain(before ?? after ?? null));

/** Only the server has the key, with a blank value. Servers add such keys when they save a task, so it is no change. */
export const isServerFiller = (difference: Difference): boolean =>
  isOneSided(difference) && difference.kind === "removed" && isBlank(difference);

/** The two sides may mean the same, since a server adds keys and leaves defaults out. */
export function isInconclusive(difference: Difference): boolean {
  const { shape, address, contents } = difference;
  const isEmptyEntry =
    shape === "member" && /^(manipulations|configurations)$/.test(address[0] ?? "") && address.length === 2;
  if (isEmptyEntry) return contents.every(isInconclusive);
  return isOneSided(difference) && (isBlank(difference) || !DATA_KEYS.includes(address.at(-1) ?? ""));
}

/** What an import of `wanted` is meant to change. */
export const changesTo = (live: Definition, wanted: Definition): Difference[] =>
  differencesTo(live, wanted).filter((difference) => !isServerFiller(difference));

/** A table or a pattern that only the server has. An import that merges table lists leaves these behind. */
export const isLeftoverTable = ({ shape, kind, address }: Difference): boolean =>
  shape === "member" && kind === "removed" && address[1] === "source_tables";

export const idOf = ({ subject, name, shape, address }: Difference): string =>
  JSON.stringify([subject, name, shape === "order", ...address]);

/** A difference's place, for people. */
export const placeOf = ({ subject, name, path }: Difference): string =>
  `${subject === "endpoint" ? "endpoint " : ""}${name}${path && `: ${path}`}`;
