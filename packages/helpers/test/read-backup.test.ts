import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { readBackup } from "../src/index.js";

function copyOf(fixture) {
  const dir = mkdtempSync(join(tmpdir(), "aem-read-backup-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  cpSync(fileURLToPath(new URL(`fixtures/${fixture}`, import.meta.url)), dir, { recursive: true });
  return dir;
}
const summaryOf = (servers) => servers.map((one) => [one.server, one.definition.tasks.length, one.tags.length > 0]);

test.each([
  ["backup-v1", [["test-1", 1, false]]],
  ["backup-v2", [["prod-1", 4, true]]],
])("reads the servers of %s", async (fixture, expected) => {
  expect(summaryOf(await readBackup({ dir: copyOf(fixture) }))).toEqual(expected);
});

test("reads an export that a Windows tool saved again, and refuses an edited one", async () => {
  const dir = copyOf("backup-v1");
  const path = join(dir, "servers/test-1/export.json");
  const text = readFileSync(path, "utf8");
  writeFileSync(path, `\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");
  expect(summaryOf(await readBackup({ dir }))).toEqual([["test-1", 1, false]]);
  writeFileSync(path, text.replace("orders", "others"));
  await expect(readBackup({ dir })).rejects.toMatchObject({ code: "BACKUP_DAMAGED" });
});

test("refuses a folder that holds no backup", async () => {
  await expect(readBackup({ dir: join(copyOf("backup-v1"), "servers") })).rejects.toThrow("has no manifest.json");
});
