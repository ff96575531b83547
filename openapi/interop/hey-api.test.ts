import { execFile } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createClient } from "@hey-api/openapi-ts";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { startSimulator } from "../../packages/simulator/dist/index.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const out = here("hey-api/out");

beforeAll(async () => {
  rmSync(out, { recursive: true, force: true });
  await createClient({
    input: here("../aem.codegen.yaml"),
    output: join(out, "client"),
    logs: { level: "silent", file: false },
  });
  cpSync(here("hey-api/check.ts"), join(out, "check.ts"));
});

test("hey-api's type for an export fits all that the client can return", async () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = "--noEmit --strict --skipLibCheck --module preserve --target es2023 --types node".split(" ");
  const compiled = promisify(execFile)(process.execPath, [tsc, ...flags, "check.ts"], { cwd: out });
  expect(await compiled.catch(({ stdout }) => stdout)).toEqual({ stdout: "", stderr: "" });
});

test("hey-api parses an export by default, and round-trips it byte for byte as text", async () => {
  const sim = await startSimulator({ http: true, frozenClock: true });
  onTestFinished(sim.close);
  const { roundTrip } = await import(join(out, "check.ts"));
  const { parsed, text } = await roundTrip(sim, readFileSync(here("fixtures/nightly.json"), "utf8"));
  expect(parsed).not.toBeInstanceOf(Blob);
  expect(parsed).toEqual(JSON.parse(text));
  expect(text).toMatch(/東京.*9007199254740993/s);
});
