// Deploys on servers that add keys, leave defaults out, merge lists, refuse, or go away for a while.
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { AemApiError, ensureStopped, planDeploy } from "../src/index.js";
import { addFilter, filterOn, importingAs, rename, startDeploy } from "./support/deploy.js";
import { bodyOf, failure, ORDERS, SLOW, tablesIn } from "./support/estate.js";

const FRESH = { ...ORDERS, task: "fresh" };
const ONCE = ["stopTask orders", "importTask orders", "runTask orders"];
const under = (behaviours, timing = SLOW) => startDeploy({ ...timing, behaviours });
const refusal = (code, message = "No.") => new AemApiError(message, { code, operation: "importTask", status: 500 });

describe("a server that normalises", () => {
  test("adds a key: the task runs, a warning names the key, and a second deploy has nothing to do", async () => {
    const { run, applied, running } = await under({ importAddsKeys: true });
    expect((await run()).warnings).toEqual([
      "orders: task_settings.target_settings.artifacts_cleanup_enabled was added by the server.",
    ]);
    expect(await run()).toMatchObject({
      steps: [],
      warnings: [expect.stringMatching(/artifacts_cleanup_enabled is only on the server/)],
    });
    expect([applied(), await running()]).toEqual([ONCE, expect.arrayContaining(["orders"])]);
  });

  test("adds a key with a real value: a second deploy cannot remove it, says so, and still succeeds", async () => {
    const { sim, run } = await under({ importAddsKeys: { "task_settings.stamp": "v7" } });
    await run();
    expect((await run()).warnings).toEqual([
      "orders: task_settings.stamp is not in the file, and the server keeps it.",
      expect.stringContaining("Nothing in the export can show that the import into prod-1/orders has arrived"),
    ]);
    expect(sim.taskState(ORDERS)).toBe("RUNNING");
  });

  test("leaves out a setting that nobody knows: the deploy waits a short time, warns and goes on", async () => {
    const { aem, run, edited, downtimeMs } = await startDeploy({});
    const what = await edited((task) => Object.assign(task.task_settings, { lob_size: 8 }));
    const { warnings } = await run(
      what,
      {},
      importingAs(aem, (task) => delete task.task_settings.lob_size),
    );
    expect(warnings[0]).toContain("task_settings.lob_size does not show in the export");
    expect(downtimeMs() / 1000).toBeCloseTo(16, -0.5);
  });

  test("drops a filter: the deploy rolls back without waiting for the time limit", async () => {
    const { aem, run, edited, tables, running, downtimeMs } = await startDeploy({});
    const what = await edited((task) => [addFilter(task), tablesIn(task).pop()]);
    expect(
      await failure(
        run(
          what,
          {},
          importingAs(aem, (task) => delete task.manipulations),
        ),
      ),
    ).toMatchObject({
      code: "DEPLOY_ROLLED_BACK",
      outcomeUnknown: false,
      cause: { code: "IMPORT_INCOMPLETE" },
      message: expect.stringMatching(
        /but not these changes: orders: transformation of SHOP.ORDERS added[^;]*\)\. prod-1\/orders is back as it was\.$/,
      ),
    });
    expect(downtimeMs() / 1000).toBeCloseTo(16, -0.5);
    expect([(await tables()).length, await running()]).toEqual([3, expect.arrayContaining(["orders"])]);
  });

  test("takes a minute to show an import: the deploy waits for it", async () => {
    const { run, applied } = await startDeploy({ importDelayMs: 100_000 });
    await run();
    expect(applied()).toEqual(ONCE);
  });
});

