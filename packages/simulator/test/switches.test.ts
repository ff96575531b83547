import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { BEHAVIOURS, startSimulator } from "../src/index.js";
import { BODY, codeOf, exported, ORDERS, reimport, start, TEST } from "./support.js";

const RESUME = { option: "RESUME_PROCESSING" };

describe("setting the switches", () => {
  test("the manual's table has every switch with its description", () => {
    const manual = readFileSync(new URL("../../../docs/reference/simulator.md", import.meta.url), "utf8");
    const section = manual.split("\n## ").find((text) => text.startsWith("Server behaviours"));
    const rows = [...section.matchAll(/^\| `(\w+)` \| (.*?) \|/gm)].map(([, name, text]) => [name, text]);
    expect(rows).toEqual(Object.entries(BEHAVIOURS));
  });

  test.each([
    [{ freshCipherText: true }, /no behaviour "freshCipherText".*freshCiphertext/],
    [{ toString: true }, /no behaviour "toString"/],
    [{ runAndStopWait: "false" }, /true or false/],
    [{ badPasswordReply: "302" }, /redirect, sign-in-page, bare-500/],
    [{ importAddsKeys: ["a"] }, /dotted paths/],
    [{ importAddsKeys: { "a..b": 1 } }, /dotted paths/],
    ["every", /"all".*exportOmitsDefaults/],
  ])("%j is refused with the right choices", async (behaviours, message) => {
    const error = await startSimulator({ http: true, behaviours }).catch((error) => error);
    expect(error).toBeInstanceOf(RangeError);
    expect(error.message).toMatch(message);
    const { sim } = await start();
    expect(() => sim.setBehaviours(behaviours)).toThrow(message);
  });

  test('"all" turns the switches on, and setBehaviours changes only those that it names', async () => {
    const { sim, aem } = await start({ behaviours: "all" });
    sim.failTask(ORDERS, { recovering: true });
    expect((await aem.getTaskDetails(ORDERS)).state).toBe("STOPPED");
    sim.setBehaviours({ restartShowsStopped: false, standbyOpensLate: undefined });
    expect((await aem.getTaskDetails(ORDERS)).state).toBe("RECOVERY");
    expect((await aem.testEndpoint({ ...ORDERS, endpoint: "Shop Oracle__Secondary" })).status).toBe("ERROR");
  });
});

