import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { deriveForGenerators } from "../src/documents/for-generators.js";
import { deriveStandard } from "../src/documents/standard.js";
import { generate } from "../src/generate.js";
import { listOperations, loadSource, root } from "../src/source.js";

const source = await loadSource();
const TASK = "/servers/{server}/tasks/{task}";

test.each(Object.entries(await generate(source)))("%s is what `pnpm generate` writes", (path, text) => {
  expect(readFileSync(root + path, "utf8") === text, "it is stale").toBe(true);
});

test("the source and both documents pass the linter, examples included", () => {
  const env = { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" };
  const lint = () =>
    execFileSync(process.execPath, ["node_modules/@redocly/cli/bin/cli.js", "lint"], {
      cwd: `${root}openapi`,
      env,
      stdio: "pipe",
    });
  expect(lint).not.toThrow();
});

test("the source has 48 operations, 27 of them in release 6.5", () => {
  const operations = listOperations(source);
  expect(operations).toHaveLength(48);
  expect(operations.filter(({ facts }) => facts.since === "6.5")).toHaveLength(27);
});

test("an error code that is not described stops generation", () => {
  const broken = structuredClone(source);
  broken.paths["/login"].get["x-aem"].errors.push("AEM_TYPO");
  expect(() => listOperations(broken)).toThrow("login lists AEM_TYPO");
});

describe("the standard document", () => {
  const { paths } = deriveStandard(source);
  const parameter = (operation, name) => operation.parameters.find((one) => one.name === name);

  test("merges the actions of a route into one enum", () => {
    expect(Object.keys(paths).join()).not.toContain("?");
    expect(parameter(paths[TASK].post, "action")).toMatchObject({
      required: true,
      schema: { enum: ["run", "stop", "delete", "import", "delete_old_change_data", "clone"] },
    });
  });

  test("requires only what every merged operation requires", () => {
    expect(parameter(paths[TASK].get, "action").required).toBe(false);
    expect(parameter(paths[TASK].post, "option").required).toBe(false);
    expect(parameter(paths[`${TASK}/tables`].post, "table").required).toBe(true);
    expect(paths[TASK].post.requestBody.required).toBe(false);
  });
});

describe("the document for generators", () => {
  const { paths, components } = deriveForGenerators(source);

  test("keeps one operation for each call, with a one-value action", () => {
    expect(Object.values(paths).flatMap(Object.values)).toHaveLength(48);
    const { parameters } = paths["/servers/{server}/tasks/{task_to_run}"].post;
    expect(parameters.map(({ name }) => name)).toEqual(["server", "task_to_run", "action", "option", "timeout"]);
    expect(parameters[2]).toMatchObject({ required: true, schema: { $ref: "#/components/schemas/RunAction" } });
    expect(components.schemas.RunAction.enum).toEqual(["run"]);
  });

  test("opens the enums of replies and keeps those of requests", () => {
    expect(components.schemas.TaskState.enum).toBeUndefined();
    expect(components.schemas.RunOption.enum).toContain("RELOAD_TARGET");
  });

  test("flattens a union to what all its variants require, with $type first", () => {
    const { properties, required } = components.schemas.TaskDetails;
    expect(Object.keys(properties)).toEqual(expect.arrayContaining(["project", "cdc_latency"]));
    expect(required).not.toContain("project");
    expect(Object.keys(components.schemas.Server.properties)[0]).toBe("$type");
  });
});