describe("a server that merges table lists", () => {
  test("after a refused resume the task runs again, and the leftover table is named", async () => {
    const { sim, run, running, journal } = await under({ importMergesTables: true });
    sim.injectFault({ kind: "refuse", on: "runTask" });
    expect(await failure(run())).toMatchObject({
      code: "DEPLOY_ROLLED_BACK",
      message: expect.stringContaining("back as it was, apart from this: orders: table SHOP.RETURNS stays"),
    });
    expect([await running(), existsSync(journal)]).toEqual([expect.arrayContaining(["orders"]), false]);
  });

  test.each([
    [undefined, 80],
    [20_000, 22],
  ])("the removal of a table fails and says what to do, with the time limit %s", async (timeoutMs, seconds) => {
    const { run, edited, running, downtimeMs } = await under({ importMergesTables: true }, {});
    expect(await failure(run(await edited((task) => tablesIn(task).pop()), { timeoutMs }))).toMatchObject({
      code: "DEPLOY_ROLLED_BACK",
      message: expect.stringMatching(/PRICE\$HISTORY removed.*Remove it in the console/),
    });
    expect(downtimeMs() / 1000).toBeCloseTo(seconds, -1);
    expect(await running()).toContain("orders");
  });
});

describe("the task runs again", () => {
  test.each(["stopTask", "importTask", "runTask"])(
    "after five seconds of 503 that begin after %s",
    async (operation) => {
      const { sim, aem, run, applied } = await startDeploy({});
      const restarting = {
        ...aem,
        [operation]: (...args) => aem[operation](...args).finally(() => sim.restartManager(5000)),
      };
      await run({}, {}, restarting);
      expect([applied(), sim.taskState(ORDERS)]).toEqual([ONCE, "RUNNING"]);
    },
  );

  test.each(["stopTask", "importTask", "runTask"])("when the server is away at %s", async (on) => {
    const { sim, run, applied } = await startDeploy({});
    sim.injectFault({ kind: "refuse", code: "AEM_SERVER_NOT_CONNECTED", on, times: 3 });
    await run();
    expect(applied()).toEqual(ONCE);
  });

  test("when a few reads are refused in the middle", async () => {
    const { sim, run, before, applied } = await startDeploy({});
    before("stopTask", () => sim.injectFault({ kind: "refuse", on: "exportTask", times: 3 }));
    before("importTask", () => sim.injectFault({ kind: "refuse", on: "getTaskDetails", times: 3 }));
    await run();
    expect(applied()).toEqual(ONCE);
  });

  test("when neither the import nor the rollback can be verified", async () => {
    const { sim, run, before, journal } = await startDeploy({});
    before("importTask", () => sim.injectFault({ kind: "refuse", on: "exportTask", times: Infinity }));
    expect(await failure(run())).toMatchObject({
      code: "DEPLOY_UNFINISHED",
      message: expect.stringMatching(
        /failed too.*prod-1\/orders is running\. The server may hold the new definition\./,
      ),
    });
    expect([sim.taskState(ORDERS), existsSync(journal)]).toEqual(["RUNNING", true]);
  });

  test("when the server ignores the rollback's import", async () => {
    const { sim, aem, run, edited } = await startDeploy({});
    sim.injectFault({ kind: "refuse", on: "runTask" });
    const stubborn = importingAs(aem, (task) => Object.assign(task, { manipulations: [] }) && addFilter(task));
    const what = await edited((task) => [addFilter(task), tablesIn(task).pop()]);
    expect(await failure(run(what, {}, stubborn))).toMatchObject({
      code: "DEPLOY_UNFINISHED",
      message: expect.stringContaining("is running"),
    });
    expect(sim.taskState(ORDERS)).toBe("RUNNING");
  });

  const blockJournal = (journal) => {
    rmSync(journal, { force: true });
    mkdirSync(`${journal}/in the way`, { recursive: true });
  };

  test("when the journal cannot be written during a rollback", async () => {
    const { sim, run, before, journal, tables } = await startDeploy({});
    before("runTask", () => blockJournal(journal));
    sim.injectFault({ kind: "refuse", on: "runTask" });
    expect((await failure(run())).code).toBe("DEPLOY_ROLLED_BACK");
    expect([sim.taskState(ORDERS), await tables()]).toEqual(["RUNNING", expect.not.arrayContaining(["RETURNS"])]);
  });

  test("when the journal cannot be written after the stop, with a warning", async () => {
    const { run, before, journal, applied } = await startDeploy({});
    before("stopTask", () => blockJournal(journal));
    expect((await run()).warnings).toEqual([
      expect.stringContaining("The journal is not up to date. Cannot write"),
      expect.stringContaining("The journal could not be removed"),
    ]);
    expect(applied()).toEqual(ONCE);
  });

  test("when the caller's progress listener throws", async () => {
    const { run, applied } = await startDeploy({});
    const heard = [];
    const onProgress = ({ task, message, status }) => {
      if (!status) heard.push(`${task} ${message}`);
      throw new Error("The log is full.");
    };
    await run({}, { onProgress });
    expect([applied(), heard]).toEqual([ONCE, ["orders stopping", "orders importing", "orders resuming"]]);
  });

  test("when the new definition makes it fail after its start", async () => {
    const { sim, aem, run, tables } = await startDeploy({});
    let starts = 0;
    const runTask = (...args) =>
      aem.runTask(...args).finally(() => ++starts === 1 && sim.failTask(ORDERS, { recovering: true }));
    expect((await failure(run({}, { timeoutMs: 60_000 }, { ...aem, runTask }))).code).toBe("DEPLOY_ROLLED_BACK");
    expect([sim.taskState(ORDERS), await tables()]).toEqual(["RUNNING", expect.not.arrayContaining(["RETURNS"])]);
  });

  test("or recovers as it did before, which is no reason to roll back", async () => {
    const { sim, aem, run, applied } = await under({ restartShowsStopped: true }, {});
    sim.failTask(ORDERS, { recovering: true });
    const runTask = (...args) => aem.runTask(...args).finally(() => sim.failTask(ORDERS, { recovering: true }));
    await run({}, {}, { ...aem, runTask });
    expect(applied()).toEqual(ONCE);
  });
});

