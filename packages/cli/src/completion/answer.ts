// Says what can follow a half-typed line. It reads the program's own commands and flags, and never asks a manager.
import type { Command, Option } from "commander";
import type { Io } from "../io.js";

type Candidate = [word: string, description?: string];

interface Place {
  command: Command;
  /** The flags of the command and of those above it. */
  options: Option[];
  /** The flag whose value comes next. */
  awaiting?: Option;
  args: string[];
}

/** Prints each word that fits on a line of its own, with its description after a tab. */
export async function answer(io: Io, load: (names: string[]) => Promise<Command>): Promise<void> {
  const typed = (io.env.AEM_WORDS ?? "").split(/\r?\n/).slice(1, -1);
  const last = typed.pop() ?? "";
  // Bash splits `--flag=value` into three words. The other shells keep it as one.
  const [, flag = "", start = ""] = /^(--[^=]+=|=)?(.*)$/.exec(last) ?? [];
  const prefix = flag === "=" ? "" : flag;
  const words = [...typed, prefix.slice(0, -1)].filter((word) => word && word !== "=");
  const candidates = await candidatesAt(placeAfter(await load(words), words), start, io);
  const lines = candidates
    .filter(([word]) => word.toLowerCase().startsWith(start.toLowerCase()))
    .map(([word, description]) => `${prefix}${word}${description ? `\t${description.replace(/\s+/g, " ")}` : ""}\n`);
  io.stdout.write(lines.join(""));
}

function placeAfter(program: Command, words: string[]): Place {
  let place: Place = { command: program, options: [...program.options], args: [] };
  for (const word of words) {
    const { command, options, awaiting, args } = place;
    const inner = command.commands.find((one) => one.name() === word);
    if (awaiting) place.awaiting = undefined;
    else if (inner) place = { command: inner, options: [...inner.options, ...options], args: [] };
    else if (!word.startsWith("-")) args.push(word);
    else place.awaiting = options.find(({ long, short, required }) => required && [long, short].includes(word));
  }
  return place;
}

async function candidatesAt({ command, options, awaiting, args }: Place, start: string, io: Io): Promise<Candidate[]> {
  if (awaiting) return /^--(from-)?profile$/.test(awaiting.long ?? "") ? profileNames(io) : valuesOf(awaiting);
  if (start.startsWith("-")) {
    const flags = options.flatMap(({ long, hidden, description }) =>
      long && !hidden ? [[long, description] as const] : [],
    );
    return [...new Map(flags), ["--help", "show the help"]];
  }
  if (command.name() === "help" && command.parent) {
    const topic = placeAfter(command.parent, args).command;
    return args.length > 0 ? commandsOf(topic) : [["connection", "The flags for all commands"], ...commandsOf(topic)];
  }
  const takesProfile = command.parent?.name() === "profile" && ["use", "remove"].includes(command.name());
  if (takesProfile && args.length === 0) return profileNames(io);
  return [...commandsOf(command), ...asCandidates(command.registeredArguments[args.length]?.argChoices ?? [])];
}

const asCandidates = (words: string[]): Candidate[] => words.map((word) => [word]);

const commandsOf = ({ commands }: Command): Candidate[] =>
  commands.map((one) => [one.name(), one.summary() || one.description()]);

/** A flag that takes its values in any letter case has a parser in place of choices. Its refusal lists them. */
function valuesOf(option: Option): Candidate[] {
  if (option.argChoices) return asCandidates(option.argChoices);
  try {
    option.parseArg?.("?", undefined);
    return [];
  } catch (refusal) {
    return asCandidates(/must be one of (.*)\.$/.exec(String(refusal))?.[1]?.split(", ") ?? []);
  }
}

/** Tab is no place for an error, so a broken file gives no names. */
async function profileNames(io: Io): Promise<Candidate[]> {
  const { listProfiles } = await import("@aem-sdk/helpers");
  const { profiles } = await listProfiles(io).catch(() => ({ profiles: [] }));
  return profiles.map(({ name, url }) => [name, url]);
}
