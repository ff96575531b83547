import { readFileSync } from "node:fs";
import { rename } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { beforeEach, expect, test, vi } from "vitest";
import { writeWhole } from "../src/storage/files.js";
import { failure, scratch } from "./support/estate.js";

vi.mock("node:fs/promises", async (original) => {
  const fs = await original();
  return { ...fs, rename: vi.fn(fs.rename) };
});
vi.mock("node:timers/promises", async (original) => ({ ...(await original()), setTimeout: vi.fn(async () => {}) }));
beforeEach(() => void vi.resetAllMocks());

const fault = (code) => Object.assign(new Error(code), { code });

test.each(["EPERM", "EBUSY", "EACCES"])("a write outlasts a brief %s", async (code) => {
  const path = join(scratch(), "file");
  rename.mockRejectedValueOnce(fault(code)).mockRejectedValueOnce(fault(code));
  await writeWhole(path, "new");
  expect([readFileSync(path, "utf8"), sleep.mock.calls.length]).toEqual(["new", 2]);
});

test.each([
  ["EPERM", 4780],
  ["ENOSPC", 0],
])("a lasting %s fails after %i ms, and keeps the old file", async (code, waitedMs) => {
  const path = join(scratch(), "file");
  await writeWhole(path, "old");
  rename.mockRejectedValue(fault(code));
  expect(await failure(writeWhole(path, "new"))).toMatchObject({ code: "FILE_ERROR", cause: { code } });
  expect([readFileSync(path, "utf8"), sleep.mock.calls.reduce((sum, [ms]) => sum + ms, 0)]).toEqual(["old", waitedMs]);
});