describe("the stop", () => {
  test("is taken on the server's word, so that the lag adds no downtime", async () => {
    const { run, downtimeMs } = await under({ runAndStopWait: true }, { stopDelayMs: 40_000, stateLagMs: 30_000 });
    await run();
    expect(downtimeMs()).toBe(40_000);
  });

  const lying = (aem) => ({ ...aem, stopTask: (...args) => aem.stopTask(...args).then(() => ({ state: "STOPPED" })) });

  test("is seen through when that word was wrong and the import is refused", async () => {
    const { aem, run, applied, running } = await startDeploy({ stopDelayMs: 50_000 });
    await run({}, {}, lying(aem));
    expect([applied(), await running()]).toEqual([ONCE, expect.arrayContaining(["orders"])]);
  });

  test("is seen through when that word was wrong and the run is refused", async () => {
    const { aem, run, running } = await under({ importAllAcceptsRunning: true }, { stopDelayMs: 50_000 });
    await run({}, {}, { ...lying(aem), importTask: ({ server, body }) => aem.importAll({ server, body }) });
    expect(await running()).toContain("orders");
  });

  test("that never ends is reported, and no import or start follows", async () => {
    const { aem, run, applied, sent, journal } = await startDeploy({ stopDelayMs: 50_000 });
    for (const connection of [lying(aem), aem]) {
      expect(await failure(run({}, { timeoutMs: 10_000 }, connection))).toMatchObject({
        code: "DEPLOY_UNFINISHED",
        message: expect.stringContaining("prod-1/orders ran before, and may now be stopped. The old definition is in"),
      });
    }
    expect([new Set(applied()), sent("runTask"), existsSync(journal)]).toEqual([new Set(["stopTask orders"]), 0, true]);
  });

  test("of a task that somebody had just stopped is not followed by a start", async () => {
    const { aem, run, applied } = await startDeploy({ stateLagMs: 30_000 });
    await aem.stopTask(ORDERS);
    expect((await run()).warnings).toEqual([
      "orders was stopped already, although it showed as running. It stays stopped.",
    ]);
    expect(applied()).toEqual(["stopTask orders", "importTask orders"]);
  });

  test("that somebody else has begun is waited for, and the task stays stopped", async () => {
    const { sim, aem, run, applied } = await under({ runAndStopWait: true }, { stopDelayMs: 90_000 });
    await aem.stopTask(ORDERS).catch(() => {});
    expect((await run()).steps).toEqual(["stop", "import"]);
    expect([applied(), sim.taskState(ORDERS)]).toEqual([["stopTask orders", "importTask orders"], "STOPPED"]);
  });

  test("is not sent without a journal", async () => {
    const { run, journal, applied } = await startDeploy({});
    const approve = () => !mkdirSync(`${journal}.tmp`);
    expect([(await failure(run({}, { approve }))).code, applied()]).toEqual(["FILE_ERROR", []]);
  });
});

