import { expect, test } from "vitest";
import { deriveForGenerators } from "../src/documents/for-generators.js";
import { loadSource } from "../src/source.js";

const { info, paths, components } = deriveForGenerators(await loadSource());
const operations = Object.values(paths).flatMap(Object.values);
const operation = (id) => operations.find(({ operationId }) => operationId === id);

test("the document warns that strict validators call its paths equivalent", () => {
  expect(info.description).toMatch(/Strict validators call those paths equivalent.*aem\.yaml/s);
});

test("`server` keeps its name, and gets another in Go alone", () => {
  const named = operations.flatMap(({ parameters = [] }) => parameters).filter(({ name }) => name === "server");
  expect(new Set(named.map((parameter) => parameter["x-go-name"]))).toEqual(new Set(["serverName"]));
});

test.each(["exportAll", "exportTask", "exportAuditTrail"])("%s gives bytes first, and JSON without a schema", (id) => {
  expect(Object.entries(operation(id).responses[200].content)).toEqual([
    ["application/octet-stream", { schema: { type: "string", format: "binary" } }],
    ["application/JSON", {}],
  ]);
});

test.each(["importAll", "importTask"])("%s takes a free-form object, as released clients expect", (id) => {
  expect(operation(id).requestBody.content).toEqual({ "application/json": { schema: { type: "object" } } });
});

test("only Server requires $type", () => {
  const requiring = Object.entries(components.schemas).filter(([, { required }]) => required?.includes("$type"));
  expect(requiring.map(([name]) => name)).toEqual(["Server"]);
});
