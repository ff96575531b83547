import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { changedOrders, ORDERS, start } from "./support.js";

const hostOf = ({ sim }) => new URL(sim.url).host;

/** The AEM_ variables name `other`. The profile `prod` names a second manager, which has a password of its own. */
async function twoManagers(options) {
  const [other, prod] = [await start({ password: "MARK-other" }), await start({ password: "MARK-prod", ...options })];
  const cli = (line, more = {}) =>
    other.cli(line, { clock: prod.sim.clock, ...more, env: { PROD_PW: "MARK-prod", ...more.env } });
  const add = (name, { sim }, rest) =>
    cli(`profile add ${name} --url ${sim.url} --username ${sim.username} ${rest}`.trim());
  expect((await add("prod", prod, "--password-env PROD_PW")).code).toBe(0);
  const logins = () => ({ other: other.sent("login") - 1, prod: prod.sent("login") - 1 });
  return { other, prod, cli, add, logins };
}

test("add, use, list and remove", async () => {
  const { cli, add, other, prod } = await twoManagers();
  await add("test", other, "--insecure");
  expect((await cli("profile use test")).stderr).toContain("AEM_URL is set, and wins");
  expect((await cli("profile list")).stdout).toBe(
    `prod\t\t${prod.sim.url}\t${prod.sim.username}\t$PROD_PW\tpublic CAs\n` +
      `test\tdefault\t${other.sim.url}\t${other.sim.username}\tprompt\tinsecure\n`,
  );
  expect(await add("test", prod, "")).toMatchObject({ code: 2, stderr: expect.stringContaining("pass --replace") });
  expect((await add("new", prod, "--token-env a-b")).stderr).toContain("--token-env must be the name of a variable");
  for (const line of ["profile add new", "profile use", "profile add new --url host --password-stdin"])
    expect((await cli(line)).code).toBe(2);
  expect(JSON.parse((await cli("profile use --none --json")).stdout).default).toBe(null);
  expect(JSON.parse((await cli("profile remove test --json")).stdout).profiles).toMatchObject([{ name: "prod" }]);
  expect(readFileSync(other.env.AEM_CONFIG, "utf8")).not.toContain("MARK");
});

test("several processes add at once, and none is lost", async () => {
  const { cli, spawnCli } = await start();
  await Promise.all([..."abcd"].map((name) => spawnCli(`profile add ${name} --url em.example.com`).done));
  expect((await cli("profile list")).stdout.match(/^\w/gm).sort()).toEqual([..."abcd"]);
});