describe("a load under way", () => {
  const reload = async ({ aem }) => {
    await ensureStopped(aem, ORDERS);
    await aem.runTask({ ...ORDERS, option: "RELOAD_TARGET" });
  };

  test("refuses the deploy, unless it is forced", async () => {
    const estate = await startDeploy({ loadMs: 600_000 });
    await reload(estate);
    expect([(await failure(estate.run())).code, estate.applied().length]).toEqual(["LOAD_UNDER_WAY", 2]);
    await estate.run({}, { force: true });
    expect(estate.applied().slice(2)).toEqual(ONCE);
  });

  test("is spared when it began while the question was open", async () => {
    const estate = await startDeploy({ loadMs: 600_000 });
    const approve = () => reload(estate).then(() => true);
    expect((await failure(estate.run({}, { approve }))).cause.code).toBe("LOAD_UNDER_WAY");
    expect(estate.applied()).toHaveLength(2);
  });
});

describe("somebody else's change", () => {
  test("while the question is open refuses the deploy before its stop", async () => {
    const { run, edited, applied, exported, dir, journal } = await startDeploy();
    const other = await edited(addFilter);
    const approve = async () => !!(await run(other, { journal: `${dir}/other.json` }));
    expect(await failure(run({}, { approve }))).toMatchObject({
      code: "DEPLOY_BLOCKED",
      message: expect.stringMatching(
        /^Somebody else has changed prod-1\/orders since the plan was made: .*Nothing was changed\. Run the deploy again/,
      ),
    });
    expect([applied(), await exported(), existsSync(journal)]).toEqual([ONCE, expect.stringContaining("$OPEN"), false]);
  });

  test("during the stop is kept, and the task runs again", async () => {
    const { sim, aem, run, edited, exported, applied } = await startDeploy({});
    const { definition: body } = await edited(addFilter);
    const stopTask = (...args) => aem.stopTask(...args).finally(() => aem.importTask({ ...ORDERS, body }));
    expect(await failure(run({}, {}, { ...aem, stopTask }))).toMatchObject({
      code: "DEPLOY_BLOCKED",
      message: expect.stringContaining("prod-1/orders is running again."),
    });
    expect([applied(), await exported(), sim.taskState(ORDERS)]).toEqual([
      ONCE,
      expect.stringContaining("$OPEN"),
      "RUNNING",
    ]);
  });

  test("after the import is not erased by the rollback", async () => {
    const { sim, aem, run, edited, exported } = await startDeploy({});
    const { definition: body } = await edited(addFilter);
    let starts = 0;
    const runTask = async (...args) => {
      if (++starts > 1) return aem.runTask(...args);
      await aem.importTask({ ...ORDERS, body });
      throw refusal("AEM_RUN_TASK_INNER_ERR");
    };
    expect((await failure(run({}, {}, { ...aem, runTask }))).code).toBe("DEPLOY_UNFINISHED");
    expect([await exported(), sim.taskState(ORDERS)]).toEqual([expect.stringContaining("$OPEN"), "RUNNING"]);
  });

  test("that holds the lock refuses the deploy", async () => {
    const { run, journal, applied } = await startDeploy({});
    writeFileSync(`${journal}.lock`, `${process.ppid}`);
    expect([(await failure(run())).code, applied()]).toEqual(["FILE_LOCKED", []]);
  });

  test("that leaves a journal while the question is open refuses the deploy", async () => {
    const { run, interrupt, applied, stored } = await startDeploy({});
    const approve = () => interrupt("stopTask").then(() => true);
    await expect(run({}, { approve })).rejects.toThrow("Another run has used");
    expect([applied(), stored().wasRunning]).toEqual([["stopTask orders"], true]);
  });
});