describe("imports and exports", () => {
  test("exportOmitsDefaults leaves out defaults, and keeps other values", async () => {
    const { sim, aem } = await start({ behaviours: { exportOmitsDefaults: true } });
    const settings = {
      full_load_sub_tasks: 5,
      sorter_settings: { transaction_consistency_timeout: 601 },
      target_settings: { handle_truncate_ddl: true, handle_drop_ddl: false, truncate_table_if_exists: false },
    };
    const { tasks } = await reimport(aem, (task) => Object.assign(task, { task_settings: settings }));
    const kept = { sorter_settings: settings.sorter_settings, target_settings: { handle_drop_ddl: false } };
    expect(tasks[0].task_settings).toEqual(kept);
    expect(JSON.parse(await aem.exportAll(TEST))[BODY].tasks[0].task_settings).toEqual(kept);
    sim.setBehaviours({ exportOmitsDefaults: false });
    expect((await exported(aem)).tasks[0].task_settings).toEqual(settings);
  });

  test("importAddsKeys adds the two known keys", async () => {
    const { sim, aem } = await start();
    expect(JSON.stringify(await reimport(aem))).not.toMatch(/sub_char|artifacts/);
    sim.setBehaviours({ importAddsKeys: true });
    expect((await reimport(aem)).tasks[0].task_settings).toMatchObject({
      target_settings: { default_schema: "LANDING", artifacts_cleanup_enabled: false },
      common_settings: { sub_char: 0 },
    });
  });

  test("importAddsKeys adds a test's own keys, and overwrites nothing", async () => {
    const importAddsKeys = { "loggers.SORTER": "INFO", "task.source_name": "other", "task.name.first": 1 };
    const { aem } = await start({ behaviours: { importAddsKeys } });
    expect((await reimport(aem)).tasks[0]).toMatchObject({
      loggers: { SORTER: "INFO" },
      task: { name: "orders", source_name: "Shop Oracle" },
    });
  });

  test.each([
    [false, ["NEW", "ORDERS"]],
    [true, ["NEW", "ORDERS", "ORDER_LINES", "PRICE$HISTORY", "COUPONS", "LOG_1", "LOG_2"]],
  ])("with importMergesTables %s, an import leaves %j", async (importMergesTables, left) => {
    const { aem } = await start({ behaviours: { importMergesTables } });
    const shop = (...names) => names.map((name) => ({ owner: "SHOP", name }));
    await reimport(aem, ({ source }) => Object.assign(source.source_tables, { included_pattern: shop("LOG_%") }));
    await reimport(aem, ({ source }) => {
      source.source_tables = { explicit_included_tables: shop("NEW", "ORDERS") };
    });
    expect((await aem.getTableList(TEST)).tablelist.map(({ table }) => table)).toEqual(left);
  });

  test.each([
    [false, 2],
    [true, 5],
  ])("with freshCiphertext %s, four writes of a secret leave %i ciphertexts", async (freshCiphertext, count) => {
    const { aem } = await start({ behaviours: { freshCiphertext } });
    const password = async () => (await exported(aem)).databases[0].db_settings.password;
    const patch = (key, value) =>
      aem.patchEndpoint({
        ...TEST,
        endpoint: "Shop Oracle",
        body: [{ op: "add", path: `/db_settings/${key}`, value }],
      });
    const seen = [await password()];
    for (const write of [
      () => reimport(aem),
      () => reimport(aem, (_, { databases }) => Object.assign(databases[0].db_settings, { password: "new" })),
      () => patch("password", "new"),
      () => patch("password", seen.at(-1)),
    ]) {
      await write();
      seen.push(await password());
    }
    expect(new Set(seen.filter((text) => /^\{ZA[0-9A-F]+\}$/.test(text))).size).toBe(count);
    await patch("username", "other");
    expect(await password()).toBe(seen.at(-1));
  });

  test.each([
    [undefined, 2, "AEM_ENDPOINT_IS_IN_USE"],
    [false, 3, "accepted"],
  ])("with endpointNamesIgnoreCase %s, importing Warehouse leaves %i endpoints", async (value, count, deletion) => {
    const { aem } = await start({ behaviours: { endpointNamesIgnoreCase: value } });
    const databases = [{ ...(await exported(aem)).databases[1], name: "Warehouse" }];
    await aem.importAll({ ...TEST, body: JSON.stringify({ [BODY]: { databases } }) });
    expect((await aem.getEndpointList(TEST)).endpointList).toHaveLength(count);
    expect(await codeOf(aem.deleteEndpoint({ ...TEST, endpoint: "Warehouse" }))).toBe(deletion);
    expect((await aem.testEndpoint({ ...TEST, endpoint: "warehouse" })).status).toBe("CONNECTED");
  });

  test("importAllAcceptsRunning replaces a running task, which importTask still refuses", async () => {
    const { sim, aem } = await start();
    const args = { ...ORDERS, body: await aem.exportTask(TEST) };
    expect(await codeOf(aem.importAll(args))).toBe("AEM_TASK_NOT_IMPORTABLE");
    sim.setBehaviours({ importAllAcceptsRunning: true });
    expect(await codeOf(aem.importTask(args))).toBe("AEM_TASK_NOT_IMPORTABLE");
    await aem.importAll(args);
    expect([sim.taskState(ORDERS), (await aem.getTableList(ORDERS)).tablelist.length]).toEqual(["RUNNING", 4]);
  });
});

