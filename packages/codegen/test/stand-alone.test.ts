// What a reader needs who has only a shipped document, or sees one description of it in an editor.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { loadSource, root } from "../src/source.js";

const source = await loadSource();
const shipped = (file) => parse(readFileSync(`${root}openapi/${file}`, "utf8"));
const operationsOf = ({ paths }) => Object.values(paths).flatMap(Object.values);

/** Every object in a document with its path, but for the data in examples. */
function nodesOf(node, path = "") {
  if (typeof node !== "object" || node === null) return [];
  const children = Object.entries(node).filter(([key]) => key !== "example" && key !== "examples");
  return [[path, node], ...children.flatMap(([key, child]) => nodesOf(child, `${path}/${key}`))];
}

const propertiesOf = (document) => nodesOf(document).filter(([path]) => /\/properties\/[^/]+$/.test(path));

describe.each(["aem.yaml", "aem.codegen.yaml"])("%s", (file) => {
  const document = shipped(file);

  test("gives every operation a default response for a gateway's page", () => {
    for (const { responses } of operationsOf(document))
      expect(responses.default).toEqual({ $ref: "#/components/responses/Unexpected" });
    expect(document.components.responses.Unexpected.description).toContain("HTML");
  });

  test("names the errors that any call can give, in the introduction and in the refusal", () => {
    for (const code of source["x-general-errors"]) {
      expect(document.info.description).toMatch(new RegExp(`^- \`${code}\`: [A-Z]`, "m"));
      expect(document.components.responses.Refused.description).toContain(code);
    }
  });

  test("marks each password as one", () => {
    const passwords = propertiesOf(document).filter(([path]) => /password$/i.test(path));
    expect(new Set(passwords.map(([, { format }]) => format))).toEqual(new Set(["password"]));
  });

  test("describes each property and gives it an example, or refers to a schema that does", () => {
    const properties = propertiesOf(document).filter(([, { $ref }]) => !$ref);
    const isComplete = ({ description, example, items }) => description && (example !== undefined || items?.$ref);
    expect(properties.length).toBeGreaterThan(150);
    expect(properties.filter(([, property]) => !isComplete(property)).map(([path]) => path)).toEqual([]);
  });

  test("has a curl and a TypeScript sample for each of the 48 calls", () => {
    const samples = operationsOf(document).flatMap((operation) => operation["x-codeSamples"]);
    const distinct = (language) => new Set(samples.filter(({ lang }) => lang === language).map((one) => one.source));
    expect([distinct("Shell").size, distinct("TypeScript").size]).toEqual([48, 48]);
  });
});

test("every description is a sentence that does not lean on the text beside it", () => {
  const texts = nodesOf(source).flatMap(([, node]) => [
    ...(typeof node.description === "string" ? [node.description] : []),
    ...Object.values(node["x-enumDescriptions"] ?? {}),
  ]);
  const leans =
    /^(It|Its|They|Same|Also)\b|\b(those|these two|above|the former|the latter|as for|until then|the manager)\b/i;
  const standsAlone = (text) => text.split(/\s+/).length >= 5 && /\.\s*$/.test(text) && !leans.test(text);
  expect(texts.length).toBeGreaterThan(400);
  expect(texts.filter((text) => !standsAlone(text))).toEqual([]);
});

test("the standard document keeps its released operation ids", () => {
  const released = readFileSync(new URL("fixtures/released-operation-ids.txt", import.meta.url), "utf8");
  const ids = operationsOf(shipped("aem.yaml")).map(({ operationId }) => operationId);
  expect(ids).toEqual(expect.arrayContaining(released.trim().split("\n")));
});