describe("a new task whose import is incomplete", () => {
  const losingATable = (aem) => importingAs(aem, (task) => tablesIn(task).pop());

  test("is deleted again", async () => {
    const { aem, run, edited, applied } = await startDeploy();
    expect((await failure(run(await edited(rename), {}, losingATable(aem)))).code).toBe("DEPLOY_ROLLED_BACK");
    expect(applied()).toEqual(["importTask fresh", "deleteTask fresh"]);
  });

  test("is kept if it has run meanwhile", async () => {
    const { aem, run, edited, sent } = await startDeploy({});
    const importTask = async (...args) => {
      await losingATable(aem).importTask(...args);
      await aem.runTask({ ...FRESH, option: "RESUME_PROCESSING" });
      await aem.stopTask(FRESH);
    };
    await expect(run(await edited(rename), {}, { ...aem, importTask })).rejects.toThrow("has run in the meantime");
    expect(sent("deleteTask")).toBe(0);
  });

  test.each([
    ["drop-before", "importTask", "has not appeared, and still may"],
    ["drop-before", "deleteTask", "removal of the new task was lost"],
  ])("is not called gone after %s on %s", async (kind, on, message) => {
    const { sim, aem, run, edited } = await startDeploy({});
    sim.injectFault({ kind, on });
    expect(await failure(run(await edited(rename), {}, losingATable(aem)))).toMatchObject({
      code: "DEPLOY_UNFINISHED",
      message: expect.stringContaining(message),
    });
  });

  test("is never one that the server lists and an export merely missed", async () => {
    const { sim, run, applied } = await startDeploy({});
    sim.injectFault({ kind: "refuse", code: "AEM_TASK_NOT_FOUND", on: "exportTask" });
    await expect(run({}, { force: true })).rejects.toThrow('lists the task "orders", but its export lacks it');
    expect(applied()).toEqual([]);
  });
});

