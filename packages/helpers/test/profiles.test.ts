import { existsSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import {
  addProfile,
  connectProfile,
  listProfiles,
  removeProfile,
  resolveProfile,
  setDefaultProfile,
} from "../src/index.js";
import { failure, scratch, startEstate } from "./support/estate.js";

const V1 = readFileSync(new URL("fixtures/profiles-v1.json", import.meta.url), "utf8");
const PROD = { name: "prod", url: "em.example.com", username: "CORP\\ops" };
const onPosix = test.skipIf(process.platform === "win32");
const names = async (options) => (await listProfiles(options)).profiles.map(({ name }) => name);

function place(content) {
  const dir = scratch();
  const file = join(dir, "profiles.json");
  if (content !== undefined) writeFileSync(file, content);
  return { dir, file, env: {} };
}

describe("the file", () => {
  test.each([
    ["as it was written", V1],
    ["from Notepad", `\uFEFF${V1.replaceAll("\n", "\r\n")}`],
    ["as UTF-16", Buffer.from(`\uFEFF${V1}`, "utf16le")],
    ["as Windows-1252", Buffer.from(V1, "latin1")],
  ])("version 1 opens whole, %s", async (_how, content) => {
    const at = place(content);
    const written = Object.entries(JSON.parse(V1).profiles).map(([name, entry]) => ({ name, ...entry }));
    written[0].caFile = join(at.dir, "corp-ca.pem");
    expect(await listProfiles(at)).toMatchObject({ default: "test", profiles: written });
  });

  test("an edit keeps the other profiles, a comment and unknown keys as they were written", async () => {
    const at = place(`// Ask the DBAs.\n${V1.replace('"default"', '"owner": "dba", "default"')}`);
    await addProfile({ ...PROD, name: "constructor" }, at);
    await removeProfile("constructor", at);
    const [comment, ...json] = readFileSync(at.file, "utf8").split("\n");
    expect([comment, JSON.parse(json.join(""))]).toEqual(["// Ask the DBAs.", { ...JSON.parse(V1), owner: "dba" }]);
  });

  test.each([
    [V1.slice(0, -9), "Broken JSON"],
    [V1.replace('"version": 1', '"version": 2'), "version 2"],
    ['{"version": 1, "tasks": {}}', '"format"'],
    [V1.replace("fingerprint", "fingerprnt"), '"prod".*not "fingerprnt"'],
    [V1.replace('"insecure": true', '"insecure": "false"'), "true or false"],
    [V1.replace('"passwordEnv": "TEST_PASSWORD"', '"password": "MARK"'), "never holds a secret"],
    [V1.replace("https://em", "https://ops:MARK@em"), "user name or password"],
  ])("a bad file is refused and never overwritten: %#", async (content, cause) => {
    const at = place(content);
    const uses = [
      () => listProfiles(at),
      () => addProfile({ ...PROD, name: "new" }, at),
      () => removeProfile("lab", at),
    ];
    for (const use of uses) {
      const error = await failure(use());
      expect([error.code, error.message]).toEqual(["INVALID_FILE", expect.stringMatching(cause)]);
      expect(inspect(error)).not.toContain("MARK");
    }
    expect(readFileSync(at.file, "utf8")).toBe(content);
  });

  test("writers at the same time lose nothing", async () => {
    const at = place();
    const all = [..."abcdefgh"];
    await Promise.all(all.map((name) => addProfile({ ...PROD, name }, at)));
    expect((await names(at)).sort()).toEqual(all);
  });

  onPosix("a link stays a link, and only the owner can read the file", async () => {
    const [real, link] = [place(V1), place()];
    symlinkSync(real.file, link.file);
    await removeProfile("lab", link);
    expect([lstatSync(link.file).isSymbolicLink(), statSync(real.file).mode & 0o777]).toEqual([true, 0o600]);
    expect(await names(real)).toEqual(["test", "prod", "sso"]);
  });

  test.runIf(process.platform === "linux")(
    "AEM_CONFIG moves it from the usual folder, and a read creates nothing",
    async () => {
      const HOME = scratch();
      const fileFor = async (env) => (await listProfiles({ env: { HOME, ...env } })).file;
      expect(await fileFor({})).toBe(join(HOME, ".config/aem/profiles.json"));
      expect(await fileFor({ XDG_CONFIG_HOME: join(HOME, "x") })).toBe(join(HOME, "x/aem/profiles.json"));
      expect(await fileFor({ AEM_CONFIG: `${join(HOME, "mine.json")}\r` })).toBe(join(HOME, "mine.json"));
      expect(existsSync(join(HOME, ".config"))).toBe(false);
    },
  );
});

describe("adding", () => {
  test("takes a pasted console address that connect takes, and does not save its fragment", async () => {
    const url = "https://em.example.com:8443/attunityenterprisemanager/";
    expect((await addProfile({ ...PROD, url: `${url}#/users/a@b` }, place())).url).toBe(url);
  });

  test.each([
    [{ password: "MARK" }, "never holds a secret"],
    [{ url: "https://ops:MARK@em.example.com" }, "user name or password"],
    [{ url: "ops:12#MARK@em.example.com" }, "user name or password"],
    [{ url: "ops@em.example.com" }, "user name or password"],
    [{ url: "ops:12/MARK@em.example.com" }, "user name or password"],
    [{ url: "http://em.example.com" }, "Plain http"],
    [{ passwordEnv: "MARK!" }, "name of a variable"],
    [{ tokenEnv: "MARKsecret" }, "value of the variable SECRET"],
    [{ passwordEnv: "A", passwordCommand: "b" }, "only one of"],
    [{ passwordEnv: "A", username: undefined }, '"username"'],
    [{ passwordCommand: 'get "MARK' }, "unclosed quote"],
    [{ passwordCommand: [] }, "no program"],
    [{ caFile: "ca.pem", insecure: true }, "only one of"],
    [{ caFile: "none.pem" }, "no such file"],
    [{ fingerprint: "AB" }, "SHA-256"],
    [{ name: "__proto__" }, '"name" must be'],
  ])("refuses %j, and writes nothing", async (change, cause) => {
    const at = { ...place(), env: { SECRET: "MARKsecret" } };
    const error = await failure(addProfile({ ...PROD, ...change }, at));
    expect([error.message, existsSync(at.file)]).toEqual([expect.stringContaining(cause), false]);
    expect(inspect(error)).not.toContain("MARK");
  });

  test("drops a pasted query, splits the command, and fixes its path", async () => {
    const at = place();
    const passwordCommand = `./get --item "a b" 'c"d' C:\\e`;
    await addProfile({ ...PROD, url: "em.example.com/?token=MARK#MARK", passwordCommand }, at);
    expect((await listProfiles(at)).profiles).toEqual([
      { ...PROD, url: "em.example.com/", passwordCommand: [resolve("get"), "--item", "a b", 'c"d', "C:\\e"] },
    ]);
  });

  test("replaces a profile only on request, and then as a whole", async () => {
    const at = place(V1);
    expect((await failure(addProfile(PROD, at))).message).toContain("exists already");
    await addProfile(PROD, { ...at, replace: true });
    expect((await listProfiles(at)).profiles[1]).toEqual(PROD);
  });
});

test("the default follows `setDefaultProfile`, and goes with its profile", async () => {
  const at = place(V1);
  const chosen = async (env = {}) => (await resolveProfile(undefined, { ...at, env }))?.profile.name;
  await setDefaultProfile("lab", at);
  expect((await failure(setDefaultProfile("prdo", at))).message).toContain('Did you mean "prod"');
  const url = { AEM_URL: "other.example.com" };
  expect([await chosen(), await chosen(url), await chosen({ ...url, AEM_PROFILE: "sso" })]).toEqual([
    "lab",
    undefined,
    "sso",
  ]);
  await removeProfile("lab", at);
  expect([await chosen(), await names(at)]).toEqual([undefined, ["test", "prod", "sso"]]);
});

test("a misspelt default gets a warning, and no other profile stands in for it", async () => {
  const at = place(V1.replace('"default": "test"', '"default": "Test"'));
  expect((await listProfiles(at)).warnings).toEqual([expect.stringContaining('"Test", is not one of the profiles')]);
  expect((await failure(resolveProfile(undefined, at))).code).toBe("NO_MATCH");
});

describe("connectProfile", () => {
  const script = (code, ...args) => ({ passwordCommand: [process.execPath, "-e", code, ...args] });

  async function profileOf(fields, simulator) {
    const estate = await startEstate(simulator, simulator?.http === false ? { tls: { insecure: true } } : {});
    const { sim } = estate;
    const env = { AEM_PASSWORD: sim.password, PW: `${sim.password}\r`, PAT: sim.tokens.token, JWT: sim.tokens.jwt };
    const at = { ...place(), env };
    const own = typeof fields === "function" ? fields(sim, at) : fields;
    await addProfile({ name: "prod", url: sim.url, username: sim.username, ...own }, at);
    return { ...estate, at };
  }

  test.each([
    { passwordEnv: "PW" },
    { tokenEnv: "PAT" },
    { jwtEnv: "JWT" },
    script("console.log(process.env.PW)"),
    script("process.stdout.write(Buffer.from('\\uFEFF' + process.env.PW, 'utf16le'))"),
  ])("logs in with %j", async (fields) => {
    const { at, sent } = await profileOf(fields);
    await (await connectProfile("prod", at)).close();
    expect([sent("login"), sent("logout")]).toEqual([2, 1]);
  });

  test("trusts the profile's CA, and runs its command without a shell", async () => {
    const password = "$HOME; a | b > c *";
    const fields = (sim, { dir }) => {
      writeFileSync(join(dir, "ca.pem"), sim.ca);
      return { caFile: join(dir, "ca.pem"), ...script("console.log(process.argv[1])", password) };
    };
    const { at, sent } = await profileOf(fields, { http: false, password });
    await (await connectProfile("prod", at)).close();
    expect(sent("logout")).toBe(1);
  });

  test.each([
    [{}, "names no secret"],
    [{ passwordEnv: "UNSET" }, "UNSET, which is not set"],
    [script("console.log('MARK'); console.error('MARK'); process.exit(3)"), "exited with code 3"],
    [script("console.log('MARK\\nMARK')"), "more than one line"],
    [script("console.error('MARK')"), "no password"],
    [script("setInterval(() => console.log('MARK'.repeat(9999)))"), "more than 64 KB"],
    [{ passwordCommand: "./no-such-program MARK" }, "could not start"],
  ])("spends no login, and shows no output, with %j", async (fields, cause) => {
    const { at, sent } = await profileOf(fields);
    const error = await failure(connectProfile("prod", at));
    expect([error.message, sent("login")]).toEqual([expect.stringContaining(cause), 1]);
    expect(inspect(error)).not.toContain("MARK");
  });

  test("an abort ends a command that waits", async () => {
    const { at } = await profileOf(script("setInterval(() => {}, 1000)"));
    const controller = new AbortController();
    const waiting = (await resolveProfile("prod", { ...at, signal: controller.signal })).credentials();
    controller.abort();
    expect((await failure(waiting)).code).toBe("ABORTED");
  });

  test("refuses an empty name, and options that belong to the profile", async () => {
    const { at, sent, sim } = await profileOf({ passwordEnv: "PW" });
    await setDefaultProfile("prod", at);
    for (const [name, more] of [[""], ["prod", { url: sim.url }], ["prod", { tls: {} }], ["prod", { token: "t" }]])
      expect((await failure(connectProfile(name, { ...at, ...more }))).code).toBe("INVALID_ARGUMENT");
    expect(sent("login")).toBe(1);
  });
});
