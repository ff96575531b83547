// Each control as an HTTP operation. The server and the OpenAPI document both follow from this table.
import { type OperationId, operationTable } from "@aem-sdk/types";
import { BAD_PASSWORD_REPLIES, BEHAVIOURS, type Behaviours, readBehaviours } from "../behaviours.js";
import type { Counters } from "../controls.js";
import { ROLES } from "../model/accounts.js";
import type { Timing } from "../options.js";
import { type Call, FAULT_KINDS } from "../traffic.js";
import {
  amount,
  anyObject,
  choice,
  either,
  type Field,
  flag,
  objectSchema,
  optional,
  type Schema,
  text,
  texts,
} from "./fields.js";
import { get, post, type RemoteOperation } from "./operation.js";

const operationIds = Object.values(operationTable).map(({ id }) => id);
const operationId = (description: string): Field<OperationId> => choice(operationIds, description);

const NONE = { fields: {}, example: {} };
const server = text("The server's name.");
const TASK = { server, task: text("The task's name.") };
const ENDPOINT = { server, endpoint: text("The endpoint's name.") };
const ORDERS = { server: "prod-1", task: "orders" };

const TIMING = {
  latencyMs: optional(amount("Real time that each reply of the API takes.")),
  stateLagMs: optional(amount("How far the reported state trails the real state.")),
  stopDelayMs: optional(amount("How long a task runs on after a stop.")),
  startDelayMs: optional(amount("How long a task is STARTING after a run.")),
  importDelayMs: optional(amount("How long after its reply an import takes effect.")),
  loadMs: optional(amount("How long a full load takes.")),
} satisfies Record<keyof Timing, unknown>;

const COUNTERS = {
  changesOnDisk: optional(amount("Changes that wait on disk. A running task applies 10,000 each second.")),
  changesInMemory: optional(amount("Changes that wait in memory. They drain after those on disk.")),
  dataErrors: optional(amount("Data errors.")),
  ddl: optional(amount("Schema changes applied.")),
  latencySeconds: optional(amount("The latency that the task shows. The task is then no longer behind.")),
} satisfies Record<keyof Counters, unknown>;

const SWITCHES = {
  ...Object.fromEntries(Object.entries(BEHAVIOURS).map(([name, description]) => [name, optional(flag(description))])),
  importAddsKeys: optional(
    either(flag(BEHAVIOURS.importAddsKeys), anyObject("Maps dotted paths within a task to the values to add.")),
  ),
  badPasswordReply: optional(
    either(flag(BEHAVIOURS.badPasswordReply), choice(BAD_PASSWORD_REPLIES, "What a bad password gets.")),
  ),
} satisfies Partial<Record<keyof Behaviours, unknown>>;

const replyOf = (properties: Record<string, Schema>): Schema => ({
  type: "object",
  required: Object.keys(properties),
  properties,
});

const epochMs = (what: string): Schema => ({
  type: "integer",
  format: "int64",
  description: `${what}, in milliseconds since 1970 UTC.`,
});

const NOW = replyOf({ now: epochMs("The simulator's time") });

const CALL = {
  type: "object",
  required: ["at", "operation", "params", "applied"],
  properties: {
    at: epochMs("When the call arrived by the simulator's clock"),
    operation: operationId("The operation that was called.").schema,
    params: texts("The path and query parameters, by their names in the SDK.").schema,
    applied: flag("Whether the simulator acted on the call, whatever the caller saw.").schema,
    errorCode: text("The code with which the simulator refused the call.").schema,
    fault: choice(FAULT_KINDS, "The fault that struck the call.").schema,
  } satisfies Record<keyof Call, Schema>,
};

