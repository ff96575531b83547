import { expect, test } from "vitest";
import { bodyOf } from "../../helpers/test/support/estate.js";
import { start } from "./support.js";

const SECRET = ` Zq"ü\\n'pä 7x `;
const SERVER = { server: "test-1", endpoint: "warehouse" };

async function startRotate() {
  const estate = await start();
  const { aem, cli, journal } = estate;
  const stored = async () => bodyOf(await aem.exportAll({ server: "test-1" })).databases[1].db_settings.password;
  const set = (value) => aem.patchEndpoint({ ...SERVER, body: [{ op: "add", path: "/db_settings/password", value }] });
  const line = ["endpoints", "rotate", "--server", "test-1", "--endpoint", "warehouse", "--journal", journal];
  return { ...estate, stored, set, rotate: (flags, more?) => cli([...line, ...flags], more) };
}

test("the secret arrives whole from a variable and from stdin, and is never printed", async () => {
  const { rotate, stored, set } = await startRotate();
  for (const [secret, flags, more] of [
    [SECRET, ["--secret-env", "NEW"], { env: { NEW: SECRET } }],
    [SECRET, [], { stdin: SECRET }],
    [SECRET, [], { stdin: `\ufeff${SECRET}\r\n` }],
    [SECRET, [], { stdin: Buffer.from(`\ufeff${SECRET}\r\n`, "utf16le") }],
    [SECRET, ["--secret-env", "NEW"], { env: { NEW: `${SECRET}\r` } }],
    ["Zq\nkey", [], { stdin: "Zq\nkey\n\n" }],
  ]) {
    await set(secret);
    const wanted = await stored();
    await set("old");
    const { code, stdout, stderr } = await rotate(["--yes", "--verbose", "--json", ...flags], more);
    expect([code, await stored(), JSON.parse(stdout).ok]).toEqual([0, wanted, true]);
    expect(stdout + stderr).not.toContain("Zq");
  }
});

test("wrong usage exits 2 before any request, and quotes no secret", async () => {
  const { sim, rotate } = await startRotate();
  const before = sim.calls.length;
  for (const [flags, stdin, message] of [
    [["--secret-env", "Zq-secret"], "", "empty or not set"],
    [["--secret-env", "constructor"], "", "empty or not set"],
    [["--password-stdin"], "Zq", "Only one thing can come from stdin"],
    [[], "", "No new secret is given"],
    [[], Buffer.from("Zqä!", "latin1"), "not UTF-8 or UTF-16"],
  ]) {
    const { code, stderr } = await rotate(["--yes", ...flags], { stdin });
    expect([code, stderr.includes("Zq"), stderr]).toEqual([2, false, expect.stringContaining(message)]);
  }
  expect(sim.calls.length).toBe(before);
});

test("without --yes nothing changes, and a failed test exits 1", async () => {
  const { sim, rotate, applied } = await startRotate();
  const codeOf = async (...flags) => (await rotate(flags, { stdin: SECRET })).code;
  expect([await codeOf(), await codeOf("--dry-run"), applied()]).toEqual([2, 0, []]);
  sim.failEndpoint(SERVER);
  expect(await codeOf("--yes")).toBe(1);
});