describe("runAndStopWait", () => {
  const behaviours = { runAndStopWait: true };
  const SWITCH = { server: "prod-1", endpoint: "Shop Oracle", configuration: "Secondary" };
  const statesAfter = (sim, ...steps) => steps.map((ms) => sim.clock.advance(ms) ?? sim.taskState(ORDERS));

  test("a reply comes when the real state is reached, while the reported state lags", async () => {
    const { sim, aem } = await start({ behaviours, stopDelayMs: 5000, startDelayMs: 2000, stateLagMs: 30_000 });
    const began = sim.clock.now();
    expect([(await aem.stopTask(ORDERS)).state, sim.clock.now() - began]).toEqual(["STOPPED", 5000]);
    expect([(await aem.runTask({ ...ORDERS, ...RESUME })).state, sim.clock.now() - began]).toEqual(["RUNNING", 7000]);
    const shown = [];
    for (const ms of [0, 23_000, 5000, 2000]) {
      sim.clock.advance(ms);
      shown.push((await aem.getTaskDetails(ORDERS)).state);
    }
    expect(shown).toEqual(["RUNNING", "STOPPING", "STARTING", "RUNNING"]);
  });

  test.each([
    ["stopTask", ORDERS, "AEM_STOP_TASK_TIMEOUT", "STOPPING", "STOPPED"],
    ["runTask", { ...TEST, ...RESUME }, "AEM_RUN_TASK_TIMEOUT", "STARTING", "RUNNING"],
  ])("%s times out after 60 s, and the task is busy until its work ends", async (id, args, code, passing, end) => {
    const { sim, aem } = await start({ behaviours, stopDelayMs: 90_000, startDelayMs: 90_000 });
    const began = sim.clock.now();
    expect([await codeOf(aem[id](args)), sim.clock.now() - began]).toEqual([code, 60_000]);
    expect(sim.calls.at(-1)).toMatchObject({ applied: true, errorCode: code });
    expect(sim.taskState(args)).toBe(passing);
    const body = await aem.exportTask(args);
    const tries = [aem.importTask({ ...args, body }), aem.deleteTask(args), aem.runTask({ ...args, ...RESUME })];
    expect(await Promise.all(tries.map(codeOf))).toEqual([
      "AEM_TASK_NOT_IMPORTABLE",
      "AEM_TASK_NOT_STOPPED",
      "AEM_TASK_ALREADY_RUNNING",
    ]);
    sim.clock.advance(30_000);
    expect(sim.taskState(args)).toBe(end);
  });

  test("a second stop waits only for the rest of the first, and a long wait keeps the session", async () => {
    const { sim, aem } = await start({ behaviours, stopDelayMs: 400_000 });
    const began = sim.clock.now();
    expect(await codeOf(aem.stopTask({ ...ORDERS, timeoutSeconds: 10 }))).toBe("AEM_STOP_TASK_TIMEOUT");
    await aem.stopTask({ ...ORDERS, timeoutSeconds: 600 });
    expect([(await aem.getTaskDetails(ORDERS)).state, sim.clock.now() - began]).toEqual(["STOPPED", 400_000]);
  });

  test("a stop ends a start that is under way", async () => {
    const { sim, aem } = await start({ behaviours, startDelayMs: 90_000 });
    await codeOf(aem.runTask({ ...TEST, ...RESUME }));
    await aem.stopTask(TEST);
    sim.clock.advance(90_000);
    expect(sim.taskState(TEST)).toBe("STOPPED");
  });

  test("a run that cannot connect answers ERROR", async () => {
    const { sim, aem } = await start({ behaviours, startDelayMs: 2000 });
    sim.failEndpoint({ ...TEST, endpoint: "warehouse" }, "No route.");
    expect(await aem.runTask({ ...TEST, ...RESUME })).toEqual({ state: "ERROR", error_message: "No route." });
  });

  test("a running clock holds the reply until a test advances it", async () => {
    const { sim, aem } = await start({ behaviours, frozenClock: false, stopDelayMs: 3_600_000 });
    const reply = aem.stopTask({ ...ORDERS, timeoutSeconds: 7200 });
    await expect.poll(async () => (await aem.getTaskDetails(ORDERS)).state).toBe("STOPPING");
    sim.clock.advance(3_600_000);
    expect((await reply).state).toBe("STOPPED");
  });

  test("closing the simulator ends a held reply and its timer", async () => {
    const { sim, aem } = await start({ behaviours, frozenClock: false, stopDelayMs: 3_600_000 });
    const reply = codeOf(aem.stopTask(ORDERS));
    await expect.poll(() => sim.taskState(ORDERS)).toBe("STOPPING");
    await sim.close();
    expect(await reply).toBe("CONNECTION_FAILED");
    const now = vi.spyOn(sim.clock, "now");
    await setTimeout(50);
    expect(now).not.toHaveBeenCalled();
  });

  test("a failover's recycle passes through STOPPING and STARTING", async () => {
    const { sim, aem } = await start({ behaviours, stopDelayMs: 5000, startDelayMs: 2000 });
    await aem.reconfigureEndpointNoWait(SWITCH);
    expect(statesAfter(sim, 0, 5000, 2000)).toEqual(["STOPPING", "STARTING", "RUNNING"]);
  });

  test("a stop during a recycle leaves the task stopped", async () => {
    const { sim, aem } = await start({ behaviours, stopDelayMs: 5000 });
    await aem.reconfigureEndpointNoWait(SWITCH);
    expect((await aem.stopTask(ORDERS)).state).toBe("STOPPED");
    expect(statesAfter(sim, 60_000)).toEqual(["STOPPED"]);
  });

  test("without it, a slow start answers at once", async () => {
    const { sim, aem } = await start({ startDelayMs: 2000 });
    await aem.stopTask(ORDERS);
    expect((await aem.runTask({ ...ORDERS, ...RESUME })).state).toBe("STARTING");
    expect(statesAfter(sim, 0, 2000)).toEqual(["STARTING", "RUNNING"]);
  });
});

