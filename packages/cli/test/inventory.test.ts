import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { toWorkbook } from "../dist/output/workbook.js";
import { fixture, runAem, start } from "./support.js";

const require = createRequire(import.meta.url);
const { unzipSync } = createRequire(require.resolve("write-excel-file/package.json"))("fflate");
const partOf = (bytes, name) => Buffer.from(unzipSync(bytes)[`xl/${name}.xml`]).toString();
const sheetOf = (rows) => [{ name: "Tables", headers: ["name"], rows }];

test("reads a file without a manager, and gives an excluded pattern no target", async () => {
  const { code, stdout } = await runAem(["inventory", fixture("server"), "--csv", "--task", "invoices*"]);
  expect([code, ...stdout.trimEnd().split("\n").slice(1)]).toEqual([
    0,
    ",invoices nightly,billing_sql,dbo,inv%,warehouse,LANDING,inv%,pattern,",
    ",invoices nightly,billing_sql,dbo,inv_tmp%,,,,excluded,not copied",
  ]);
});

test("marks a row that may be the answer", async () => {
  const { stdout } = await runAem(["inventory", fixture("task"), "--table", "X.ORDERS"], { typed: "" });
  expect(stdout).toMatch(/SHOP\.ORDERS +warehouse +unresolved\.ORDERS +may match\n$/);
});

test("shows the live estate by endpoint, as JSON and as a diagram", async () => {
  const { cli } = await start();
  expect((await cli("inventory --by endpoint")).stdout).toContain(
    "prod-2\tDepot Oracle\tshipments\tstaging\tstaging\n",
  );
  expect(JSON.parse((await cli("inventory --table coupons --json")).stdout).tables).toMatchObject([
    { server: "test-1" },
  ]);
  expect((await cli("inventory --mermaid")).stdout).toMatch(/^flowchart LR\n.*\[\["staging"\]\]/s);
});

test.each([
  ["--csv --mermaid", "only one of"],
  ["--output a.xlsx", "use --xlsx"],
  ["--xlsx a.xlsx --output b", "needs no --output"],
  ["--env prod", "for files"],
  ["server:prod-1", "use --server"],
  ["FILE --tag shop", "no tags"],
  ["FILE --server prod-1", "does not name its server"],
])("refuses %s", async (line, message) => {
  const words = line.split(" ").map((word) => (word === "FILE" ? fixture("task") : word));
  expect(await runAem(["inventory", ...words])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test("the bundled command writes a workbook", async () => {
  const { spawnCli, path } = await start();
  expect(await spawnCli("inventory --xlsx a.xlsx").done).toMatchObject({ code: 0, stdout: "" });
  expect(partOf(readFileSync(path("a.xlsx")), "sharedStrings")).toContain("<t>PRICE$HISTORY</t>");
});

test("an incomplete inventory fails, and leaves the workbook as it was", async () => {
  const { cli, sim, path } = await start();
  writeFileSync(path("a.xlsx"), "old");
  sim.setReachable("prod-2", false);
  const { code, stdout, stderr } = await cli(["inventory", "--xlsx", path("a.xlsx")]);
  expect([code, readFileSync(path("a.xlsx"), "utf8")]).toEqual([1, "old"]);
  expect([stdout, stderr]).toEqual([expect.stringContaining("COUPONS"), expect.stringContaining("aem: prod-2:")]);
});

test.each([
  ["=1+1", "=1+1"],
  ["007", "007"],
  ["_x0041_", "_x005F_x0041_"],
  ["a\x01\r\uFFFD\uD800b", "a_x0001__x000D__xFFFD__xD800_b"],
  ["constructor", "constructor"],
])("the workbook keeps %j as text", async (name, stored) => {
  const bytes = await toWorkbook(sheetOf([[name]]));
  expect(partOf(bytes, "sharedStrings")).toContain(`<t>${stored}</t>`);
  expect(partOf(bytes, "worksheets/sheet1")).toMatch(/<c r="A2"[^>]* t="s"><v>1<\/v>/);
});

test("refuses what Excel cannot hold", () => {
  expect(() => toWorkbook(sheetOf([["a".repeat(32_768)]]))).toThrow("32,767 characters");
  expect(() => toWorkbook(sheetOf(Array(1_048_576)))).toThrow("1,048,577 rows");
});
