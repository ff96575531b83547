import { isDeepStrictEqual } from "node:util";
import { at, fromPlain, type JsonObject, textAt, toPlain } from "@aem-sdk/definitions/internal";
import type { EndpointList, EndpointTestResult } from "@aem-sdk/types";
import type { Context } from "../http/context.js";
import { isRecord, textField } from "../http/fields.js";
import { isActive } from "../model/run.js";
import { encryptSecrets } from "../model/secrets.js";
import { connectionFailure, noteSwitch, standbyFailure } from "../model/standby.js";
import { starting } from "../model/transitions.js";
import { withValue } from "../model/tree.js";
import { refuse } from "../refusal.js";

/** Deeper than any real setting, and it bounds the work that one edit can ask for. */
const MAX_PATH_KEYS = 32;

/** The endpoint's definition after one edit of a patch. */
function edited({ server, endpoint }: Context, definition: JsonObject, step: unknown): JsonObject {
  if (!isRecord(step)) refuse("DESERIALIZE_TO_TYPE", "Each edit must be an object.");
  const [op, pointer] = [textField(step, "op"), textField(step, "path")];
  const fail: (problem: string) => never = (problem) =>
    refuse("AEM_PATCH_ENDPOINT_INNER_ERR", `${pointer}: ${problem}.`);
  const [, ...path] = pointer.split("/").map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  if (!pointer.startsWith("/db_settings/") || path.includes("")) fail("a path names a setting under /db_settings/");
  if (path.length > MAX_PATH_KEYS) fail(`a path has at most ${MAX_PATH_KEYS} keys`);
  const [key = ""] = path.slice(-1);
  const current = at(definition, ...path);
  const hasPlace = path.length === 2 || at(definition, ...path.slice(0, -1)) instanceof Map;
  if (op === "add" ? !hasPlace : current === undefined) fail("there is no such setting");
  if (op === "test")
    return isDeepStrictEqual(toPlain(current ?? null), step.value) ? definition : fail("the value differs");
  if (key === "$type") fail("the type cannot change");
  if (op === "remove") return withValue(definition, path, undefined);
  if (op !== "add" && op !== "replace") fail("op must be add, replace, remove or test");
  const value = fromPlain(step).get("value") ?? fail("a value is needed");
  return withValue(definition, path, encryptSecrets(server, endpoint.name, new Map([[key, value]])).get(key));
}

/** Stops the endpoint's running tasks and starts them again. A task that is already `STOPPING` is left to stop. */
function recycle({ estate, server, endpoint }: Context): void {
  const { now, timing, behaviours } = estate;
  const failure = standbyFailure(server, endpoint);
  const restart = starting(now + timing.stopDelayMs, { delayMs: timing.startDelayMs, failure });
  for (const task of server.tasksUsing(endpoint)) {
    const run = task.at(now);
    if (!isActive(run) || run.state === "STOPPING") continue;
    if (behaviours.runAndStopWait) task.stopVisibly(now, timing.stopDelayMs, restart);
    else {
      task.stop(now, timing.stopDelayMs);
      task.follow(restart);
    }
  }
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

  testEndpoint({ server, endpoint }: Context): EndpointTestResult {
    const message = connectionFailure(server, endpoint) ?? "";
    return { status: message ? "ERROR" : "CONNECTED", message, detailed_message: message };
  },

  deleteEndpoint({ server, endpoint }: Context): undefined {
    const [user] = server.tasksUsing(endpoint);
    if (user) refuse("AEM_ENDPOINT_IS_IN_USE", `"${user.name}" uses "${endpoint.name}".`);
    server.endpoints.delete(endpoint);
  },

  reconfigureEndpointNoWait(context: Context): undefined {
    const { server, endpoint, params } = context;
    const standby = context.find("configuration", (name) => server.endpoints.get(`${endpoint.name}__${name}`));
    if (!standby)
      refuse("AEM_ENDPOINT_NOT_FOUND", `"${server.name}" has no endpoint "${endpoint.name}__${params.configuration}".`);
    if ([endpoint, standby].some(({ view }) => view.typeId !== "ORACLE_COMPONENT_TYPE" || view.role !== "SOURCE")) {
      refuse("AEM_RECONFIGURE_ENDPOINT_INNER_ERR", "Both endpoints must be Oracle sources.");
    }
    noteSwitch(server, endpoint, standby);
    endpoint.definition = withValue(endpoint.definition, ["db_settings"], at(standby.definition, "db_settings"));
    endpoint.failure = standby.failure;
    if (context.flag("recycle")) recycle(context);
  },

  patchEndpoint(context: Context): undefined {
    const { endpoint } = context;
    const steps = context.json();
    if (!Array.isArray(steps)) refuse("DESERIALIZE_TO_TYPE", "The body must be a list of edits.");
    endpoint.definition = steps.reduce<JsonObject>((tree, step) => edited(context, tree, step), endpoint.definition);
  },
};
