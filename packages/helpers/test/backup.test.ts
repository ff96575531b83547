import { cpSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { backup, deploy, ensureStopped, getAcl, grantRole, restore } from "../src/index.js";
import { fileNameOf } from "../src/storage/file-name.js";
import { changedOrders, failure, NIGHTLY, ORDERS, SLOW, scratch, startEstate, summary } from "./support/estate.js";

function filesIn(dir) {
  const paths = readdirSync(dir, { recursive: true }).filter((path) => statSync(join(dir, path)).isFile());
  const describe = (path) => ({
    text: readFileSync(path, "utf8"),
    inode: statSync(path).ino,
    mode: statSync(path).mode & 0o777,
  });
  return Object.fromEntries(paths.map((path) => [path.replaceAll("\\", "/"), describe(join(dir, path))]));
}

test("writes private files without the password, and a second backup changes none", async () => {
  const { sim, aem, dir } = await startEstate();
  await backup(aem, { dir });
  const first = filesIn(dir);
  expect(Object.keys(first)).toEqual(
    expect.arrayContaining([
      "manifest.json",
      "servers/prod-1/export.json",
      "servers/prod-1/tasks/orders.json",
      "servers/compose-1/acl.json",
    ]),
  );
  expect(first["servers/prod-1/connection.json"].text).not.toContain("password");
  expect(new Set(Object.values(first).map(({ mode }) => mode))).toEqual(new Set([0o600]));
  sim.clock.advance(86_400_000);
  expect(Object.values(summary(await backup(aem, { dir })))).toEqual(Array(4).fill("unchanged"));
  expect(filesIn(dir)).toEqual(first);
});

test("removes a deleted task's file, and keeps the user's files and a failed server's", async () => {
  const { sim, aem, dir } = await startEstate();
  writeFileSync(join(dir, "notes.txt"), "mine");
  await backup(aem, { dir });
  const before = filesIn(dir);
  await aem.deleteTask(NIGHTLY);
  sim.setReachable("prod-2", false);
  expect(summary(await backup(aem, { dir }))).toMatchObject({ "prod-1": "done", "prod-2": "failed" });
  const after = filesIn(dir);
  expect(
    Object.keys(before)
      .filter((path) => before[path].text !== after[path]?.text)
      .sort(),
  ).toEqual(["manifest.json", "servers/prod-1/export.json", "servers/prod-1/tasks/nightly.json"]);
  sim.setReachable("prod-2", true);
  expect(summary(await restore(aem, { dir, server: "prod-2" }))).toEqual({ "prod-2": "unchanged" });
});

test("a backup killed while its files were moving into place is whole", async () => {
  const { aem, dir } = await startEstate();
  const next = scratch();
  await backup(aem, { dir });
  await aem.deleteTask(NIGHTLY);
  await backup(aem, { dir: next });
  cpSync(next, join(dir, ".staging"), { recursive: true });
  renameSync(join(dir, ".staging/servers/prod-1/export.json"), join(dir, "servers/prod-1/export.json"));
  expect(summary(await restore(aem, { dir, server: "prod-1" }))).toEqual({ "prod-1": "unchanged" });
  await backup(aem, { dir });
  expect(Object.keys(filesIn(dir)).sort()).toEqual(Object.keys(filesIn(next)).sort());
});

test("does not write over another manager's backup", async () => {
  const { aem, dir } = await startEstate();
  await backup({ ...aem, simulated: false, url: "https://localhost:8443/eu/api/v1" }, { dir });
  for (const other of [aem, { ...aem, simulated: false, url: "https://localhost:9443/eu/api/v1" }]) {
    await expect(backup(other, { dir })).rejects.toThrow("written for localhost:8443/eu,");
  }
});

test("any name gives a safe file name, distinct in any letter case", () => {
  const names = fc.oneof(
    fc.string({ unit: "binary", maxLength: 300 }),
    fc.constantFrom("con", "CON", "nul.txt", "a.", "A", "a", "..", "a/b", "a_b", "-rf"),
  );
  const distinct = fc.property(fc.uniqueArray(names), (list) => {
    const files = list.map((name) => fileNameOf(name).toLowerCase());
    expect(new Set(files).size).toBe(list.length);
    for (const file of files) expect(file).toMatch(/^(?!(con|nul)$|-)[\w~-]{1,50}$/);
  });
  fc.assert(distinct, { seed: 1 });
});

test("restores what differs while other tasks run, and the ACL on request", async () => {
  const { aem, dir, applied } = await startEstate(SLOW);
  await backup(aem, { dir });
  await aem.deleteTask(NIGHTLY);
  await grantRole(aem, { server: "prod-1", user: "SIM\\new", role: "Admin" });
  expect(summary(await restore(aem, { dir, server: "prod-1" }, { dryRun: true }))).toEqual({ nightly: "planned" });
  await restore(aem, { dir, server: "prod-1" }, { withAcl: true });
  expect(applied().slice(2)).toEqual(["importAll prod-1", "deleteServerAcl prod-1"]);
  expect([(await aem.getTaskDetails(NIGHTLY)).state, await getAcl(aem, { server: "prod-1" })]).toEqual([
    "STOPPED",
    null,
  ]);
});

test("restores one task once it is stopped, also from a redacted backup, but never redacted secrets", async () => {
  const { aem, dir } = await startEstate();
  await backup(aem, { dir });
  await backup(aem, { dir }, { redact: true });
  expect(JSON.stringify(filesIn(dir))).not.toContain("{ZA");
  await deploy(aem, { server: "prod-1", definition: await changedOrders(aem) }, { journal: join(scratch(), "j") });
  await expect(restore(aem, { dir, ...ORDERS })).rejects.toThrow("Stop or pause these tasks on prod-1 first: orders");
  await ensureStopped(aem, ORDERS);
  expect(await failure(restore(aem, { dir, server: "prod-1" }))).toMatchObject({ code: "SECRETS_REDACTED" });
  await restore(aem, { dir, ...ORDERS });
  expect(await aem.exportTask(ORDERS)).not.toContain("RETURNS");
});

test.each([
  ["servers/test-1/export.json", (text) => text.replace("COUPONS", "OTHER"), "BACKUP_DAMAGED"],
  ["manifest.json", (text) => text.replace("servers/test-1/acl.json", "servers/../../acl.json"), "INVALID_FILE"],
  ["servers/test-1/export.json", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`, undefined],
])("checks a stored version 1 backup in which %s was changed", async (path, change, code) => {
  const { aem, dir, applied } = await startEstate();
  cpSync(new URL("fixtures/backup-v1", import.meta.url), dir, { recursive: true });
  writeFileSync(join(dir, path), change(readFileSync(join(dir, path), "utf8")));
  await aem.deleteTask({ server: "test-1", task: "orders" });
  expect((await restore(aem, { dir }).catch((error) => error)).code).toBe(code);
  expect(applied().includes("importAll test-1")).toBe(!code);
});
