import { operationTable } from "@aem-sdk/types";
import { afterAll, expect, test } from "vitest";
import { createClient } from "../src/index.js";
import { document, exampleArgs, startPrism } from "./support/prism.js";

const prism = await startPrism("mock");
afterAll(prism.stop);
const clientFor = (headers) => createClient({ url: prism.url, sessionId: "session", fetch: prism.fetchFor(headers) });

test.each(Object.values(operationTable))("Prism accepts $id, and the client reads its example", async (operation) => {
  const { id, reply } = operation;
  const result = await clientFor(reply && { Prefer: `example=${id}` })[id](exampleArgs(operation));
  const expected =
    id === "login" ? { sessionId: expect.any(String) } : reply && document.components.schemas[reply.schema].example;
  expect(reply?.file ? JSON.parse(result) : result).toEqual(expected);
});

test("Prism rejects a run option that the document does not have", async () => {
  const wrong = clientFor({}).runTask({ server: "prod-1", task: "orders", option: "RELOAD_EVERYTHING" });
  await expect(wrong).rejects.toMatchObject({ name: "AemApiError", status: 422 });
});
