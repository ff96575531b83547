import { createClient } from "@aem-sdk/client";
import { onTestFinished } from "vitest";
import { startSimulator } from "../src/index.js";

export const ORDERS = { server: "prod-1", task: "orders" };
export const NIGHTLY = { server: "prod-1", task: "nightly" };

/** A simulator with a frozen clock, and an Admin's client. `as` logs another role in. */
export async function start(options = {}) {
  const sim = await startSimulator({ http: true, frozenClock: true, ...options });
  onTestFinished(sim.close);
  const login = (role) => createClient({ url: sim.url }).login({ username: sim.users[role], password: sim.password });
  const as = async (role) => createClient({ url: sim.url, ...(await login(role)) });
  const { sessionId } = await login("Admin");
  const raw = (path, init = {}) =>
    fetch(`${sim.url}/api/v1${path}`, { ...init, headers: { "ENTERPRISEMANAGER.apisessionid": sessionId } });
  return { sim, as, raw, sessionId, aem: createClient({ url: sim.url, sessionId }) };
}

export const codeOf = (promise) =>
  promise.then(
    () => "accepted",
    (error) => error.code,
  );

export const TEST = { server: "test-1", task: "orders" };
export const BODY = "cmd.replication_definition";

/** A task's export with its endpoints, as a plain object. */
export const exported = async (aem, what = TEST) =>
  JSON.parse(await aem.exportTask({ ...what, withEndpoints: true }))[BODY];

/** Exports a task with its endpoints, lets `edit` change it, and imports it again. */
export async function reimport(aem, edit = () => {}, what = TEST) {
  const body = await exported(aem, what);
  edit(body.tasks[0], body);
  await aem.importTask({ ...what, body: JSON.stringify({ [BODY]: body }) });
  return exported(aem, what);
}
