import { expect, test } from "vitest";
import { createClient } from "../src/index.js";
import { failure, reply, serve } from "./support/server.js";

async function echo(settings, error_message) {
  const { url } = await serve((_request, response) => reply(response, { error_code: "X", error_message }, 500));
  const body = JSON.stringify({ db_settings: settings }, null, "\t");
  return (await failure(createClient({ url, sessionId: "s" }).importAll({ server: "a", body }))).message;
}

const PEM = `-----BEGIN PRIVATE KEY-----\n${"MARK".repeat(2000)}\n-----END PRIVATE KEY-----`;

test.each([
  ["a passphrase", { privateKeyPassphrase: "MARK" }, "MARK"],
  ["Oracle's wallet password", { securityDbEncryption: "MARK" }, "MARK"],
  ["a key with a dot", { "ssl.key.password": "MARK" }, "MARK"],
  ["a long key with line ends", { privateKey: PEM }, PEM],
  ["an escaped one", { password: 'MARK"\\\n' }, String.raw`MARK\"\\\n`],
  ["one escaped as .NET does", { password: "MARK&é/" }, String.raw`MARK\u0026\u00E9\/`],
  ["one escaped twice", { password: 'MARK"' }, String.raw`MARK\\\"`],
  ["one that holds another", { password: "abcd", token: "abcdMARK" }, "abcdMARK"],
  ["one inside a connection string", { extra: "UID=a;PWD=MARK;" }, "MARK"],
  ["one inside a patch's connection string", { value: "UID=a;PWD=MARK;" }, "MARK"],
  ["one inside an address", { uri: "mongodb://a:MARK@host" }, "MARK"],
])("hides %s when the server's error quotes it", async (_name, settings, quoted) => {
  expect(await echo(settings, `Bad <${quoted}>.`)).toContain("Bad <[hidden]>.");
});

test("leaves the rest of a message as it is", async () => {
  const message = String.raw`CORP\repl cannot open wallet-1.`;
  expect(await echo({ password: "MARK", securityDbEncryptionName: "wallet-1" }, message)).toContain(message);
});