describe("which manager", () => {
  const NO_URL = { AEM_URL: undefined };
  const FOREIGN = { AEM_TOKEN: "wrong", AEM_USERNAME: "X\\y", AEM_CA_FILE: "none", AEM_FINGERPRINT: "0".repeat(64) };

  test.each([
    ["", {}, "other"],
    ["", { ...NO_URL, ...FOREIGN }, "prod"],
    ["--url OTHER", NO_URL, "other"],
    ["--url OTHER", { AEM_PROFILE: "prod" }, "other"],
    ["", { AEM_PROFILE: "prod\r", ...FOREIGN }, "prod"],
    ["--profile prod", { AEM_PROFILE: "none", ...FOREIGN }, "prod"],
    ["--demo", { AEM_PROFILE: "prod" }, "neither"],
  ])("with the default prod, %j and %j reach %s", async (flags, env, reached) => {
    const { cli, other, logins } = await twoManagers();
    await cli("profile use prod");
    const { code, stderr } = await cli(`${flags.replace("OTHER", other.sim.url)} tasks list`.trim(), { env });
    expect([code, logins()]).toEqual([0, { other: Number(reached === "other"), prod: Number(reached === "prod") }]);
    expect(stderr.includes("AEM_URL is ignored")).toBe(!flags && "AEM_PROFILE" in env);
  });

  test("a profile mixes with no flag for the address, trust or credentials", async () => {
    const { cli, other, logins } = await twoManagers();
    await cli("profile use prod");
    const own = ["--username A\\b", "--ca-file x", "--fingerprint x", "--insecure", "--allow-http", "--token-stdin"];
    const lines = [...own, ...[...own, "--demo", `--url ${other.sim.url}`].map((flags) => `--profile prod ${flags}`)];
    for (const line of lines)
      expect(await cli(`status ${line}`, { env: NO_URL })).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("profile"),
      });
    expect((await cli("status", { env: { AEM_PROFILE: "prdo" } })).stderr).toContain('Did you mean "prod"');
    expect(logins()).toEqual({ other: 0, prod: 0 });
  });

  test("a profile without a secret asks or reads stdin, and never takes AEM_PASSWORD", async () => {
    const { cli, add, prod, logins } = await twoManagers();
    await add("ask", prod, "");
    expect((await cli("tasks list --profile ask")).code).toBe(2);
    expect((await cli("tasks list --profile prod", { env: { PROD_PW: "" } })).code).toBe(2);
    expect(logins().prod).toBe(0);
    expect((await cli("doctor --profile ask --password-stdin", { stdin: "MARK-prod\n" })).code).toBe(0);
    const asked = await cli("tasks list --profile ask", { typed: "MARK-prod" });
    expect(asked).toMatchObject({ code: 0, stderr: expect.stringContaining(`on ask (${hostOf(prod)}): `) });
  });

  test("a broken profile file does not stop a command that uses no profile", async () => {
    const { cli, env } = await start();
    writeFileSync(env.AEM_CONFIG, "{");
    expect([(await cli("tasks list")).code, (await cli("tasks list --profile a")).code]).toEqual([0, 1]);
  });
});

describe("saying where", () => {
  test("each change and each dry run names the manager on stderr, and a list does not", async () => {
    const { cli, prod, other } = await twoManagers();
    writeFileSync(prod.path("orders.json"), await changedOrders(prod.aem));
    for (const line of [
      "tasks start --task orders --server prod-1",
      "tables reload --failed --dry-run",
      "acl grant --server prod-1 --user A\\b --role viewer",
      "api deleteTask --server prod-1 --task nightly --dry-run",
      `backup ${prod.path("b")}`,
      `deploy ${prod.path("orders.json")} --server prod-1 --dry-run`,
    ]) {
      const { stdout, stderr } = await cli(`${line} --profile prod --json`);
      expect(stderr.split("\n").filter((one) => one === `Manager: prod (${hostOf(prod)})`)).toHaveLength(1);
      expect(JSON.stringify(JSON.parse(stdout))).not.toContain(hostOf(prod));
    }
    expect((await cli("tasks load --task nightly", { typed: "n" })).stderr).toContain(`${hostOf(other)}. Go ahead?`);
    expect((await cli("tasks list --profile prod")).stderr).toBe("");
  });

  // With a slash after digits, a URL parser takes the account for a host, and the password for a port and a path.
  test.each(["a:MARK", "HOST/MARK", "HOST#MARK"])(
    "the account %s in the address is refused unprinted",
    async (account) => {
      const { cli, sim } = await start();
      const url = sim.url.replace("//", `//${account.replace("HOST", hostOf({ sim }))}@`);
      expect(await cli(`tasks stop --server prod-1 --task orders --url ${url}`)).toMatchObject({
        code: 2,
        stderr:
          "aem: The address (--url or AEM_URL) must not hold a user name or password. Give the credentials separately.\n",
      });
    },
  );

  test("an address that was pasted from a browser may hold an @ after the console's path", async () => {
    const { cli, sim } = await start();
    expect((await cli(`tasks list --url ${sim.url}/#/users/a@b`)).code).toBe(0);
  });

  test("a command that an error suggests goes to the manager that had the error", async () => {
    const { cli, prod } = await twoManagers();
    const remove = "tasks delete --server prod-1 --task orders --yes";
    expect((await cli(`${remove} --profile prod`)).stderr).toContain("`aem tasks stop --profile prod`");
    expect((await cli(remove)).stderr).toContain("`aem tasks stop`");
    await prod.sim.close();
    for (const line of ["status --profile prod", "deploy server:test-1/orders --from-profile prod --server prod-1"])
      expect((await cli(line)).stderr).toContain("`aem doctor --profile prod`");
  });

  test("the command that undoes an interrupted pause keeps the profile", async () => {
    const { cli, prod } = await twoManagers({ stopDelayMs: 60_000 });
    const controller = new AbortController();
    const onOutput = ({ stderr }) => stderr.includes("RUNNING") && controller.abort();
    const line = `pause --server prod-1 --journal ${prod.journal} --profile prod --yes`;
    expect((await cli(line, { signal: controller.signal, onOutput })).stderr).toContain(
      `\`aem resume --journal ${prod.journal} --profile prod\``,
    );
  });

  test("a prompt for many tasks gives counts and the first names, and the report ends with the manager", async () => {
    const { cli, prod } = await twoManagers({ servers: 2, tasksPerServer: 30 });
    const line = "tasks stop --profile prod --state RUNNING";
    const count = JSON.parse((await cli(`${line} --dry-run --json`)).stdout).outcomes.length;
    const { stderr } = await cli(line, { typed: "n" });
    expect(stderr).toMatch(new RegExp(`touch ${count} tasks on 2 servers:\n(  \\S+/.*\n){10}  and ${count - 10} more`));
    expect((await cli(line, { typed: "y" })).stderr.endsWith(`Manager: prod (${hostOf(prod)})\n`)).toBe(true);
  });
});

