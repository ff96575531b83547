// Decides from exports whether an import has worked. Pure.
import type { Definition } from "@aem-sdk/definitions";
import { type Difference, differencesOf, isCiphertext, textAt, toPlain } from "@aem-sdk/definitions/internal";
import { changesTo, differencesTo, idOf, isInconclusive, placeOf } from "./differences.js";
import { counterpart } from "./parts.js";

export interface Verdict {
  /** Whether the export has changed at all, which shows that the import has arrived. */
  arrived: boolean;
  /** The intended changes that clearly do not show. */
  missing: Difference[];
  /** Every other difference between the file and the new export. Each names its key. */
  warnings: string[];
}

type Finding = "missing" | "shows" | { warning: string };

interface History {
  /** The import was meant to set this. */
  intended: boolean;
  /** The server's value is no longer the old one. */
  moved: boolean;
}

/** Holds the export `after` an import against what was `wanted`, and against the export `before`. */
export function verifyImport(before: Definition, wanted: Definition, after: Definition): Verdict {
  const changes = changesTo(before, wanted);
  const intended = new Set(changes.map(idOf));
  const moved = new Set(differencesOf(counterpart(before, wanted), counterpart(after, wanted)).map(idOf));
  const isInNewPart = (difference: Difference): boolean =>
    difference.address.some((_, length) =>
      intended.has(idOf({ ...difference, shape: "member", address: difference.address.slice(0, length) })),
    );

  const verdict: Verdict = { arrived: moved.size > 0, missing: [], warnings: [] };
  for (const difference of differencesTo(after, wanted)) {
    const isNew = isInNewPart(difference);
    const isServersOwn = difference.before !== undefined && difference.after === undefined;
    const finding = judge(difference, {
      intended: intended.has(idOf(difference)) || (isNew && !isServersOwn),
      moved: moved.has(idOf(difference)) || (isNew && difference.before !== undefined),
    });
    if (finding === "missing") verdict.missing.push(difference);
    else if (finding !== "shows") verdict.warnings.push(`${placeOf(difference)} ${finding.warning}`);
  }
  return verdict;
}

/** `difference` leads from the new export, its `before`, to the file, its `after`. */
function judge(difference: Difference, { intended, moved }: History): Finding {
  const { before: exported, after: wanted, shape, kind, secret } = difference;
  if (secret && kind === "changed") {
    // The server encrypts a secret anew, so a new value is all that can show. The same password again can give the same one.
    if (moved || !intended) return "shows";
    return isCiphertext(textAt(wanted) ?? "") ? "missing" : { warning: "is a secret, so no export can confirm it." };
  }
  const isLostMember = shape === "member" && kind === "added";
  if (!intended && !isLostMember) {
    if (exported === undefined) return { warning: "is in the file, and the server leaves it out." };
    return { warning: wanted === undefined ? "was added by the server." : "was changed by the server." };
  }
  if (shape === "value" && exported === undefined && moved)
    return { warning: "has lost its old value, and the server leaves it out. So it has its default." };
  if (isInconclusive(difference)) {
    return wanted === undefined
      ? { warning: "is not in the file, and the server keeps it." }
      : { warning: "does not show in the export. It may be the default, or unknown to this release." };
  }
  return shape === "value" && isRespelt(difference) && moved ? { warning: "was respelt by the server." } : "missing";
}

/** The values differ only in letter case, white space or quotes. */
function isRespelt({ before, after }: Difference): boolean {
  const [exported, wanted] = [before, after].map((value) => `${toPlain(value ?? "")}`.replace(/\s/g, "").toLowerCase());
  return exported === wanted;
}
