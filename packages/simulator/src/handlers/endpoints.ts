import { isDeepStrictEqual } from "node:util";
import { at, fromPlain, type JsonObject, textAt, toPlain } from "@aem-sdk/definitions/internal";
import type { EndpointList, EndpointTestResult } from "@aem-sdk/types";
import { type Context, isRecord } from "../http/context.js";
import { isActive } from "../model/run.js";
import { encryptSecrets } from "../model/secrets.js";
import type { Endpoint } from "../model/server.js";
import { refuse } from "../refusal.js";

function copySettings({ definition }: Endpoint): JsonObject {
  const settings = at(definition, "db_settings");
  return new Map(settings instanceof Map ? settings : []);
}

function applyStep(settings: JsonObject, step: unknown): void {
  if (!isRecord(step)) refuse("DESERIALIZE_TO_TYPE", "Each edit must be an object.");
  const fail: (problem: string) => never = (problem) =>
    refuse("AEM_PATCH_ENDPOINT_INNER_ERR", `${step.path}: ${problem}.`);
  const key =
    /^\/db_settings\/([^/]+)$/.exec(String(step.path))?.[1] ?? fail("a path names one key under /db_settings/");
  const current = settings.get(key);
  if (step.op !== "add" && current === undefined) fail("there is no such setting");
  if (step.op === "test") {
    if (!isDeepStrictEqual(toPlain(current ?? null), step.value)) fail("the value differs");
  } else if (key === "$type") fail("the type cannot change");
  else if (step.op === "remove") settings.delete(key);
  else if (step.op === "add" || step.op === "replace")
    settings.set(key, fromPlain(step).get("value") ?? fail("a value is needed"));
  else fail("op must be add, replace, remove or test");
}

export const endpointHandlers = {
  getEndpointList: ({ server }: Context): EndpointList => ({
    endpointList: server.endpoints.all().map(({ name, definition, view, type }) => ({
      name,
      description: textAt(definition, "description") ?? "",
      role: view.role ?? "BOTH",
      type,
      is_licensed: true,
    })),
  }),

  testEndpoint: ({ endpoint: { failure } }: Context): EndpointTestResult => ({
    status: failure ? "ERROR" : "CONNECTED",
    message: failure ?? "",
    detailed_message: failure ?? "",
  }),

  deleteEndpoint({ server, endpoint }: Context): undefined {
    const [user] = server.tasksUsing(endpoint);
    if (user) refuse("AEM_ENDPOINT_IS_IN_USE", `"${user.name}" uses "${endpoint.name}".`);
    server.endpoints.delete(endpoint);
  },

  reconfigureEndpointNoWait(context: Context): undefined {
    const { estate, server, endpoint, params } = context;
    const standby = context.find("configuration", (name) => server.endpoints.get(`${endpoint.name}__${name}`));
    if (!standby)
      refuse("AEM_ENDPOINT_NOT_FOUND", `"${server.name}" has no endpoint "${endpoint.name}__${params.configuration}".`);
    if ([endpoint, standby].some(({ view }) => view.typeId !== "ORACLE_COMPONENT_TYPE" || view.role !== "SOURCE")) {
      refuse("AEM_RECONFIGURE_ENDPOINT_INNER_ERR", "Both endpoints must be Oracle sources.");
    }
    endpoint.definition = new Map(endpoint.definition).set("db_settings", copySettings(standby));
    endpoint.failure = standby.failure;
    if (!context.flag("recycle")) return;
    const { now, timing } = estate;
    for (const task of server.tasksUsing(endpoint).filter((one) => isActive(one.at(now)))) {
      task.stop(now, timing.stopDelayMs);
      task.start(now + timing.stopDelayMs, undefined);
    }
  },

  patchEndpoint(context: Context): undefined {
    const { server, endpoint } = context;
    const steps = context.json();
    if (!Array.isArray(steps)) refuse("DESERIALIZE_TO_TYPE", "The body must be a list of edits.");
    const settings = copySettings(endpoint);
    for (const step of steps) applyStep(settings, step);
    endpoint.definition = encryptSecrets(server.name, new Map(endpoint.definition).set("db_settings", settings));
  },
};
