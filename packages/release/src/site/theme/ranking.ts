// Finds the sections that match a query, best first.
import MiniSearch from "minisearch";
import type { Section } from "./section.js";

export interface Hit {
  section: Section;
  /** The words of the index that matched. */
  terms: string[];
}

/** A reader who types ordinary words wants the manual before a type that has the same words. */
const WEIGHT_OF_PART: Record<string, number> = { Manual: 2, Commands: 1, API: 1, SDK: 0.5, Downloads: 0.5 };
const STOP_WORDS = new Set("a an the to of in on for and or is i do how my".split(" "));
const MOST_HITS = 30;
const MOST_HITS_IN_A_PAGE = 2;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\d_]+/gu) ?? [];

/** Makes "rotate", "rotates" and "rotating" one word. */
const stem = (word: string): string => word.toLowerCase().replace(/(?<=\p{L}{3})(ing|ed|es|e|(?<!s)s)$/u, "");

const termOf = (word: string): string | null => (STOP_WORDS.has(word.toLowerCase()) ? null : stem(word));

/** `pauseTasks` is also found by "pause" and by "tasks". */
const termsOf = (word: string): string[] =>
  [...new Set([word, ...word.split(/_|(?<=[a-z])(?=[A-Z])/)])].flatMap((one) => termOf(one) || []);

/** The order of the words does not count, so "delete task" names `aem tasks delete`. */
const phraseOf = (text: string): string =>
  wordsOf(text)
    .flatMap((word) => termOf(word) ?? [])
    .sort()
    .join(" ");

/** How much it counts that a page or a heading is named as the query. */
function weightOfName({ part, title, heading, anchor }: Section, phrase: string): number {
  if (anchor) return phraseOf(heading) === phrase ? 2 : 1;
  if (phraseOf(title) !== phrase) return phraseOf(title.replace(/^aem /, "")) === phrase ? 2.5 : 1;
  // A reader who types "deploy" seldom means the function.
  const isOrdinaryWord = part === "SDK" && /^.[a-z]*$/.test(title);
  return isOrdinaryWord ? 2 : 10;
}

/** A title counts in full only at the top of its page. "Fail over" is also found by "failover". */
const nameOf = ({ title, anchor }: Section): string => (anchor ? "" : title.replace(/(\w+) (up|over)\b/g, "$& $1$2"));

/** The reader may still be typing it. */
const isLastWord = (_term: string, index: number, terms: string[]): boolean => index === terms.length - 1;

export function createSearch(sections: Section[]): (query: string) => Hit[] {
  const index = new MiniSearch({
    fields: ["name", "keywords", "heading", "text", "title"],
    tokenize: wordsOf,
    processTerm: termsOf,
  });

  index.addAll(sections.map((section, id) => ({ ...section, id, name: nameOf(section) })));

  return (query) => {
    const phrase = phraseOf(query);
    const boost = { name: 6, keywords: 8, heading: 2, title: 0.5 };
    const options = { boost, processTerm: termOf, prefix: isLastWord, combineWith: "AND" } as const;
    const exact = index.search(query, options);
    const results = exact.length > 0 ? exact : index.search(query, { ...options, fuzzy: 0.2 });
    const hitsInPage = new Map<string, number>();
    return results
      .flatMap(({ id, score, terms }) => {
        const section = sections[id];
        if (!section) return [];
        const weight = (WEIGHT_OF_PART[section.part] ?? 1) * weightOfName(section, phrase);
        return [{ section, terms, score: score * weight }];
      })
      .sort((a, b) => b.score - a.score)
      .filter(({ section: { page } }) => {
        const count = (hitsInPage.get(page) ?? 0) + 1;
        hitsInPage.set(page, count);
        return count <= MOST_HITS_IN_A_PAGE;
      })
      .slice(0, MOST_HITS);
  };
}