describe("a recovering task", () => {
  test("shows as stopped under restartShowsStopped, but refuses an import and takes a stop", async () => {
    const { sim, aem } = await start({ behaviours: { restartShowsStopped: true } });
    sim.failTask(ORDERS, { recovering: true });
    const row = async () => (await aem.getTaskList(ORDERS)).taskList[0];
    expect(await row()).toMatchObject({ state: "STOPPED", stop_reason: "RECOVERABLE_ERROR" });
    expect(await aem.getTaskDetails(ORDERS)).toMatchObject({ state: "STOPPED", task_stop_reason: "RECOVERABLE_ERROR" });
    expect(await codeOf(reimport(aem, undefined, ORDERS))).toBe("AEM_TASK_NOT_IMPORTABLE");
    await aem.stopTask(ORDERS);
    expect(await row()).toMatchObject({ state: "STOPPED", stop_reason: "NORMAL" });
  });

  test.each([
    ["left alone", "RUNNING", () => {}],
    ["stopped", "STOPPED", ({ aem }) => aem.stopTask(ORDERS)],
    ["failing again", "RECOVERY", ({ sim }) => sim.failTask(ORDERS, { recovering: true })],
  ])("that is %s is %s after restartAfterMs", async (_, state, act) => {
    const { sim, aem } = await start();
    sim.failTask(ORDERS, { recovering: true, restartAfterMs: 10_000 });
    sim.clock.advance(9999);
    expect(sim.taskState(ORDERS)).toBe("RECOVERY");
    await act({ sim, aem });
    sim.clock.advance(1);
    expect(sim.taskState(ORDERS)).toBe(state);
  });
});

