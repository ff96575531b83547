import { expect, test } from "vitest";
import { BODY, codeOf, exported, ORDERS, reimport, start } from "./support.js";

const COPY = { ...ORDERS, task: "orders copy" };
const clone = (aem, fields = {}, task = ORDERS) =>
  aem.cloneTask({ ...task, body: { new_task_name: COPY.task, ...fields } });
const taskNames = async (aem) => (await aem.getTaskList(ORDERS)).taskList.map(({ name }) => name);
const uuidOf = (task) => task.task_settings.common_settings.task_uuid;

test("the copy of a running task is stopped, and differs only in its name and id", async () => {
  const { aem } = await start();
  const [original] = (await exported(aem, ORDERS)).tasks;
  await clone(aem, { a_key_of_a_later_release: 1 });
  const [copy] = (await exported(aem, COPY)).tasks;
  expect(uuidOf(copy)).not.toBe(uuidOf(original));
  expect((await exported(aem, ORDERS)).tasks).toEqual([original]);
  original.task.name = COPY.task;
  original.task_settings.common_settings.task_uuid = uuidOf(copy);
  expect(copy).toEqual(original);
  expect(await aem.getTaskDetails(COPY)).toMatchObject({ state: "STOPPED", full_load_completed: false });
  expect(await aem.getTaskDetails(ORDERS)).toMatchObject({ state: "RUNNING" });
});

test("the copy uses the new endpoints everywhere, and the original keeps its own", async () => {
  const { aem } = await start();
  const { databases } = await exported(aem, ORDERS);
  const twins = databases.map((database) => ({ ...database, name: database.role === "SOURCE" ? "from" : "to" }));
  await aem.importAll({ ...ORDERS, body: JSON.stringify({ [BODY]: { databases: twins } }) });
  await clone(aem, { new_source_endpoint: "FROM", new_target_endpoint: "to" });
  const [copy] = (await exported(aem, COPY)).tasks;
  expect(copy.task).toMatchObject({ source_name: "from", target_names: ["to"] });
  expect(JSON.stringify([copy.source, copy.targets])).not.toMatch(/Shop Oracle|warehouse/);
  expect((await aem.getTaskDetails(ORDERS)).target_endpoint.name).toBe("warehouse");
});

test.each([
  [{}, "AEM_TASK_HAS_NO_ACL"],
  [{ clone_permissions: true }, "accepted"],
])("with %j, reading the copy's ACL gives %s", async (fields, code) => {
  const { aem } = await start();
  await aem.putTaskAcl({ ...ORDERS, body: { viewer_role: { users: [{ name: "SIM\\viewer" }], groups: [] } } });
  await clone(aem, fields);
  expect(await codeOf(aem.getTaskAcl(COPY))).toBe(code);
});

test.each([
  [{ new_task_name: undefined }, "AEM_MISSING_FIELD"],
  [{ new_task_name: " " }, "AEM_MISSING_FIELD"],
  [{ new_task_name: 7 }, "DESERIALIZE_TO_TYPE"],
  [{ clone_permissions: "yes" }, "DESERIALIZE_TO_TYPE"],
  [{ new_task_name: "NIGHTLY" }, "AEM_CLONE_TASK_INNER_ERR"],
  [{ new_task_name: ".." }, "AEM_CLONE_TASK_INNER_ERR"],
  [{ new_source_endpoint: "none" }, "AEM_ENDPOINT_NOT_FOUND"],
  [{ new_target_endpoint: "none" }, "AEM_ENDPOINT_NOT_FOUND"],
  [{ new_source_endpoint: "warehouse" }, "AEM_CLONE_TASK_INNER_ERR"],
  [{ new_target_endpoint: "Shop Oracle" }, "AEM_CLONE_TASK_INNER_ERR"],
])("%j is refused with %s, and no task is added", async (fields, code) => {
  const { aem } = await start();
  const before = await taskNames(aem);
  expect(await codeOf(clone(aem, fields))).toBe(code);
  expect(await taskNames(aem)).toEqual(before);
});

test("a task without a target cannot be copied", async () => {
  const { aem } = await start();
  const task = { server: "test-1", task: "orders" };
  await reimport(aem, (definition, body) => {
    definition.task.target_names = [];
    definition.targets = [];
    body.databases = [];
  });
  await expect(clone(aem, {}, task)).rejects.toThrow("needs both a source and a target");
});

test("a clone needs an Operator, and release 2025.5", async () => {
  const { as } = await start();
  expect(await codeOf(clone(await as("Viewer")))).toBe("UNAUTHORIZED_REQUEST");
  expect(await codeOf(clone(await as("Operator")))).toBe("accepted");
  await expect(clone((await start({ release: "2024.5" })).aem)).rejects.toMatchObject({ status: 404 });
});
