// The downloads, and a page for each file or folder outside the manual that a page links to.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { linkedSources } from "./links.js";
import { readPage } from "./manual.js";
import { blocks, fenced, link, plain, table, tableSection } from "./markdown-text.js";
import { downloadOf, linkTo, type Page, type Part, urlOf } from "./model.js";

/** These are offered even if no page links to them. */
const OFFERED: Record<string, Record<string, string>> = {
  "API documents": {
    "openapi/aem.yaml": "The OpenAPI document, for mock servers, gateways and validators.",
    "openapi/aem.codegen.yaml": "The OpenAPI document for code generators. Each action is an operation of its own.",
    "openapi/aem.postman.json": "The Postman collection.",
  },
  "Schemas and alerts": {
    "packages/helpers/dist/schemas/aem.schema.json": "The JSON Schema of a project's `aem.json`.",
    "packages/helpers/dist/schemas/environment.schema.json": "The JSON Schema of a project's environment files.",
    "packages/cli/prometheus/alerts.yml": "Prometheus alert rules for `aem metrics`.",
  },
};
const INDEX = "docs/downloads/index.md";
/** A larger file is slow to highlight, and nobody reads it in a browser. */
const LARGEST_SHOWN_BYTES = 50_000;
/** Installs and builds leave these in the repository's folders. */
const NOT_SOURCE = /^(node_modules|dist|out|\..*)$/;

/** The `title` keeps the link apart from one to the file's page. */
const downloadLink = (text: string, source: string): string => `[${text}](</${downloadOf(source)}> "Download")`;

function filesIn(repository: string, folder: string): string[] {
  return readdirSync(join(repository, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => {
      const source = `${folder}/${entry.name}`;
      return entry.isDirectory() ? filesIn(repository, source) : [source];
    })
    .sort();
}

function folderPage(repository: string, source: string): Page {
  const rows = filesIn(repository, source).map((file) => [
    `[\`${posix.relative(source, file)}\`](<${posix.relative(posix.dirname(source), file)}>)`,
    downloadLink("Download", file),
  ]);
  return { source, title: source, markdown: blocks(`# ${plain(source)}`, table(["File", ""], rows)) };
}

function filePage(repository: string, source: string): Page {
  if (source.endsWith(".md")) return readPage(repository, source);
  const bytes = readFileSync(join(repository, source));
  const isShown = bytes.length <= LARGEST_SHOWN_BYTES && !bytes.includes(0);
  const name = posix.basename(source);
  const markdown = blocks(
    `# ${plain(name)}`,
    `${downloadLink(`Download ${plain(name)}`, source)} (${Math.ceil(bytes.length / 1000)} kB). In the repository, this file is \`${source}\`.`,
    isShown ? fenced(posix.extname(source).slice(1), bytes.toString()) : [],
  );
  return { source, title: source, markdown };
}

export interface Downloads {
  part: Part;
  /** The files to copy, by their paths in the repository. */
  files: string[];
}

export function downloads(repository: string, manual: Page[]): Downloads {
  const offered = Object.values(OFFERED).flatMap((group) => Object.keys(group));
  const isFile = (source: string): boolean => statSync(join(repository, source)).isFile();
  const pages = new Map(offered.map((source) => [source, filePage(repository, source)]));
  const follow = (page: Page): void => {
    for (const source of linkedSources(page)) {
      if (pages.has(source) || manual.some((other) => other.source === source)) continue;
      if (source.startsWith("..") || !existsSync(join(repository, source)))
        throw new Error(`${page.source} links to ${source}, which is not in the repository.`);
      const linked = isFile(source) ? filePage(repository, source) : folderPage(repository, source);
      pages.set(source, linked);
      follow(linked);
    }
  };
  for (const page of manual) follow(page);

  const files = [...pages.keys()].filter(isFile);
  const others = files.filter((source) => !offered.includes(source) && !source.endsWith(".md")).sort();
  const groups = Object.entries(OFFERED);
  const markdown = blocks(
    "# Downloads",
    "<!-- keywords: openapi swagger spec document postman collection schema -->",
    "Each file here is the same as the one in the repository.",
    ...groups.map(([heading, group]) =>
      tableSection(
        heading,
        ["File", "What it is"],
        Object.entries(group).map(([source, what]) => [downloadLink(`\`${posix.basename(source)}\``, source), what]),
      ),
    ),
    tableSection(
      "Files that the manual uses",
      ["File", ""],
      others.map((source) => [link(`\`${source}\``, urlOf(source)), downloadLink("Download", source)]),
    ),
  );
  const index = { source: INDEX, title: "Downloads", markdown };
  const sidebar = groups.map(([title, group]) => ({
    title,
    children: Object.keys(group).map((source) => ({ title: posix.basename(source), url: urlOf(source) })),
  }));
  const part = {
    title: "Downloads",
    url: urlOf(INDEX),
    summary: "The OpenAPI documents, the Postman collection and example files.",
    pages: [index, ...pages.values()],
    sidebar: [{ ...linkTo(index), title: "All files" }, ...sidebar],
  };
  return { part, files };
}
