import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { open, rm } from "node:fs/promises";
import { Server } from "node:net";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { beaconIsOpen, currentPlace, openBeacon } from "../src/storage/beacon.js";
import { withLock } from "../src/storage/lock.js";
import { failure, scratch } from "./support/estate.js";

vi.mock("node:fs/promises", async (original) => {
  const fs = await original();
  return { ...fs, open: vi.fn(fs.open), rm: vi.fn(fs.rm) };
});
vi.mock("node:timers/promises", async (original) => ({ ...(await original()), setTimeout: vi.fn(async () => {}) }));
const realFs = await vi.importActual("node:fs/promises");

let path = "";
beforeEach(() => {
  vi.restoreAllMocks().resetAllMocks().useRealTimers();
  path = join(scratch(), "journal.lock");
});

const LOCKED = { code: "FILE_LOCKED", message: expect.stringMatching(/Another run holds .*journal\.lock/) };
const take = (name = path) => withLock(name, async () => "worked");
const fault = (code) => Object.assign(new Error(code), { code });
const leftovers = () => readdirSync(dirname(path));
const ownerOf = (name) => JSON.parse(readFileSync(name, "utf8"));
const waitedMs = () => sleep.mock.calls.reduce((sum, [ms]) => sum + ms, 0);

/** Writes the lock of a run that has ended, as version 2 does. */
async function leaveLock(more = {}, name = path) {
  const owner = { version: 2, pid: process.ppid, id: randomUUID(), place: await currentPlace(), ...more };
  writeFileSync(name, JSON.stringify(owner));
  return owner;
}

async function liveLock(name = path) {
  const id = randomUUID();
  const beacon = await openBeacon(id);
  onTestFinished(() => void beacon.close());
  return leaveLock({ id, pid: process.pid }, name);
}

describe("a free lock", () => {
  test("is a private file in new private folders, for as long as the work lasts", async () => {
    path = join(dirname(path), "new", "folder", "journal.lock");
    const modes = await withLock(path, async () => [path, dirname(path)].map((one) => statSync(one).mode & 0o777));
    if (process.platform !== "win32") expect(modes).toEqual([0o600, 0o700]);
    expect([leftovers(), await take()]).toEqual([[], "worked"]);
  });

  test("is released, with its beacon, timer and handle, when the work fails", async () => {
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    const error = await failure(withLock(path, () => Promise.reject(ownerOf(path))));
    expect(error).toMatchObject({ version: 2, pid: process.pid, place: await currentPlace() });
    const { fd } = await open.mock.results[0].value;
    expect([leftovers(), await beaconIsOpen(error.id), vi.getTimerCount(), fd]).toEqual([[], false, 0, -1]);
  });

  test("goes to the first of two calls, and the second does not touch the disk", async () => {
    const second = () => failure(take(`${dirname(path)}/./journal.lock`));
    expect(await Promise.all([take(), second()])).toMatchObject(["worked", LOCKED]);
    await withLock(path, async () => {
      rmSync(path);
      expect(await second()).toMatchObject(LOCKED);
    });
  });

  test("goes to a run that creates it a moment earlier", async () => {
    open.mockImplementationOnce((...args) => liveLock().then(() => realFs.open(...args)));
    expect([await failure(take()), leftovers()]).toMatchObject([LOCKED, ["journal.lock"]]);
  });
});

describe("an owner in the same place", () => {
  test("keeps its lock, although it has our process id", async () => {
    const owner = await liveLock();
    expect([await failure(take()), ownerOf(path), waitedMs()]).toMatchObject([LOCKED, owner, 0]);
  });

  test("loses it at once when it has ended, although its id is in use again", async () => {
    await leaveLock();
    expect([await take(), leftovers(), waitedMs()]).toEqual(["worked", [], 0]);
  });

  // This owner blocks its event loop for good, so it has no heartbeat.
  const holder = () => `import(${JSON.stringify(new URL("../dist/storage/lock.js", import.meta.url))}).then((lock) =>
    lock.withLock(${JSON.stringify(path)}, async () => {
      await new Promise((resolve) => process.stdout.write("held", resolve));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    }))`;

  test.each([
    ["thread", () => new Worker(holder(), { eval: true, stdout: true }), (worker) => worker.terminate()],
    ["process", () => spawn(process.execPath, ["-e", holder()]), (child) => child.kill("SIGKILL")],
  ])("a busy %s keeps its lock until it is killed", async (_name, start, kill) => {
    const owner = start();
    onTestFinished(() => void kill(owner));
    await once(owner.stdout, "data");
    expect(await failure(take())).toMatchObject(LOCKED);
    await Promise.all([once(owner, "exit"), kill(owner)]);
    expect([await take(), waitedMs()]).toEqual(["worked", 0]);
  });
});