/** By their last path segment, which is also their operation id. */
export const REMOTE_OPERATIONS: Record<string, RemoteOperation> = {
  reset: post(
    {
      summary: "Go back to the start",
      description:
        "Puts back the estate, clock, timing, behaviours and password that the simulator started with. It ends all sessions, and forgets all calls and faults. The address, certificate and tokens stay.",
      ...NONE,
    },
    (sim) => sim.reset(),
  ),
  close: post(
    { summary: "End the simulator", description: "The simulator replies, and then closes its port.", ...NONE },
    // The listener closes the port when the reply has left.
    () => undefined,
  ),
  users: get(
    {
      summary: "List the user names",
      description: "Gives a user name for each role. All users share one password.",
      ...NONE,
      reply: objectSchema(Object.fromEntries(ROLES.map((role) => [role, text(`The user with the role ${role}.`)]))),
    },
    (sim) => sim.users,
  ),
  tokens: get(
    {
      summary: "Read the token and the JWT",
      description: "Each logs in as the Admin.",
      ...NONE,
      reply: objectSchema({
        token: text("The password for the user name `api-token`."),
        jwt: text("The password for the user name `jwt`."),
      }),
    },
    (sim) => sim.tokens,
  ),
  clock: get(
    { summary: "Read the clock", description: "Gives the simulator's time.", ...NONE, reply: NOW },
    ({ clock }) => ({ now: clock.now() }),
  ),
  advanceClock: post(
    {
      summary: "Advance the clock",
      description: "Loads, stops and starts move on by that time. A session ends after five minutes without a call.",
      fields: { ms: amount("Milliseconds to add.") },
      example: { ms: 90_000 },
      reply: NOW,
    },
    ({ clock }, { ms }) => {
      clock.advance(ms);
      return { now: clock.now() };
    },
  ),
  calls: get(
    {
      summary: "Read the calls",
      description: "Lists the API's calls, oldest first. The list holds at least the last 50,000, and no control.",
      fields: { operation: optional(operationId("Only the calls of this operation.")) },
      example: { operation: "getServerList" },
      reply: replyOf({ calls: { type: "array", items: CALL } }),
    },
    (sim, { operation }) => ({ calls: sim.calls.filter((call) => !operation || call.operation === operation) }),
  ),
  injectFault: post(
    {
      summary: "Inject a fault",
      description: "The fault strikes the next calls of the API that fit it. It never strikes a control.",
      fields: {
        kind: choice(
          FAULT_KINDS,
          "`drop-before` and `drop-after` drop the connection before or after the call takes effect. With `stall` the call takes effect and no reply comes. `expire-session` ends every session just before the call. `refuse` refuses the call with `code`.",
        ),
        code: optional(text("The error code, for the kind `refuse`.")),
        on: optional(operationId("Strike only this operation. By default the fault strikes any, also a login.")),
        params: optional(texts("Strike only calls that have these parameters, as the list of calls names them.")),
        times: optional(amount("How many calls to strike. One by default.")),
      },
      example: { kind: "drop-after", on: "stopTask", params: { task: "orders" } },
    },
    (sim, { on, params = {}, ...fault }) => {
      const candidates = on ? [operationTable[on]] : Object.values(operationTable);
      const known = new Set(candidates.flatMap(({ parameters }) => parameters.map(({ name }) => name)));
      const unknown = Object.keys(params).find((name) => !known.has(name));
      if (unknown !== undefined)
        throw new RangeError(`"params" cannot hold "${unknown}". It takes ${[...known].join(", ") || "none"}.`);
      const hasParams = (call: Call): boolean =>
        Object.entries(params).every(([name, value]) => call.params[name] === value);
      sim.injectFault({ ...fault, on: (call) => (!on || call.operation === on) && hasParams(call) });
    },
  ),
  clearFaults: post(
    { summary: "Clear the faults", description: "Removes every fault that still waits for a call.", ...NONE },
    (sim) => sim.clearFaults(),
  ),
  expireSessions: post(
    { summary: "End all sessions", description: "The next call of each session gets the status 440.", ...NONE },
    (sim) => sim.expireSessions(),
  ),
  openSessions: get(
    {
      summary: "Count the open sessions",
      description: "Use it to check that a program logs out.",
      ...NONE,
      reply: objectSchema({ count: amount("The sessions that have not ended.") }),
    },
    (sim) => ({ count: sim.openSessions() }),
  ),
  setPassword: post(
    {
      summary: "Change the password",
      description: "Changes every user's password. Open sessions and tokens stay valid.",
      fields: { password: text("The new password.") },
      example: { password: "New-Pa55word" },
    },
    (sim, { password }) => sim.setPassword(password),
  ),
  restartManager: post(
    {
      summary: "Restart the manager",
      description: "Ends all sessions. For a time, every call of the API gets a gateway's 503 and has no effect.",
      fields: { ms: amount("How long the restart takes, by the simulator's clock.") },
      example: { ms: 30_000 },
    },
    (sim, { ms }) => sim.restartManager(ms),
  ),
  setTiming: post(
    {
      summary: "Set the delays",
      description: "Sets the delays that you name, in milliseconds, and leaves the others as they are.",
      fields: TIMING,
      example: { stateLagMs: 30_000 },
    },
    (sim, timing) => sim.setTiming(timing),
  ),
  setBehaviours: post(
    {
      summary: "Set the server behaviours",
      description: "Sets the switches that you name, and leaves the others as they are.",
      fields: { all: optional(flag("Turns on every switch that you do not name.")), ...SWITCHES },
      example: { badPasswordReply: "bare-500" },
    },
    (sim, { all, ...switches }) => sim.setBehaviours({ ...(all && readBehaviours("all")), ...switches }),
  ),
  setReachable: post(
    {
      summary: "Cut a server off, or bring it back",
      description: "The manager refuses the calls that need a server which it cannot reach.",
      fields: { server, reachable: flag("Whether the manager can reach the server.") },
      example: { server: "prod-1", reachable: false },
    },
    (sim, values) => sim.setReachable(values.server, values.reachable),
  ),
  failTask: post(
    {
      summary: "Fail a task",
      description: "Ends a task with a fatal error, or leaves it recovering.",
      fields: {
        ...TASK,
        message: optional(text("The task's error message.")),
        recovering: optional(flag("Leaves the task in RECOVERY rather than in ERROR.")),
        restartAfterMs: optional(amount("The task recovers, and runs again after this time unless it is stopped.")),
      },
      example: { ...ORDERS, message: "The redo log is missing." },
    },
    (sim, values) => sim.failTask(values, values),
  ),
  setTaskState: post(
    {
      summary: "Set a task's state",
      description: "Puts a task in any state, also one that no release has yet.",
      fields: { ...TASK, state: text("A state such as STOPPED or RUNNING.") },
      example: { ...ORDERS, state: "STOPPED" },
    },
    (sim, { state, ...task }) => sim.setTaskState(task, state),
  ),
  taskState: get(
    {
      summary: "Read a task's real state",
      description: "The state that the API reports may trail this one.",
      fields: TASK,
      example: ORDERS,
      reply: objectSchema({ state: text("A state such as STOPPED or RUNNING.") }),
    },
    (sim, task) => ({ state: sim.taskState(task) }),
  ),
  setTaskLatency: post(
    {
      summary: "Put a task behind",
      description: "While the task runs, it catches up ten seconds in each second.",
      fields: { ...TASK, seconds: amount("How far the task is behind.") },
      example: { ...ORDERS, seconds: 600 },
    },
    (sim, { seconds, ...task }) => sim.setTaskLatency(task, seconds),
  ),
  setCounters: post(
    {
      summary: "Set a task's counters",
      description: "Sets the figures that you name, and leaves the others as they are.",
      fields: { ...TASK, ...COUNTERS },
      example: { ...ORDERS, dataErrors: 7 },
    },
    (sim, { server, task, ...counters }) => sim.setCounters({ server, task }, counters),
  ),
  failTable: post(
    {
      summary: "Fail a table",
      description: "The table shows as TABLE_ERROR until it is reloaded.",
      fields: {
        ...TASK,
        schema: text("The table's schema."),
        table: text("The table's name."),
        everyLoad: optional(flag("A reload does not mend the table.")),
      },
      example: { ...ORDERS, schema: "SHOP", table: "ORDERS" },
    },
    (sim, values) => sim.failTable(values, values),
  ),
  failEndpoint: post(
    {
      summary: "Fail an endpoint",
      description: "Its connection tests fail, and so does any run of its tasks.",
      fields: { ...ENDPOINT, message: optional(text("The error message.")) },
      example: { server: "prod-1", endpoint: "warehouse" },
    },
    (sim, { message, ...endpoint }) => sim.failEndpoint(endpoint, message),
  ),
  mendEndpoint: post(
    {
      summary: "Mend an endpoint",
      description: "Undoes `failEndpoint`.",
      fields: ENDPOINT,
      example: { server: "prod-1", endpoint: "warehouse" },
    },
    (sim, endpoint) => sim.failEndpoint(endpoint, null),
  ),
  takeOver: post(
    {
      summary: "Open a standby's database",
      description: "The standby then accepts connections. This matters under the behaviour `standbyOpensLate`.",
      fields: ENDPOINT,
      example: { server: "prod-1", endpoint: "Shop Oracle__Secondary" },
    },
    (sim, endpoint) => sim.takeOver(endpoint),
  ),
};
