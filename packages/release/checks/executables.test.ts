import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream";
import { root } from "@aem-sdk/codegen/source";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { changedOrders, ORDERS, scratch, startEstate } from "../../helpers/test/support/estate.js";
import { sh, userEnv, version } from "./support.js";

const bin = join(root, "release/bin");

/** Output goes to files, because Node cannot write to Wine's stand-in for a Linux pipe. */
function launch([file, ...args], cwd, env) {
  const logs = scratch();
  const stdio = ["stdin", "stdout", "stderr"].map((name) => openSync(join(logs, name), "w+"));
  const child = spawn(file, args, { cwd, env, stdio });
  for (const descriptor of stdio) closeSync(descriptor);
  onTestFinished(() => void child.kill("SIGKILL"));
  const read = (name) => readFileSync(join(logs, name), "utf8");
  return {
    child,
    done: once(child, "exit").then(([code]) => ({ code, stdout: read("stdout"), stderr: read("stderr") })),
  };
}

/** A simulator over TLS, and an executable aimed at it. `succeed` gives the output of a run that must succeed. */
async function aimAtSimulator(command, moreEnv) {
  const estate = await startEstate({ http: false, frozenClock: false }, { tls: { insecure: true }, useProxy: false });
  const { sim, dir } = estate;
  writeFileSync(join(dir, "ca.pem"), sim.ca);
  const env = {
    ...moreEnv,
    AEM_URL: sim.url,
    AEM_USERNAME: sim.username,
    AEM_PASSWORD: sim.password,
    AEM_CA_FILE: "ca.pem",
  };
  const start = (line) => launch([...command, ...line.split(" ")], dir, env);
  const succeed = async (line) => {
    const result = await start(line).done;
    expect(result, result.stderr).toMatchObject({ code: 0 });
    return result.stdout;
  };
  return { ...estate, start, succeed };
}

/** What both executables must do. */
function testOperations(aim) {
  test("shows the status, backs up, pauses, resumes and deploys", async () => {
    const { aem, dir, succeed, running } = await aim();
    const before = await running();
    expect(await succeed("status")).toContain("prod-1\torders\tRUNNING");
    await succeed("backup sauvegardé");
    expect(await succeed("restore sauvegardé --server prod-1 --dry-run")).toContain("unchanged");
    await succeed("pause --server prod-2 --journal window.json --yes --poll 150ms");
    expect(await running()).toEqual(["orders", "billing changes"]);
    await succeed("resume --journal window.json --poll 150ms");
    expect(await running()).toEqual(before);
    writeFileSync(join(dir, "orders.json"), await changedOrders(aem));
    await succeed("deploy orders.json --server prod-1 --yes --poll 150ms");
    expect([await aem.exportTask(ORDERS), await running()]).toEqual([expect.stringContaining("RETURNS"), before]);
  });

  test("refuses a certificate that is not the pinned one, before it logs in", async () => {
    const { start, sent } = await aim();
    const { code, stderr } = await start(`status --fingerprint ${"00".repeat(32)}`).done;
    expect([code, stderr, sent("login")]).toEqual([1, expect.stringContaining("not the pinned one"), 1]);
  });

  test("keeps a second run off a locked backup, and takes over the lock of a killed run", async () => {
    const { sim, dir, start, succeed } = await aim();
    const stalled = new Promise((resolve) => {
      sim.injectFault({ kind: "stall", on: ({ operation }) => operation === "exportAll" && !resolve() });
    });
    const first = start("backup saved");
    await Promise.race([stalled, first.done]);
    const lock = join(
      dir,
      readdirSync(dir, { recursive: true }).find((name) => name.endsWith("lock")),
    );
    // With a place, the second run asks the owner's socket or named pipe. Without one, it would watch the file.
    expect(JSON.parse(readFileSync(lock, "utf8")).place).toBeTruthy();
    expect(await start("backup saved").done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("Another run holds"),
    });
    first.child.kill("SIGKILL");
    await first.done;
    expect(existsSync(lock)).toBe(true);
    await succeed("backup saved");
    expect(existsSync(lock)).toBe(false);
  });
}

test("the checksums are those of the two files", async () => {
  expect(await sh("sha256sum --check SHA256SUMS", bin, { LC_ALL: "C" })).toBe("aem: OK\naem.exe: OK\n");
});

