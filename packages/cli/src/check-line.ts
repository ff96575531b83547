// Commander accepts any word as a flag's value, and keeps only the last of two values. It also removes the shared flags
// from the line before a command sees it. So this file checks the words first, as the user typed them.
import { isDeepStrictEqual } from "node:util";
import type { Command, Option } from "commander";

const EMPTY_VARIABLE = "If it comes from a variable, check that the variable is set.";

/** A value as it was typed. It is an argument if it has no `flag`. */
interface Value {
  text: string;
  flag?: string;
  /** Written as `--flag=text`, which leaves no doubt that it is a value. */
  isAttached?: boolean;
}

interface Use {
  option: Option;
  text?: string;
}

/**
 * Says what is wrong with the line, if anything. It leaves unknown and missing flags to Commander.
 * `wholeProgram` loads every command, so it is called only for a value that starts like a flag.
 */
export async function checkLine(
  program: Command,
  words: string[],
  wholeProgram: () => Promise<Command>,
): Promise<string | undefined> {
  const { values, uses } = readLine(program, words);
  for (const { text, flag, isAttached } of values) {
    const subject = flag ? `The value of ${flag}` : "An argument";
    if (!text.trim()) return `${subject} is empty. ${EMPTY_VARIABLE}`;
    if (isAttached || !/^\p{Pd}./u.test(text)) continue;
    const meant = flagsOf(await wholeProgram()).find((own) => simplified(own) === simplified(text));
    if (!meant) continue;
    if (!flag) return `An argument cannot be ${meant}, which is a flag. For a file of that name, write ./${meant}.`;
    return `${subject} is missing, since ${meant} is a flag. ${EMPTY_VARIABLE} If you mean this text as the value, write ${flag}=${meant}.`;
  }
  const repeated = firstToLoseAValue(uses);
  return repeated && `${repeated.long} has two different values, but takes one. Run the command once for each.`;
}

function readLine(program: Command, words: string[]): { values: Value[]; uses: Use[] } {
  const values: Value[] = [];
  const uses: Use[] = [];
  const options = [...program.options];
  let { commands } = program;
  let flagsHaveEnded = false;
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (flagsHaveEnded || !isFlag(word)) {
      const command = commands.find((one) => [one.name(), ...one.aliases()].includes(word));
      if (command) options.push(...command.options);
      else values.push({ text: word });
      commands = command?.commands ?? [];
      continue;
    }
    flagsHaveEnded = word === "--";
    const [, flag, attached] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const option = options.find(({ long, short }) => flag === long || flag === short);
    if (!option) continue;
    const takesNext = option.required || (option.optional && !isFlag(rest[0] ?? ""));
    const text = attached ?? (takesNext ? rest.shift() : undefined);
    uses.push({ option, text });
    if (text !== undefined) values.push({ text, flag, isAttached: attached !== undefined });
  }
  return { values, uses };
}

const isFlag = (word: string): boolean => /^-./s.test(word);

/** Misspellings count too: `--dryrun`, or the long dash that a word processor makes. */
const simplified = (flag: string): string => flag.toLowerCase().replace(/=.*|[_\p{Pd}]/gsu, "");

function flagsOf(command: Command): string[] {
  const own = command.options.flatMap(({ long, short }) => [long, short]).filter((flag) => flag !== undefined);
  return [...own, "--help", "-h", "--", ...command.commands.flatMap(flagsOf)];
}

/**
 * Finds a repeated flag whose second value would replace its first. A flag that collects its values is not one of these:
 * its parser gives a different result when it also gets the earlier value.
 */
function firstToLoseAValue(uses: Use[]): Option | undefined {
  const results = new Map<string, unknown>();
  return uses.find((use) => {
    const name = use.option.attributeName();
    const earlier = results.get(name);
    const result = resultOf(use, earlier);
    results.set(name, result);
    if (earlier === undefined || result === undefined || use.option.variadic) return false;
    return !isDeepStrictEqual(result, earlier) && isDeepStrictEqual(result, resultOf(use, undefined));
  })?.option;
}

/** `undefined` for a value that the flag refuses, which Commander reports. */
function resultOf({ option, text }: Use, earlier: unknown): unknown {
  if (text === undefined) return !option.negate;
  try {
    return option.parseArg ? option.parseArg(text, earlier) : text;
  } catch {
    return undefined;
  }
}
