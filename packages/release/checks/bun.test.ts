import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { expect, test } from "vitest";
import { scratch, startEstate } from "../../helpers/test/support/estate.js";
import { install, oneTarball, quoted, sh, toolPath } from "./support.js";

const PROGRAM = `
  import { connect, diagnose } from "aem-sdk";
  import { parseDefinition } from "aem-sdk/definitions";
  const login = { url: process.env.AEM_URL, username: process.env.AEM_USERNAME, password: process.env.AEM_PASSWORD };
  for (const more of [{ tls: { insecure: true } }, { fetch }])
    console.log(await connect({ ...login, ...more }).then(() => "connected", (error) => error.message));
  console.log(await diagnose(login).then(() => "diagnosed", (error) => error.message));
  console.log(parseDefinition('{"cmd.replication_definition":{"tasks":[{"task":{"name":"a"}}]}}').tasks.length);`;

test("on Bun, connecting is refused with the reason before any request, and definitions work", async () => {
  const [bun, { dir }] = [await toolPath("bun@1.5.0", "bun"), await install("npm", quoted([oneTarball]))];
  const { sim } = await startEstate({ http: false }, { tls: { insecure: true }, useProxy: false });
  const env = { AEM_URL: sim.url, AEM_USERNAME: sim.username, AEM_PASSWORD: sim.password, DO_NOT_TRACK: "1" };
  const callsBefore = sim.calls.length;
  writeFileSync(join(dir, "app.js"), PROGRAM);
  await sh(`"${root}node_modules/.bin/esbuild" app.js --bundle --platform=node --format=esm --outfile=bundle.js`, dir);
  for (const file of ["app.js", "bundle.js"])
    expect(await sh(`"${bun}" ${file}`, dir, env)).toMatch(/^(The SDK cannot connect on Bun\..*sent twice.*\n){3}1\n$/);
  await expect(sh(`"${bun}" node_modules/.bin/aem status --insecure`, dir, env)).rejects.toThrow(
    "cannot connect on Bun",
  );
  expect(sim.calls).toHaveLength(callsBefore);
});

test("on Bun, the bare client does not send a change again when the connection drops", async () => {
  const { sim, sent } = await startEstate();
  sim.injectFault({ kind: "drop-before", on: ({ operation }) => operation === "deleteServer" });
  const program = `
    import { createClient } from "${root}packages/client/dist/index.js";
    const client = createClient({ url: process.env.AEM_URL, sessionId: "any" });
    await client.getServerList().catch(() => {});
    console.log(await client.deleteServer({ server: "test-1" }).catch((error) => error.code));`;
  const dir = scratch();
  writeFileSync(join(dir, "app.js"), program);
  const printed = await sh(`"${await toolPath("bun@1.5.0", "bun")}" app.js`, dir, {
    AEM_URL: sim.url,
    DO_NOT_TRACK: "1",
  });
  expect([printed, sent("deleteServer")]).toEqual(["CONNECTION_FAILED\n", 1]);
});
