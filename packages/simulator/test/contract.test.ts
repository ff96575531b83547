import { createClient } from "@aem-sdk/client";
import { operationTable } from "@aem-sdk/types";
import { Ajv } from "ajv";
import { afterAll, expect, test } from "vitest";
import { document, exampleArgs, startPrism } from "../../client/test/support/prism.js";
import { startSimulator } from "../src/index.js";

const sim = await startSimulator({ http: true, frozenClock: true });
const prism = await startPrism("proxy", `${sim.url}/api/v1`);
afterAll(() => Promise.all([prism.stop(), sim.close()]));

const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema({ components: document.components }, "aem");
const credentials = { username: sim.username, password: sim.password };
let lastBody = "";
const throughPrism = async (request) => {
  const response = await prism.fetchFor({})(request);
  lastBody = await response.clone().text();
  return response;
};
const aem = createClient({
  url: prism.url,
  fetch: throughPrism,
  ...(await createClient({ url: sim.url }).login(credentials)),
});

async function callAndCheck(id, args) {
  await aem[id](args);
  const { reply } = operationTable[id];
  if (!reply) return expect(lastBody).toBe("");
  const validate = ajv.getSchema(`aem#/components/schemas/${reply.schema}`);
  expect(validate(JSON.parse(lastBody)) || validate.errors).toBe(true);
}

// The table's order, but for what must come before or after the rest.
const FIRST = [
  "stopTask",
  "importAll",
  "importTask",
  "runTask",
  ...Object.keys(operationTable).filter((id) => /^put.*Acl$/.test(id)),
];
const LAST = ["deleteTask", "deleteEndpoint", "deleteServer", "logout"];
const OTHER_ARGS = {
  login: credentials,
  putServer: { body: { ...document.components.schemas.Server.example, password: "secret" } },
  resumeTable: { task: "billing changes", schema: "dbo", table: "payments" },
  deleteTask: { task: "nightly" },
  deleteEndpoint: { endpoint: "Shop Oracle__Primary" },
};

test("the details of every server and task fit their schemas", async () => {
  for (const { name: server } of (await aem.getServerList()).serverList) {
    await callAndCheck("getServerDetails", { server });
    await callAndCheck("getServer", { server });
    for (const { name: task } of (await aem.getTaskList({ server })).taskList)
      await callAndCheck("getTaskDetails", { server, task });
  }
});

const middle = Object.keys(operationTable).filter((id) => !FIRST.includes(id) && !LAST.includes(id));
test.each([...FIRST, ...middle, ...LAST])("%s passes Prism's proxy, and its reply fits its own schema", async (id) => {
  await callAndCheck(id, { ...exampleArgs(operationTable[id]), ...OTHER_ARGS[id] });
});
