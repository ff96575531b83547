// The command reference: one page for each command of the program.
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import type { Io } from "../../../cli/dist/io.js";
import { createProgram, run } from "../../../cli/dist/program.js";
import { SHARED_FLAGS } from "../../../cli/dist/shared-flags.js";
import { blocks, fenced, link, plain, tableSection } from "./markdown-text.js";
import { type Link, linkTo, type Page, type Part, urlOf } from "./model.js";

type Command = Awaited<ReturnType<typeof createProgram>>;

const SHARED_FLAGS_SOURCE = "docs/commands/shared-flags.md";

const wordsOf = (command: Command): string[] => [...(command.parent ? wordsOf(command.parent) : []), command.name()];
const nameOf = (command: Command): string => wordsOf(command).join(" ");
const sourceOf = (command: Command): string => `docs/commands/${wordsOf(command).slice(1).join("-") || "index"}.md`;
const sentence = (words: string): string => plain(/[.?!]$/.test(words) ? words : `${words}.`);

const subcommandsOf = (command: Command): Command[] =>
  command
    .createHelp()
    .visibleCommands(command)
    .filter((one) => command.commands.includes(one));

const groupsOf = (command: Command): Map<string, Command[]> =>
  command.createHelp().groupItems([], subcommandsOf(command), (one) => one.helpGroup().replace(/:$/, "") || "Commands");

function quietIo(): Io & { stdout: PassThrough } {
  const [stdin, stdout, stderr] = [new PassThrough(), new PassThrough(), new PassThrough()];
  return { stdin, stdout, stderr, env: {}, signal: new AbortController().signal };
}

/** What `--help` prints after the flags. Commander gives it out only by printing it. */
function closingHelp(command: Command): string {
  let printed = "";
  const writeOut = (part: string): void => {
    printed += part;
  };
  command
    .configureHelp({ formatHelp: () => "" })
    .configureOutput({ writeOut })
    .outputHelp();
  return printed;
}

/** Paragraphs stay prose. Indented lines keep their layout, under the line that introduces them. */
function helpAsMarkdown(help: string): string[] {
  const paragraphs = help.split(/\n{2,}(?! )/).filter((paragraph) => paragraph.trim());
  return paragraphs.flatMap((paragraph) => {
    const [, lead = "", indented = ""] = /^(.*?)(^ .*)?$(?!\n)/ms.exec(paragraph.replace(/^\n+|\n+$/g, "")) ?? [];
    const heading = /^(\w+(?: \w+){0,2}):\n$/.exec(lead)?.[1];
    const opening = heading ? `## ${heading}` : plain(lead);
    const lines = indented.replace(/^ {2}/gm, "");
    if (!lines) return [opening];
    if (/^1\. /.test(lines)) return [opening, plain(lines)];
    return [opening, fenced(heading?.startsWith("Example") ? "bash" : "text", lines)];
  });
}

function argumentsAndFlags(command: Command): string[] {
  const help = command.createHelp();
  const argumentRows = command.registeredArguments.map((argument) => [
    `\`${argument.name()}\``,
    plain(help.argumentDescription(argument)),
  ]);
  const isShared = (flags: string): boolean =>
    !command.parent && Object.values(SHARED_FLAGS).some((group) => group.some(([shared]) => shared === flags));
  const flagRows = command.options
    .filter(({ hidden, flags }) => !hidden && !isShared(flags))
    .sort((a, b) => Number(b.mandatory) - Number(a.mandatory))
    .map((option) => [
      `\`${option.flags}\``,
      `${option.mandatory ? "**Required.** " : ""}${plain(help.optionDescription(option))}`,
    ]);
  return [
    ...tableSection("Arguments", ["Argument", "Meaning"], argumentRows),
    ...tableSection("Flags", ["Flag", "Meaning"], flagRows),
  ];
}

function seeAlso(command: Command, manual: Page[]): string[] {
  if (!command.parent) return [];
  const mention = new RegExp(`\\b${nameOf(command)}(?![\\w-])`);
  const guides = command.commands.length > 0 ? [] : manual.filter(({ markdown }) => mention.test(markdown));
  const links = [
    link(`\`${nameOf(command.parent)}\``, urlOf(sourceOf(command.parent))),
    ...guides.map(({ title, source }) => link(plain(title), urlOf(source))),
  ];
  return ["## See also", links.map((one) => `- ${one}`).join("\n")];
}

function commandPage(command: Command, footer: string, manual: Page[]): Page {
  const title = nameOf(command);
  const subcommands = [...groupsOf(command)].flatMap(([heading, members]) =>
    tableSection(
      heading,
      ["Command", "What it does"],
      members.map((one) => [
        link(`\`${nameOf(one)}\``, urlOf(sourceOf(one))),
        plain(one.summary() || one.description()),
      ]),
    ),
  );
  const markdown = blocks(
    `# ${title}`,
    sentence(command.description()),
    fenced("usage", `${title} ${command.usage()}`),
    command.aliases().map((alias) => `You can also write \`${alias}\` for \`${command.name()}\`.`),
    subcommands,
    argumentsAndFlags(command),
    `Every command also takes the ${link("shared flags", urlOf(SHARED_FLAGS_SOURCE))}.`,
    helpAsMarkdown(closingHelp(command).replace(footer, "")),
    seeAlso(command, manual),
  );
  return { source: sourceOf(command), title, markdown, ...(command.parent && { symbol: title }) };
}

async function sharedFlagsPage(): Promise<Page> {
  const io = quietIo();
  await run(["help", "connection"], io);
  const tables = Object.entries(SHARED_FLAGS).flatMap(([heading, flags]) => {
    const rows = flags.map(([flag, meaning]) => [`\`${flag}\``, plain(meaning)]);
    return tableSection(heading, ["Flag", "Meaning"], rows);
  });
  const listsFlags = (paragraph: string): boolean => Object.hasOwn(SHARED_FLAGS, paragraph.replace(/:\n.*/s, ""));
  const [opening = "", ...rules] = (await text(io.stdout.end())).split("\n\n").filter((one) => !listsFlags(one));
  const body = [plain(opening), ...tables, "## Which setting wins", ...rules.flatMap(helpAsMarkdown)];
  return { source: SHARED_FLAGS_SOURCE, title: "Shared flags", markdown: blocks("# Shared flags", body) };
}

const withDescendants = (command: Command): Command[] => [command, ...subcommandsOf(command).flatMap(withDescendants)];

const entryOf = (command: Command): Link => ({
  title: command.parent?.parent ? command.name() : nameOf(command),
  url: urlOf(sourceOf(command)),
  children: subcommandsOf(command).map(entryOf),
});

/** Each page links to those pages of `manual` that use its command. */
export async function commandsPart(manual: Page[]): Promise<Part> {
  const program = await createProgram({ io: quietIo(), finish: () => {} });
  // A command with no text of its own prints only the footer that all commands share.
  const footer = closingHelp(program.command("blank", { hidden: true }));
  const sharedFlags = await sharedFlagsPage();
  const url = urlOf(sourceOf(program));
  return {
    title: "Commands",
    url,
    summary: "Each aem command, with its flags and an example.",
    pages: [...withDescendants(program).map((command) => commandPage(command, footer, manual)), sharedFlags],
    sidebar: [
      { title: "Overview", url },
      linkTo(sharedFlags),
      ...Array.from(groupsOf(program), ([title, members]) => ({ title, children: members.map(entryOf) })),
    ],
  };
}