describe("endpoints", () => {
  const WITH = { withEndpoints: true };
  const hostOf = async (aem, name) =>
    bodyOf(await aem.exportAll({ server: "prod-1" })).databases.find((one) => one.name === name)?.db_settings.server;
  const moveWarehouse = (_task, body) => Object.assign(body.databases[1].db_settings, { server: "wh2" });

  test("in another letter case are refused", async () => {
    const { run, applied } = await startDeploy({});
    const overlay = { version: 1, endpoints: { warehouse: { name: "Warehouse" } } };
    await expect(run({ overlay }, WITH)).rejects.toThrow('spells the endpoint "warehouse"');
    expect(applied()).toEqual([]);
  });

  test.each(["Admin", "Designer"])(
    "are deployed by a user who is %s, and the tasks that share them are named",
    async (role) => {
      const { aem, run, edited, as, applied } = await startDeploy();
      const plan = await run(await edited(moveWarehouse), WITH, await as(role));
      expect([plan.affectedTasks, plan.effects.find(({ kind }) => kind === "shared-endpoint").message]).toEqual([
        ["nightly", "billing changes", "returns"],
        "Other tasks use the endpoint warehouse. These run, and keep the old settings until they restart: billing changes. These get the new settings at their next start: nightly, returns.",
      ]);
      expect([applied(), await hostOf(aem, "warehouse")]).toEqual([ONCE, "wh2"]);
    },
  );

  test("that do not differ are not sent", async () => {
    const { run, exported } = await under({ freshCiphertext: true });
    const secrets = async () => (await exported()).match(/\{ZA\w+/g);
    const before = await secrets();
    await run({}, WITH);
    expect(await secrets()).toEqual(before);
  });

  test.each([
    ["the same endpoints", moveWarehouse, "warehouse", "wh.example.test"],
    [
      "another source",
      (task, body) => {
        task.task.source_name = "billing_sql";
        Object.assign(body.databases[0], { name: "billing_sql" });
      },
      "billing_sql",
      "sql1.example.test\\BILLING",
    ],
  ])("roll back with a Designer's task that has %s", async (_name, edit, endpoint, host) => {
    const { sim, aem, run, edited, as, exported } = await startDeploy();
    sim.injectFault({ kind: "refuse", on: "runTask" });
    expect((await failure(run(await edited(edit), WITH, await as("Designer")))).code).toBe("DEPLOY_ROLLED_BACK");
    expect([await hostOf(aem, endpoint), bodyOf(await exported()).tasks[0].task.source_name]).toEqual([
      host,
      "Shop Oracle",
    ]);
  });

  test("that are new stay after a rollback, which says so", async () => {
    const { sim, run } = await startDeploy({});
    sim.injectFault({ kind: "refuse", on: "runTask" });
    const overlay = { version: 1, endpoints: { warehouse: { name: "lake" } } };
    await expect(run({ overlay }, WITH)).rejects.toThrow("apart from this: endpoint lake is new, and stays");
  });

  test("that a Designer cannot read are overwritten only by force", async () => {
    const { run, as, applied } = await startDeploy({});
    const what = { overlay: { version: 1, endpoints: { "Shop Oracle": { name: "Shop Oracle__Secondary" } } } };
    await expect(run(what, WITH, await as("Designer"))).rejects.toThrow("Only an Admin can read the endpoint");
    await run(what, { ...WITH, force: true }, await as("Designer"));
    expect(applied()).toEqual(ONCE);
  });

  const borrowLogin = (_task, body) => {
    body.databases.push({ ...body.databases[0], name: "login", db_settings: { server: "db7", backend_db: "base" } });
    body.databases.push({ ...body.databases[0], name: "base", db_settings: { server: "db8" } });
    body.databases.push({ ...body.databases[0], name: "unused" });
    body.databases[0].db_settings.username = "ref:login";
  };

  test.each(["Admin", "Designer"])(
    "that others rest on come along for a user who is %s, under their new names",
    async (role) => {
      const { aem, run, edited, as, exported } = await startDeploy({});
      const overlay = { version: 1, endpoints: { login: { name: "live login" } } };
      await run({ ...(await edited(borrowLogin)), overlay }, WITH, await as(role));
      expect(await Promise.all(["live login", "base", "unused"].map((name) => hostOf(aem, name)))).toEqual([
        "db7",
        "db8",
        undefined,
      ]);
      expect(await exported()).toContain("ref:live login");
    },
  );

  test("go on their own where a server takes only the task's two with it", async () => {
    const { aem, run, edited, applied } = await startDeploy({});
    const importTask = (args, options) =>
      bodyOf(args.body).databases?.length > 2
        ? Promise.reject(refusal("AEM_IMPORT_TASK_ENDPOINT_DIFFER"))
        : aem.importTask(args, options);
    await run(await edited(borrowLogin), WITH, { ...aem, importTask });
    expect([applied(), await hostOf(aem, "base")]).toEqual([
      ["stopTask orders", "importAll prod-1", "importTask orders", "runTask orders"],
      "db8",
    ]);
  });

  test("keep a supplied secret out of an error and the progress, under any key", async () => {
    const { sim, aem, run } = await startDeploy({});
    const overlay = { version: 1, endpoints: { warehouse: { addSettings: { odd: { secret: "S" } } } } };
    const secrets = { S: 'MA"RK-1' };
    const heard = [];
    const importTask = ({ body }) => Promise.reject(refusal("AEM_BAD", `${body} ${secrets.S}`));
    sim.failTask(ORDERS, { recovering: true, message: `Login with ${secrets.S} failed.` });
    const error = await failure(
      run({ overlay, secrets }, { ...WITH, onProgress: (one) => heard.push(one) }, { ...aem, importTask }),
    );
    const all = JSON.stringify([error.message, error.stack, error.cause.message, error.cause.stack, heard]);
    expect([all.includes("RK-1"), error.message, heard]).toEqual([
      false,
      expect.stringMatching(/"odd":\s"\[hidden\]"/),
      expect.arrayContaining([
        expect.objectContaining({ message: expect.stringContaining("Login with [hidden] failed") }),
      ]),
    ]);
  });
});

describe("a file without a task", () => {
  const file = (body) => ({
    definition: JSON.stringify({ "cmd.replication_definition": body, _version: { version_major: 2023 } }),
  });
  const job = {
    name: "at two",
    task: "nightly",
    schedule: "0 2 * * * *",
    command_requests: { execute_req: { flags: "FRESH" } },
  };

  test("deploys its endpoints, and stops nothing", async () => {
    const { run, exported, applied, journal } = await startDeploy();
    const { databases } = bodyOf(await exported());
    databases[0].db_settings.server = "db9";
    expect(await run(file({ databases }))).toMatchObject({
      task: "",
      steps: ["import"],
      affectedTasks: ["orders", "returns"],
    });
    expect([applied(), await exported(), existsSync(journal)]).toEqual([
      ["importAll prod-1"],
      expect.stringContaining("db9"),
      false,
    ]);
  });

  test("deploys its schedules once, and says that they cannot be removed", async () => {
    const { run, applied } = await startDeploy();
    const what = file({ scheduler: { jobs: [job] }, notifications: { notifications_list: [{ name: "late" }] } });
    expect((await run(what)).effects.map(({ message }) => message)).toEqual([
      expect.stringMatching(
        /at two is added\. An import cannot remove it.*FRESH, so it probably reloads the target of nightly/,
      ),
      "These server settings in the file are not deployed: notifications.",
    ]);
    expect([(await run(what)).steps, applied()]).toEqual([[], ["importAll prod-1"]]);
  });

  test("rolls its endpoints back when a part does not show, and names the schedule that stays", async () => {
    const { aem, run, exported } = await startDeploy({});
    const { databases } = bodyOf(await exported());
    databases[0].db_settings.server = "db9";
    const importAll = ({ server, body }) => aem.importAll({ server, body: body.replace("db9", "db0") });
    await expect(run(file({ databases, scheduler: { jobs: [job] } }), {}, { ...aem, importAll })).rejects.toThrow(
      "prod-1 is back as it was, apart from this: scheduler: job at two is new",
    );
    expect(await exported()).toContain("db1.example");
  });

  test.each([
    [{ scheduler: { jobs: [{ ...job, task: "gone" }] } }, 'is for the task "gone", which prod-1 lacks'],
    [{ scheduler: { jobs: [] } }, "holds no task, no endpoint and no schedule"],
  ])("refuses %j", async (body, message) => {
    await expect((await startDeploy({})).run(file(body))).rejects.toThrow(message);
  });

  test("needs Admin", async () => {
    const { run, as } = await startDeploy({});
    expect((await failure(run(file({ scheduler: { jobs: [job] } }), {}, await as("Designer")))).code).toBe(
      "UNAUTHORIZED_REQUEST",
    );
  });
});

test("the plan names what the file holds and the deploy leaves out", async () => {
  const { aem, edited } = await startDeploy({});
  const what = await edited((task, body) => {
    body.tasks.push({ ...task, task: { ...task.task, name: "other" } });
    body.scheduler = { jobs: [{ name: "at two", task: "orders" }] };
  });
  const { effects } = await planDeploy(aem, { server: "prod-1", task: "orders", ...what });
  expect(effects).toEqual(
    [
      "These tasks in the file are not deployed: other.",
      "These endpoints in the file are not deployed: Shop Oracle, warehouse. Endpoints are left alone unless you ask for them.",
      "These schedules in the file are not deployed: at two (for orders). Deploy them from a file that holds no task.",
    ].map((message) => ({ kind: "not-deployed", message })),
  );
});

describe("a change that needs a reload", () => {
  const twoFilters = (task) => [addFilter(task), filterOn("ORDER_LINES")(task)];
  const reloaded = (sim) =>
    sim.calls
      .filter(({ operation, applied }) => operation === "reloadTable" && applied)
      .map(({ params }) => params.table);

  test("is deployed with a warning, and without a reload", async () => {
    const { run, edited, applied } = await startDeploy();
    expect((await run(await edited(addFilter))).warnings).toEqual([
      expect.stringContaining("needs a reload of SHOP.ORDERS."),
    ]);
    expect(applied()).toEqual(ONCE);
  });

  test("reloads just those tables on request, after the resume", async () => {
    const { sim, run, edited, applied } = await startDeploy();
    const { warnings } = await run(await edited(twoFilters), { reload: "affected" });
    expect([applied().slice(0, 3), reloaded(sim), warnings]).toEqual([
      ONCE,
      ["ORDERS", "ORDER_LINES"],
      [expect.stringContaining("is reloading SHOP.ORDERS, SHOP.ORDER_LINES")],
    ]);
  });

  test("names the tables behind a pattern", async () => {
    const { sim, run, edited } = await startDeploy({});
    await run(
      await edited((task) =>
        Object.assign(task.source, { source_tables: { included_pattern: [{ owner: "SHOP", name: "T%" }] } }),
      ),
    );
    await run(await edited((task) => Object.assign(task.task_settings.target_settings, { default_schema: "NEW" })), {
      reload: "affected",
    });
    expect(reloaded(sim)).toEqual(["T1", "T2"]);
  });

  test("is still owed after a change of one key that a match overlooks", async () => {
    const { sim, run, edited } = await startDeploy();
    const withColumn = (more) => (task) => {
      const table_manipulation = { owner: "SHOP", name: "ORDERS", transform_columns: [{ column_name: "A", ...more }] };
      task.manipulations = [{ name: "SHOP.ORDERS", table_manipulation }];
    };
    await run(await edited(withColumn({})));
    const what = await edited(withColumn({ length: 40 }));
    sim.injectFault({ kind: "refuse", on: "reloadTable" });
    expect((await failure(run(what, { reload: "affected" }))).code).toBe("DEPLOY_UNFINISHED");
    await run(what, { reload: "affected" });
    expect(reloaded(sim)).toEqual(["ORDERS"]);
  });

  test("keeps the new definition when a reload is refused, and a second run sends only what is owed", async () => {
    const { sim, run, edited, sent, journal } = await startDeploy();
    const what = await edited(twoFilters);
    sim.injectFault({ kind: "refuse", on: ({ params }) => params.table === "ORDER_LINES" });
    expect(await failure(run(what, { reload: "affected" }))).toMatchObject({
      code: "DEPLOY_UNFINISHED",
      message: expect.stringContaining(
        "is running. The new definition is in place. These tables still need their reload: SHOP.ORDER_LINES.",
      ),
    });
    expect((await run(what, { dryRun: true })).reload).toEqual([]);
    await run(what, { reload: "affected" });
    expect([reloaded(sim), sent("importTask"), existsSync(journal)]).toEqual([["ORDERS", "ORDER_LINES"], 1, false]);
  });

  test.each([
    [
      "an interrupted run",
      ({ interrupt }, what) => interrupt("reloadTable", what, { reload: "affected" }),
      ["ORDERS", "ORDER_LINES"],
    ],
    [
      "a lost request",
      ({ sim, run }, what) =>
        failure(sim.injectFault({ kind: "drop-before", on: "reloadTable" }) ?? run(what, { reload: "affected" })),
      ["ORDER_LINES"],
    ],
  ])("never repeats the reload that %s may have sent, and says so", async (_name, first, tables) => {
    const estate = await startDeploy();
    const what = await estate.edited(twoFilters);
    await first(estate, what);
    expect(await failure(estate.run(what, { reload: "affected" }))).toMatchObject({
      code: "OUTCOME_UNKNOWN",
      message: expect.stringContaining("may or may not have reloaded SHOP.ORDERS."),
    });
    expect(reloaded(estate.sim)).toEqual(tables);
  });

  test("fails, and reloads nothing, when the task turns out to be stopped", async () => {
    const { sim, aem, run, edited } = await startDeploy({ stateLagMs: 30_000 });
    const what = await edited(addFilter);
    await aem.stopTask(ORDERS);
    await expect(run(what, { reload: "affected" })).rejects.toThrow("orders does not run.");
    expect(reloaded(sim)).toEqual([]);
  });
});
