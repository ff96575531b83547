// Warnings about a file's text. Each shows a string as it was read, so that a person can judge it.
import { BEYOND_ASCII, garbleFinder } from "./garbled.js";
import { isSecret } from "./is-secret.js";
import { type Json, textAt } from "./tree.js";

/** Says how a file's bytes were read, when that may be wrong, and what to do about it. */
export interface Guess {
  reading: string;
  advice: string;
}

/** A string of the file that goes beyond ASCII, and the key under which it stands. */
interface Sample {
  key: string;
  text: string;
}

const GARBLED = "The file's text looks garbled.";
const GARBLED_ADVICE = 'A ">" in PowerShell 5.1 does that. Export the file again, with --output <file>.';

export function samplesOfJson(tree: Json): Sample[] {
  const samples: Sample[] = [];
  const visit = (node: Json, key: string): void => {
    if (node instanceof Map) {
      for (const [name, child] of node) {
        visit(name, "");
        visit(child, name);
      }
    } else if (Array.isArray(node)) {
      for (const item of node) visit(item, key);
    } else {
      const text = textAt(node) ?? "";
      if (BEYOND_ASCII.test(text)) samples.push({ key, text });
    }
  };
  visit(tree, "");
  return samples;
}

/** For lines of the form `key=value`, as in a licence. */
export const samplesOfText = (text: string): Sample[] =>
  text
    .split(/[\r\n]+/)
    .filter((line) => BEYOND_ASCII.test(line))
    .map((line) => ({ key: /^\s*([\w.]+)\s*=/.exec(line)?.[1] ?? "", text: line }));

export function doubtsOf(samples: Sample[], guess: Guess | undefined): string[] {
  if (guess) return [`${guess.reading} ${describe(samples)} If that is wrong: ${guess.advice}`];
  const isGarbled = garbleFinder();
  const garbled = samples.filter(({ text }) => isGarbled(text));
  return garbled.length > 0 ? [`${GARBLED} ${describe(garbled)} ${GARBLED_ADVICE}`] : [];
}

/** A patch holds any setting under `value`, also a password. */
const mayBeSecret = ({ key, text }: Sample): boolean => key === "value" || isSecret(key, text, { inEndpoint: true });

function describe(samples: Sample[]): string {
  const shown = samples.find((sample) => !mayBeSecret(sample));
  if (shown) return `It holds "${excerpt(shown.text)}".`;
  const [hidden] = samples;
  return hidden
    ? `That affects the text under "${excerpt(hidden.key)}", which may be a secret and is not shown.`
    : "That affects only the comment at its top.";
}

function excerpt(text: string): string {
  const start = Math.max(0, text.search(BEYOND_ASCII) - 30);
  const end = start + 80;
  const part = text.slice(start, end).replace(/\p{Cc}/gu, " ");
  return `${start > 0 ? "…" : ""}${part}${end < text.length ? "…" : ""}`;
}
