// The SDK reference. TypeDoc writes it as Markdown, so that it shares the site's layout and search.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { Application, type TypeDocOptions } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import { blocks, link, table } from "./markdown-text.js";
import { type Link, linkTo, type Page, type Part, urlOf } from "./model.js";

/** Each package, with its entry in the one package `aem-sdk`. */
const ENTRIES = {
  helpers: "aem-sdk",
  definitions: "aem-sdk/definitions",
  simulator: "aem-sdk/simulator",
  client: "aem-sdk/client",
};
const PACKAGES = Object.keys(ENTRIES);
const INDEX = "docs/sdk/index.md";
/** TypeDoc's folders, with their headings in the sidebar. */
const KINDS = { functions: "Functions", classes: "Classes", variables: "Constants" };

/** TypeDoc writes `undefined` into a table's third column, even where the description gives the default. */
const UNSTATED_DEFAULT = /^(\|(?:(?:\\.|[^\\|\n])*\|){2}) `undefined` \|/gm;

/** What TypeDoc makes of `string & {}`, which ends a list of known values. */
const ANY_OTHER_TEXT = "`string` & `object`";

const moduleOf = (name: string): string => `docs/sdk/modules/_aem-sdk_${name}.md`;

async function writeMarkdown(out: string): Promise<void> {
  const options: TypeDocOptions & PluginOptions = {
    plugin: [import.meta.resolve("typedoc-plugin-markdown")],
    entryPointStrategy: "packages",
    entryPoints: PACKAGES.map((name) => join(root, "packages", name).replaceAll("\\", "/")),
    // The build has already checked the types.
    packageOptions: { entryPoints: ["src/index.ts"], disableSources: true, readme: "none", skipErrorChecking: true },
    name: "SDK reference",
    readme: "none",
    logLevel: "Warn",
    out,
    router: "kind",
    entryFileName: "index",
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useHTMLEncodedBrackets: true,
    expandParameters: true,
    pageTitleTemplates: { member: "{rawName}" },
    indexFormat: "table",
    parametersFormat: "table",
    classPropertiesFormat: "table",
    interfacePropertiesFormat: "table",
    propertyMembersFormat: "table",
    typeAliasPropertiesFormat: "table",
    typeDeclarationFormat: "table",
    tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
  };
  const typedoc = await Application.bootstrapWithPlugins(options);
  const project = await typedoc.convert();
  if (!project) throw new Error("TypeDoc could not read the packages.");
  await typedoc.generateOutputs(project);
}

function pageOf(folder: string, file: string): Page {
  const markdown = readFileSync(join(folder, file), "utf8")
    .replace(UNSTATED_DEFAULT, "$1 |")
    .replaceAll(ANY_OTHER_TEXT, "`string`");
  const title = /^# (.*)/.exec(markdown)?.[1]?.replace(/\\|\(\)$/g, "") ?? file;
  // A name of one word, such as `plan`, often means something else in the manual.
  const isDistinct = /^(functions|classes)\b/.test(file) && /[a-z][A-Z]/.test(title);
  return { source: `docs/sdk/${file.replaceAll("\\", "/")}`, title, markdown, ...(isDistinct && { symbol: title }) };
}

function indexPage(): Page {
  const rows = Object.entries(ENTRIES).map(([name, entry]) => [
    link(`\`@aem-sdk/${name}\``, urlOf(moduleOf(name))),
    `\`${entry}\``,
    JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8")).description,
  ]);
  const markdown = blocks(
    "# SDK reference",
    "This reference describes each function, class and type of the TypeScript library.",
    `Most programs start with ${link("`connect`", "sdk/functions/_aem-sdk_helpers.connect.html")}. It returns a ` +
      `${link("`Connection`", "sdk/interfaces/_aem-sdk_helpers.Connection.html")}, which has one method for each ` +
      "operation of the API. The workflows, such as `pauseTasks`, take that connection as their first argument.",
    "## Packages",
    "If you installed the one package `aem-sdk`, import from the name in the second column.",
    table(["Package", "In aem-sdk", "What it holds"], rows),
  );
  return { source: INDEX, title: "SDK reference", markdown };
}

/** The types are too many for the sidebar. Their package's page lists them. */
function entryOf(name: string, pages: Page[]): Link {
  const groups = Object.entries(KINDS).map(([folder, title]) => ({
    title,
    children: pages.filter(({ source }) => source.startsWith(`docs/sdk/${folder}/_aem-sdk_${name}.`)).map(linkTo),
  }));
  const children = groups.filter((group) => group.children.length > 0);
  return { title: `@aem-sdk/${name}`, url: urlOf(moduleOf(name)), children };
}

export async function sdkPart(scratch: string): Promise<Part> {
  const folder = join(scratch, "sdk");
  await writeMarkdown(folder);
  const packageOrder = ({ source }: Page): number => PACKAGES.findIndex((name) => source.includes(`_aem-sdk_${name}.`));
  const pages = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".md") && file !== "index.md")
    .map((file) => pageOf(folder, file))
    .sort((a, b) => packageOrder(a) - packageOrder(b) || a.title.localeCompare(b.title, "en"));
  return {
    title: "SDK",
    url: urlOf(INDEX),
    summary: "Each function and type of the TypeScript library.",
    pages: [indexPage(), ...pages],
    sidebar: [{ title: "Overview", url: urlOf(INDEX) }, ...PACKAGES.map((name) => entryOf(name, pages))],
  };
}
