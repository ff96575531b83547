import { cpSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { backup, deploy, ensureStopped, getAcl, grantRole, restore, updateServer } from "../src/index.js";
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
  await backup(aem, { dir }, { redact: true, force: true });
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
  ["servers/test-1/export.json", (text) => `${text}\r\n`, undefined],
  ["servers/test-1/acl.json", (text) => text.trimEnd(), undefined],
])("checks a stored version 1 backup in which %s was changed", async (path, change, code) => {
  const { aem, dir, applied } = await startEstate();
  cpSync(new URL("fixtures/backup-v1", import.meta.url), dir, { recursive: true });
  writeFileSync(join(dir, path), change(readFileSync(join(dir, path), "utf8")));
  await aem.deleteTask({ server: "test-1", task: "orders" });
  expect((await restore(aem, { dir }).catch((error) => error)).code).toBe(code);
  expect(applied().includes("importAll test-1")).toBe(!code);
});

const PROD_1 = { servers: ["prod-1"] };
const errorsOf = ({ outcomes }) => outcomes.flatMap(({ error }) => error?.code ?? []);

/** A connection whose exports lose what `change` takes out of their body. */
const withExport = (aem, change) => ({
  ...aem,
  async exportAll(args) {
    const document = JSON.parse(await aem.exportAll(args));
    change(document["cmd.replication_definition"]);
    return JSON.stringify(document);
  },
});

describe("a good backup is kept", () => {
  test.each([
    ["an empty export", ({ aem }) => withExport(aem, (body) => Object.assign(body, { tasks: [], databases: [] }))],
    ["an export without one task", ({ aem }) => withExport(aem, (body) => body.tasks.pop())],
    ["an export without one endpoint", ({ aem }) => withExport(aem, (body) => body.databases.pop())],
    ["an empty task list", ({ aem }) => ({ ...aem, getTaskList: async () => ({ taskList: [] }) })],
    [
      "an export that is not found",
      ({ sim, aem }) => sim.injectFault({ kind: "refuse", code: "AEM_TASK_NOT_FOUND", on: "exportAll" }) ?? aem,
    ],
  ])("after %s, even when forced", async (_, spoil) => {
    const estate = await startEstate();
    const { aem, dir } = estate;
    await backup(aem, { dir, ...PROD_1 });
    const before = filesIn(dir);
    const report = await backup(spoil(estate), { dir, ...PROD_1 }, { force: true });
    expect([report.ok, summary(report), filesIn(dir)]).toEqual([false, { "prod-1": "failed" }, before]);
  });

  test("when the server has lost all its tasks, or then its endpoints, unless forced", async () => {
    const { aem, dir } = await startEstate();
    const what = { dir, servers: ["test-1"] };
    await backup(aem, what);
    const before = filesIn(dir);
    await aem.deleteTask({ server: "test-1", task: "orders" });
    expect([errorsOf(await backup(aem, what)), filesIn(dir)]).toEqual([["WOULD_LOSE_DATA"], before]);
    expect((await backup(aem, what, { force: true })).outcomes[0].message).toContain("tasks removed: orders");
    expect((await backup(aem, what)).ok).toBe(true);
    for (const endpoint of ["Shop Oracle", "warehouse"]) await aem.deleteEndpoint({ server: "test-1", endpoint });
    expect(errorsOf(await backup(aem, what))).toEqual(["WOULD_LOSE_DATA"]);
  });

  test("from a redacted one, also when its manifest is gone", async () => {
    const { aem, dir } = await startEstate();
    await backup(aem, { dir });
    renameSync(join(dir, "manifest.json"), join(dir, "moved.json"));
    const before = filesIn(dir);
    expect(await failure(backup(aem, { dir }, { redact: true }))).toMatchObject({ code: "WOULD_LOSE_DATA" });
    expect(filesIn(dir)).toEqual(before);
  });

  test("but a redacted one can be renewed", async () => {
    const { aem, dir } = await startEstate();
    await backup(aem, { dir }, { redact: true });
    await aem.deleteTask(NIGHTLY);
    expect(summary(await backup(aem, { dir }, { redact: true }))["prod-1"]).toBe("done");
  });
});

test("an unmonitored server is skipped, which fails only when no other is saved", async () => {
  const { aem, dir } = await startEstate();
  await updateServer(aem, { server: "test-1", set: { monitored: false } });
  const some = await backup(aem, { dir });
  expect([some.ok, summary(some)["test-1"]]).toEqual([true, "skipped"]);
  expect(errorsOf(await backup(aem, { dir, servers: ["test-*"] }))).toEqual(["NOT_MONITORED"]);
});

test("names a saved server that the manager does not list", async () => {
  const { aem, dir } = await startEstate();
  await backup(aem, { dir });
  await aem.deleteServer({ server: "test-1" });
  expect((await backup(aem, { dir })).warnings).toEqual([expect.stringContaining("test-1 was not backed up")]);
});

