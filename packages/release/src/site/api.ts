// The API reference. Redocly draws it, and the site's layout goes around it.
import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { deriveReference } from "@aem-sdk/codegen/reference";
import { listOperations, loadSource } from "@aem-sdk/codegen/source";
import type { Part } from "./model.js";
import type { Section } from "./theme/section.js";

export const API: Part = {
  title: "API",
  url: "api/index.html",
  summary: "Each operation of the REST API, with its requests and replies.",
  pages: [],
  sidebar: [],
};

export interface ApiReference {
  head: string;
  body: string;
  /** Redoc draws an operation only when a reader comes near it, so the search cannot read them from the page. */
  sections: Section[];
}

type Document = ReturnType<typeof deriveReference>;

/** As `--site-header` in site.css. */
const HEADER_HEIGHT_PX = 56;
const DIVIDER = "<!-- body -->";
// Redoc fetches one thing, its logo. Its name in plain letters keeps the credit without a request.
const CREDIT =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 16"><text y="13" font-family="sans-serif" font-size="14" fill="gray">Redocly</text></svg>';

async function runRedocly(document: Document, scratch: string): Promise<string> {
  writeFileSync(join(scratch, "api.json"), JSON.stringify(document));
  writeFileSync(join(scratch, "api.hbs"), `{{{redocHead}}}${DIVIDER}{{{redocHTML}}}`);
  const redocly = join(dirname(createRequire(import.meta.url).resolve("@redocly/cli/package.json")), "bin/cli.js");
  const options = JSON.stringify({ scrollYOffset: HEADER_HEIGHT_PX });
  await promisify(execFile)(
    process.execPath,
    [redocly, "build-docs", "api.json", "-o", "api.html", "-t", "api.hbs", "--inlineBundle", "--openapi", options],
    { cwd: scratch, env: { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" } },
  );
  return (
    readFileSync(join(scratch, "api.html"), "utf8")
      .replace(/https:\/\/cdn\.redoc\.ly\/redoc\/logo[\w-]*\.svg/g, `data:image/svg+xml;base64,${btoa(CREDIT)}`)
      // Until its script has run, Redoc's links start at the host's root.
      .replace(/(<a [^<>]*href=")\//g, "$1#/")
  );
}

const withoutMarks = (markdown = ""): string =>
  markdown
    .replace(/```.*?```|[`*]|^(- |#+ )/gms, "")
    .replace(/\s+/g, " ")
    .trim();

function sectionsOf(document: Document): Section[] {
  const [overview, generalErrors] = document.info.description.split("## General errors");
  const meanings = document.components.schemas.ErrorCode?.["x-enumDescriptions"] ?? {};
  const section = (route: string, title: string, text: string): Section => ({
    part: API.title,
    page: `${API.url}#/${route}`,
    anchor: "",
    title,
    heading: "",
    text: withoutMarks(text),
  });
  const operations = listOperations(document).map(({ id, method, key, parameters, facts, source }) => {
    const lines = [
      `${method.toUpperCase()} ${key}`,
      source.description,
      ...parameters.map(({ name, description }) => `${name}: ${description}`),
      ...facts.errors.map((code) => `${code}: ${meanings[code]}`),
    ];
    const route = `${source.tags[0]}/${id}`.toLowerCase();
    return { ...section(route, id, lines.join("\n")), heading: source.summary };
  });
  return [
    section("", "API reference", `${document.info.title}. ${overview}`),
    section("section/general-errors", "General errors", generalErrors ?? ""),
    ...operations,
  ];
}

export async function apiReference(scratch: string): Promise<ApiReference> {
  const document = deriveReference(await loadSource());
  const [head = "", body = ""] = (await runRedocly(document, scratch)).split(DIVIDER);
  return { head, body, sections: sectionsOf(document) };
}
