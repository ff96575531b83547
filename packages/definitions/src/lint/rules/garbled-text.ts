import { BODY } from "../../definition.js";
import { BEYOND_ASCII, garbleFinder } from "../../json/garbled.js";
import { type KeyPath, textAt } from "../../json/tree.js";
import { type Rule, sentenceOn, someOf } from "../rule.js";
import { dotted, eachValue, innerSubjectsOf, subjectsOf } from "../texts.js";

export const garbledText: Rule = {
  id: "garbled-text",
  severity: "warning",
  finds: "A text looks as if it was read in the wrong code page, such as `AUFTR├äGE` for `AUFTRÄGE`.",
  reason: "A garbled name matches no table or column. A `>` in PowerShell 5.1 garbles text.",
  remedy: "Export the file again with `--output <file>`, or correct the text.",
  check(scope) {
    const isGarbled = garbleFinder();
    const skipped = new Set(innerSubjectsOf(scope));
    return subjectsOf(scope).flatMap((subject) => {
      // The message gives only the places, because the text may be a secret.
      const places = new Map<string, KeyPath>();
      eachValue(subject.node, skipped, (value, key, path, parent) => {
        // The name at the top of an export only repeats its task's name.
        if (key === "name" && parent.has(BODY)) return;
        const text = typeof value === "string" ? value : textAt(value);
        if (!text || !BEYOND_ASCII.test(text) || places.has(text)) return;
        if (isGarbled(text)) places.set(text, [...path]);
      });
      const [path] = places.values();
      if (!path) return [];
      const placeOf = (text: string): string => dotted(places.get(text) ?? []);
      return {
        subject,
        path,
        facts: [...places.keys()],
        describe: (texts) => `${sentenceOn(subject)} holds garbled text, in ${someOf(texts, placeOf)}.`,
      };
    });
  },
};
