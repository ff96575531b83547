import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readDefinitions } from "../src/index.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const project = join(root, "examples/project");
const backup = join(root, "packages/helpers/test/fixtures/backup-v2");
const sample = (name) => join(root, "packages/definitions/test/fixtures", name);
const tasksOf = async (source) =>
  (await readDefinitions(source)).servers.map(({ server, definition }) => [
    server,
    definition.tasks.map(({ name }) => name),
  ]);

test("a project with environments is read as it is, or as one environment sees it", async () => {
  expect(await tasksOf({ path: project })).toEqual([["test-1", ["orders"]]]);
  expect(await tasksOf({ path: project, env: "prod" })).toEqual([["prod-1", ["orders"]]]);
});

test("a backup names its servers, and a single file does not", async () => {
  expect(await tasksOf({ path: backup })).toContainEqual([
    expect.any(String),
    expect.arrayContaining([expect.any(String)]),
  ]);
  expect(await tasksOf({ path: sample("task.json") })).toEqual([[undefined, [expect.any(String)]]]);
});

test.each([
  [{ path: join(root, "nothing") }, /nothing: there is no such file or folder/],
  [{ path: join(root, "examples") }, /is no project and no backup/],
  [{ path: sample("task-broken.json") }, /task-broken\.json: .*line \d+/],
  [{ path: sample("overlay-v1.json") }, /overlay-v1\.json: This is not a definition/],
  [{ path: backup, env: "prod" }, /Only a project has environments/],
  [{ path: project, env: "prd" }, /prod/],
  [{ dir: project }, /not "dir"/],
])("%j is refused", async (source, message) => {
  await expect(readDefinitions(source)).rejects.toThrow(message);
});