describe("ACLs and tags", () => {
  const SCOPES = [
    NIGHTLY,
    { server: "prod-1", endpoint: "warehouse" },
    { server: "prod-1", all: "tasks" },
    { server: "prod-1", all: "endpoints" },
  ];
  const grant = (aem, scope, user = "SIM\\night") => grantRole(aem, { ...scope, user, role: "Operator" });
  const aclsOf = (aem) => Promise.all([...SCOPES, ORDERS].map((scope) => getAcl(aem, scope)));

  test("come back, or are reported as lost", async () => {
    const { aem, dir } = await startEstate(SLOW);
    for (const scope of SCOPES) await grant(aem, scope);
    const saved = await aclsOf(aem);
    await backup(aem, { dir, ...PROD_1 });
    await aem.deleteTask(NIGHTLY);
    for (const scope of [...SCOPES.slice(1), ORDERS]) await grant(aem, scope, "SIM\\later");
    const changed = await Promise.all(SCOPES.slice(1).map((scope) => getAcl(aem, scope)));

    const plan = await restore(aem, { dir }, { dryRun: true, withAcl: true });
    expect(plan.outcomes.filter(({ message }) => message.startsWith("ACL of"))).toHaveLength(5);
    expect((await restore(aem, { dir }, { dryRun: true })).warnings).toContainEqual(
      expect.stringContaining("had an ACL of their own: nightly"),
    );
    const one = await restore(aem, { dir, task: "nightly" }, { withAcl: true });
    expect([one.ok, (await aclsOf(aem)).slice(0, 4)]).toEqual([true, [saved[0], ...changed]]);
    expect(one.warnings).toContainEqual(expect.stringContaining("prod-1/nightly lacks its tags finance"));
    expect([(await restore(aem, { dir }, { withAcl: true })).ok, await aclsOf(aem)]).toEqual([true, saved]);
  });

  test("an ACL that cannot be read is a failure, and keeps its saved value or stays unknown", async () => {
    const { sim, aem, dir } = await startEstate();
    const fresh = scratch();
    await grant(aem, NIGHTLY);
    await backup(aem, { dir, ...PROD_1 });
    const before = filesIn(dir);
    const on = ({ operation, params }) => operation === "getTaskAcl" && params.task === "nightly";
    sim.injectFault({ kind: "refuse", on, times: 2 });
    expect([summary(await backup(aem, { dir, ...PROD_1 })).nightly, filesIn(dir)]).toEqual(["failed", before]);
    expect(summary(await backup(aem, { dir: fresh, ...PROD_1 }))).toEqual({ "prod-1": "done", nightly: "failed" });
    expect(errorsOf(await restore(aem, { dir: fresh }, { withAcl: true }))).toEqual(["BACKUP_INCOMPLETE"]);
    expect(await getAcl(aem, NIGHTLY)).not.toBeNull();
  });

  test("an older manager is backed up without them, never over saved ones, and cannot take them", async () => {
    const [old, current] = [await startEstate({ release: "2023.5" }), await startEstate()];
    expect((await backup(old.aem, { dir: old.dir })).ok).toBe(true);
    const { dir } = current;
    await grant(current.aem, NIGHTLY);
    await backup(current.aem, { dir, ...PROD_1 });
    expect(errorsOf(await backup(old.aem, { dir, ...PROD_1 }))).toEqual(["WOULD_LOSE_DATA"]);
    expect(summary(await restore(old.aem, { dir, task: "nightly" }, { withAcl: true }))).toEqual({ nightly: "failed" });
  });

  test("a refusal by a new manager is not taken for an old release", async () => {
    const { sim, aem, dir } = await startEstate();
    sim.injectFault({ kind: "refuse", on: "getTasksCollectionAcl", times: 2 });
    expect(errorsOf(await backup(aem, { dir, ...PROD_1 }))).toEqual(["SIMULATED_FAULT"]);
  });

  test("a version 1 backup leaves a task's ACL alone, and the next backup makes it version 2", async () => {
    const { aem, dir } = await startEstate();
    const task = { server: "test-1", task: "orders" };
    cpSync(new URL("fixtures/backup-v1", import.meta.url), dir, { recursive: true });
    await grant(aem, task);
    const acl = await getAcl(aem, task);
    const { warnings } = await restore(aem, { dir }, { withAcl: true });
    expect(warnings).toContainEqual(expect.stringContaining("holds no ACLs of tasks"));
    expect((await backup(aem, { dir, ...PROD_1 })).ok).toBe(true);
    expect(JSON.parse(filesIn(dir)["manifest.json"].text).version).toBe(2);
    expect([(await restore(aem, { dir, server: "test-1" }, { withAcl: true })).ok, await getAcl(aem, task)]).toEqual([
      true,
      acl,
    ]);
  });

  test("a stored version 2 backup restores a task with its ACL", async () => {
    const { aem, dir } = await startEstate();
    cpSync(new URL("fixtures/backup-v2", import.meta.url), dir, { recursive: true });
    await aem.deleteTask(NIGHTLY);
    const { warnings } = await restore(aem, { dir, task: "nightly" }, { withAcl: true });
    expect((await getAcl(aem, NIGHTLY)).operator_role.users).toEqual([{ name: "SIM\\night" }]);
    expect(warnings).toContainEqual(expect.stringContaining("tags finance"));
  });
});

test("a second backup into a folder that is in use is refused, and the first one is whole", async () => {
  const { aem, dir } = await startEstate();
  const what = { dir, servers: ["prod-1"] };
  let second: unknown;
  const exportAll = async (...args) => {
    second ??= await backup(aem, what).catch((error) => error);
    return aem.exportAll(...args);
  };
  expect([await backup({ ...aem, exportAll }, what), second]).toMatchObject([{ ok: true }, { code: "FILE_LOCKED" }]);
});