describe("an owner on another machine or in another container", () => {
  beforeEach(() => leaveLock({ pid: process.pid, place: "elsewhere" }).then(() => utimesSync(path, 1, 1)));

  test("keeps its lock by a heartbeat, however wrong its clock is", async () => {
    sleep.mockImplementation(async () => waitedMs() === 5000 && utimesSync(path, 2, 2));
    expect(await failure(take())).toMatchObject(LOCKED);
  });

  test("loses it after five silent seconds", async () => {
    expect([await take(), waitedMs()]).toEqual(["worked", 5000]);
  });

  test("hands it over when it ends meanwhile", async () => {
    sleep.mockImplementationOnce(async () => rmSync(path));
    expect([await take(), waitedMs()]).toEqual(["worked", 500]);
  });

  test("is respected when it has replaced the lock within one tick of the file's time", async () => {
    sleep.mockImplementationOnce(() => leaveLock({ place: "elsewhere" }).then(() => utimesSync(path, 1, 1)));
    expect(await failure(take())).toMatchObject(LOCKED);
  });
});

test("an owner without a beacon names no place, and has a heartbeat", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  vi.spyOn(Server.prototype, "listen").mockImplementation(function () {
    process.nextTick(() => this.emit("error", fault("EACCES")));
  });
  await withLock(path, async () => {
    utimesSync(path, 1, 1);
    vi.advanceTimersByTime(500);
    await vi.waitFor(() => expect(statSync(path).mtimeMs).toBeGreaterThan(1000));
    expect(ownerOf(path)).not.toHaveProperty("place");
  });
});

describe("a lock of version 1, which is a bare process id", () => {
  test.each([`${process.ppid}`, `${process.ppid}\r\n`])("holds while that process runs", async (text) => {
    writeFileSync(path, text);
    expect(await failure(take())).toMatchObject(LOCKED);
  });

  test("holds when the process is another user's", async () => {
    writeFileSync(path, "2147483646");
    vi.spyOn(process, "kill").mockImplementation(() => {
      throw fault("EPERM");
    });
    expect(await failure(take())).toMatchObject(LOCKED);
  });

  test.each([
    ["has ended", 2147483646, new Date()],
    ["is our own", process.pid, new Date()],
    ["began after a reboot", process.ppid, 1],
  ])("is taken over at once when that process %s", async (_name, pid, time) => {
    writeFileSync(path, `${pid}`);
    utimesSync(path, time, time);
    expect([await take(), waitedMs()]).toEqual(["worked", 0]);
  });

  test.runIf(process.platform === "linux")("is taken over when a newer process has its id", async () => {
    const before = new Date(Date.now() - 4000);
    const child = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
    onTestFinished(() => void child.kill());
    writeFileSync(path, `${child.pid}`);
    expect(await failure(take())).toMatchObject(LOCKED);
    utimesSync(path, before, before);
    expect(await take()).toBe("worked");
  });
});

describe("taking over", () => {
  test.each(["", "0", '{"version":2', "1 2"])("a file that holds %j gets time to be written", async (text) => {
    writeFileSync(path, text);
    expect([await take(), waitedMs()]).toEqual(["worked", 5000]);
  });

  test("is left to a run that has begun it", async () => {
    const stale = await leaveLock();
    await liveLock(`${path}.takeover`);
    expect([await failure(take()), ownerOf(path)]).toMatchObject([LOCKED, stale]);
  });

  test("spares the new lock of a run that was faster", async () => {
    await leaveLock();
    open.mockImplementationOnce((...args) => liveLock().then(() => realFs.open(...args)));
    expect([await failure(take()), ownerOf(path).pid]).toMatchObject([LOCKED, process.pid]);
  });

  test("works after a run was killed in the middle of it", async () => {
    await leaveLock();
    await leaveLock({}, `${path}.takeover`);
    expect([await take(), leftovers()]).toEqual(["worked", []]);
  });
});

describe("faults of the disk", () => {
  test("a lock that cannot be removed fails neither this run nor the next", async () => {
    rm.mockRejectedValue(fault("EBUSY"));
    expect([await take(), existsSync(path)]).toEqual(["worked", true]);
    rm.mockReset().mockRejectedValueOnce(fault("EBUSY"));
    expect([await take(), leftovers()]).toEqual(["worked", []]);
  });

  test("a run does not remove a lock that has become another's", async () => {
    const other = await withLock(path, () => realFs.rm(path).then(() => liveLock()));
    expect(ownerOf(path)).toEqual(other);
  });

  test("a lock that cannot be created or read is a file error", async () => {
    open.mockRejectedValueOnce(fault("EROFS"));
    expect(await failure(take())).toMatchObject({ code: "FILE_ERROR", message: `Cannot write ${path}: EROFS` });
    mkdirSync(path);
    expect(await failure(take())).toMatchObject({ code: "FILE_ERROR", message: expect.stringMatching(/^Cannot read/) });
  });

  test.each(["writeFile", "sync"])("a full disk at %s leaves no lock behind", async (step) => {
    open.mockImplementationOnce(async (...args) =>
      Object.assign(await realFs.open(...args), { [step]: () => Promise.reject(fault("ENOSPC")) }),
    );
    expect([await failure(take()), leftovers()]).toMatchObject([{ code: "FILE_ERROR" }, []]);
    expect((await open.mock.results[0].value).fd).toBe(-1);
  });
});