test("the licences of Node and of the libraries go with them", () => {
  expect(readFileSync(join(bin, "LICENSES.txt"), "utf8")).toMatch(/==== iconv-lite .*==== undici .*==== Node\.js /s);
});

// With an empty environment, no Node is within reach.
describe("aem", () => {
  const aem = join(bin, "aem");
  const run = (line, cwd = scratch(), env = {}) => launch([aem, ...line.split(" ")], cwd, env).done;

  testOperations(() => aimAtSimulator([aem], { XDG_STATE_HOME: scratch() }));

  test.each([
    ["--version", version],
    ["status --demo", "prod-1\torders\tRUNNING"],
    ["doctor --demo", "fits the document"],
    ["metrics --once --demo", "aem_up 1"],
  ])("runs %s", async (line, expected) => {
    expect(await run(line)).toEqual({ code: 0, stdout: expect.stringContaining(expected), stderr: "" });
  });

  test("reads a file in the code page that --encoding names", async () => {
    const dir = scratch();
    const task = (description) =>
      `{"cmd.replication_definition":{"tasks":[{"task":{"name":"a","description":"${description}"}}]}}`;
    writeFileSync(join(dir, "old.json"), task("x"));
    writeFileSync(join(dir, "new.json"), task("\x93\xfa\x96\x7b"), "latin1");
    expect((await run("diff old.json new.json --encoding shift_jis", dir)).stdout).toContain("日本");
  });

  // The bundles hold only a part of undici, and a tunnel needs more of it than a direct request does.
  test("goes through the proxy that HTTPS_PROXY names", async () => {
    const { sim } = await startEstate({ http: false }, { tls: { insecure: true }, useProxy: false });
    const proxy = createServer().on("connect", (_request, client) => {
      client.write("HTTP/1.1 200 OK\r\n\r\n");
      pipeline(client, connect(Number(new URL(sim.url).port), "127.0.0.1"), client, () => {});
    });
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void proxy.close());
    const env = {
      HTTPS_PROXY: `http://127.0.0.1:${proxy.address().port}`,
      AEM_USERNAME: sim.username,
      AEM_PASSWORD: sim.password,
    };
    // Only this proxy knows the name.
    expect((await run("tasks list --url manager.invalid --insecure", scratch(), env)).stdout).toContain(
      "prod-1\torders\tRUNNING",
    );
  });

  test("runs a simulator that another run can use", async () => {
    const child = spawn(aem, ["simulate"], { env: {}, stdio: ["ignore", "pipe", "ignore"] });
    onTestFinished(() => void child.kill());
    const env = {};
    for await (const line of createInterface(child.stdout)) {
      const [, name, value] = /^export (\w+)='(.*)'/.exec(line);
      env[name] = value;
      if (name === "AEM_CA_FILE") break;
    }
    expect((await run("tasks list", scratch(), env)).stdout).toContain("prod-1\torders\tRUNNING");
  });
});

describe("aem.exe under Wine", () => {
  let env: Record<string, string>;

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), "aem-wine-"));
    // Wine 8 lacks TCP keep-alive, which Windows has.
    writeFileSync(
      join(folder, "preload.cjs"),
      'require("net").Socket.prototype.setKeepAlive = function () { return this; };',
    );
    env = {
      PATH: userEnv.PATH,
      HOME: folder,
      LC_ALL: "C.UTF-8",
      WINEPREFIX: join(folder, "prefix"),
      WINEDEBUG: "-all",
      // Wine would otherwise offer to download its .NET and its browser.
      WINEDLLOVERRIDES: "mscoree,mshtml=",
      NODE_OPTIONS: `--require "Z:${folder}/preload.cjs"`,
    };
    // Wine's server stays up between the runs, which saves seconds in each. It belongs to this prefix alone.
    await sh(
      'mkdir "$WINEPREFIX" && (wineserver -p && wine winecfg -v win10) >wine.log 2>&1 || (cat wine.log; false)',
      folder,
      env,
    );
    return async () => {
      await sh("wineserver -k; wineserver -w", folder, env);
      rmSync(folder, { recursive: true });
    };
  });

  testOperations(() => aimAtSimulator(["wine", join(bin, "aem.exe")], env));
});