describe("a live source", () => {
  test("deploy reads it from another manager, warns of its ciphertext, and changes only its own", async () => {
    const { cli, other, prod } = await twoManagers();
    writeFileSync(prod.path("new.json"), await changedOrders(prod.aem));
    await cli(`deploy ${prod.path("new.json")} --server prod-1 --profile prod --yes --journal ${prod.journal}`);
    const before = prod.applied().length;
    const diff = "diff server:prod-1/orders server:prod-1/orders --from-profile prod";
    expect(await cli(diff)).toMatchObject({
      code: 3,
      stdout: expect.stringContaining("SHOP.RETURNS added"),
      stderr: `A: server:prod-1/orders on ${hostOf(other)}\nB: server:prod-1/orders on prod (${hostOf(prod)})\n`,
    });

    const deploy = `deploy server:prod-1/orders --from-profile prod --server prod-1 --journal ${other.journal}`;
    expect((await cli(`${deploy} --with-endpoints --dry-run`)).stdout).toMatch(/Warning: endpoint .* is encrypted/);
    const own = { env: { AEM_PASSWORD: "" }, stdin: "MARK-other", clock: other.sim.clock };
    const { code, stdout } = await cli(`${deploy} --yes --password-stdin`, own);
    expect([code, stdout]).toEqual([
      0,
      expect.stringContaining(`on prod (${hostOf(prod)})\nManager: ${hostOf(other)}\n`),
    ]);
    expect([await other.aem.exportTask(ORDERS), prod.applied().length]).toEqual([
      expect.stringContaining("RETURNS"),
      before,
    ]);
    expect((await cli(diff)).code).toBe(0);
  });

  test("without --from-profile it comes from the same manager, with one login", async () => {
    const { cli, sent } = await start();
    const { code, stdout } = await cli("deploy server:prod-1/orders --server prod-1 --with-endpoints --dry-run");
    expect([code, stdout, sent("login")]).toEqual([0, expect.stringContaining("Source: server:prod-1/orders\n"), 2]);
    expect((await cli("deploy server:tset-1/orders --server prod-1")).stderr).toContain('Did you mean "test-1"');
  });

  test("an error says which manager lacks it, and --from-profile refuses a file", async () => {
    const { cli, logins } = await twoManagers();
    expect((await cli("deploy server:prod-1/odrers --from-profile prod --server prod-1")).stderr).toMatch(
      /source on prod .*Did you mean "orders"/,
    );
    for (const line of ["deploy a.json --server prod-1", "diff a.json b.json"])
      expect((await cli(`${line} --from-profile prod`)).code).toBe(2);
    expect(logins()).toEqual({ other: 0, prod: 1 });
  });
});