describe("standbyOpensLate", () => {
  const server = "prod-1";
  const SECONDARY = { server, endpoint: "Shop Oracle__Secondary" };
  async function startClosed() {
    const { sim, aem } = await start({ behaviours: { standbyOpensLate: true } });
    const switchTo = (configuration) =>
      aem.reconfigureEndpointNoWait({ server, endpoint: "Shop Oracle", configuration });
    const opens = async (suffix) =>
      (await aem.testEndpoint({ server, endpoint: `Shop Oracle${suffix}` })).status === "CONNECTED";
    const open = async () => ({
      main: await opens(""),
      primary: await opens("__Primary"),
      secondary: await opens("__Secondary"),
    });
    return { sim, aem, switchTo, open };
  }

  test("a standby opens when it takes over, and the old database closes after the switch", async () => {
    const { sim, switchTo, open } = await startClosed();
    expect(await open()).toEqual({ main: true, primary: true, secondary: false });
    sim.takeOver(SECONDARY);
    expect((await open()).secondary).toBe(true);
    await switchTo("Secondary");
    expect(await open()).toEqual({ main: true, primary: false, secondary: true });
    expect(sim.taskState(ORDERS)).toBe("RUNNING");
  });

  test("tasks that are switched too early fail until the standby takes over", async () => {
    const { sim, aem, switchTo, open } = await startClosed();
    await switchTo("Secondary");
    expect(await open()).toEqual({ main: false, primary: true, secondary: false });
    expect(sim.taskState(ORDERS)).toBe("ERROR");
    expect((await aem.runTask({ ...ORDERS, ...RESUME })).error_message).toContain("has not taken over");
    sim.takeOver(SECONDARY);
    expect((await aem.runTask({ ...ORDERS, ...RESUME })).state).toBe("RUNNING");
  });

  test("a switch back mends an early switch", async () => {
    const { switchTo, open } = await startClosed();
    await switchTo("Secondary");
    await switchTo("Primary");
    expect(await open()).toEqual({ main: true, primary: true, secondary: false });
  });

  test("only a standby can take over", async () => {
    const { sim } = await startClosed();
    expect(() => sim.takeOver({ server, endpoint: "Shop Oracle" })).toThrow(/is no standby/);
  });
});

describe("logins and outages", () => {
  const login = (sim, password) =>
    fetch(`${sim.url}/api/v1/login`, {
      redirect: "manual",
      headers: { Authorization: `Basic ${btoa(`${sim.username}:${password}`)}` },
    });

  test.each([
    [false, 401, /UNAUTHORIZED_REQUEST/],
    [true, 302, /Found/],
    ["redirect", 302, /Found/],
    ["sign-in-page", 200, /Sign in/],
    ["bare-500", 500, /^$/],
  ])("with badPasswordReply %s, a password that was changed gets %i", async (badPasswordReply, status, body) => {
    const { sim, aem } = await start({ behaviours: { badPasswordReply } });
    const old = sim.password;
    sim.setPassword("changed");
    const reply = await login(sim, old);
    expect([reply.status, reply.headers.has("EnterpriseManager.APISessionID")]).toEqual([status, false]);
    expect(reply.headers.has("Location")).toBe(status === 302);
    expect(await reply.text()).toMatch(body);
    expect(sim.calls.at(-1)).toMatchObject({ operation: "login", applied: false });
    expect(sim.password).toBe("changed");
    expect((await login(sim, "changed")).headers.has("EnterpriseManager.APISessionID")).toBe(true);
    expect(await codeOf(aem.getServerList())).toBe("accepted");
  });

  test("a restarting manager answers 503, does nothing, and forgets its sessions", async () => {
    const { sim, aem, raw } = await start();
    sim.restartManager(5000);
    sim.clock.advance(4999);
    const reply = await raw("/servers/prod-1/tasks/orders?action=stop", { method: "POST" });
    expect([reply.status, reply.headers.get("Content-Type")]).toEqual([503, "text/html"]);
    expect(sim.calls.at(-1)).toMatchObject({ operation: "stopTask", applied: false });
    expect([(await login(sim, sim.password)).status, (await raw("/none")).status]).toEqual([503, 503]);
    sim.clock.advance(1);
    expect([sim.taskState(ORDERS), await codeOf(aem.getServerList())]).toEqual(["RUNNING", "INVALID_SESSION_ID"]);
    expect((await login(sim, sim.password)).status).toBe(200);
  });
});
