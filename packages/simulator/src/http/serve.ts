import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { setTimeout } from "node:timers/promises";
import type { Call, Traffic } from "../controls.js";
import { handlers } from "../handlers/index.js";
import { type Estate, record } from "../model/estate.js";
import { Refusal, refuse } from "../refusal.js";
import { authenticate, authorize } from "./authorize.js";
import { Context } from "./context.js";
import { findRoute, type Match } from "./route.js";
import { inGuideSpelling } from "./spelling.js";

const SESSION_HEADER = "EnterpriseManager.APISessionID";
const MAX_BODY_BYTES = 256 * 2 ** 20;

interface Answer {
  status: number;
  body: string;
  headers?: Record<string, string>;
}

const page = (status: number, title: string): Answer => ({
  status,
  body: `<h1>${title}</h1>`,
  headers: { "Content-Type": "text/html" },
});

export function createListener(estate: Estate, traffic: Traffic, guideSpelling: boolean): RequestListener {
  function answer(request: IncomingMessage, match: Match, body: Buffer): Answer {
    const { operation, params } = match;
    if (operation.id === "login") {
      const { id } = estate.accounts.open(authenticate(estate, request.headers.authorization), estate.now);
      return { status: 200, body: "", headers: { "Content-Type": "text/html", [SESSION_HEADER]: id } };
    }
    const session = estate.accounts.use(request.headers[SESSION_HEADER.toLowerCase()]?.toString().trim(), estate.now);
    estate.catchUp();
    const context = new Context(estate, session, match, body);
    authorize(context);
    checkParameters(match);
    const result = handlers[operation.id](context);
    if (operation.effect !== "read") {
      record(estate.audit, {
        at: estate.now,
        user: session.user.name,
        operation: operation.id,
        target: [params.server, params.task ?? params.endpoint].filter(Boolean).join("/"),
      });
    }
    // A call without a result gets a short body, since validating proxies fail on an empty one that is labelled JSON.
    if (typeof result !== "object") return { status: 200, body: result ?? "{}" };
    return { status: 200, body: guideSpelling ? inGuideSpelling(operation.id, result) : JSON.stringify(result) };
  }

  async function serve(request: IncomingMessage): Promise<Answer | "drop" | "stall"> {
    const { method = "GET", url = "", headers } = request;
    const length = headers["content-length"];
    if (length === undefined && ["POST", "PUT", "PATCH"].includes(method)) return page(411, "Length required");
    if (Number(length) > MAX_BODY_BYTES || headers["transfer-encoding"]) return page(413, "Too large");
    const body = Number(length) > 0 ? Buffer.concat(await request.toArray()) : Buffer.alloc(0);
    const match = findRoute(method, url);
    if (!match || !estate.has(match.operation.since)) return page(404, "Not found");

    const call: Call = { at: estate.now, operation: match.operation.id, params: match.params, applied: false };
    record(traffic.calls, call);
    const fault = traffic.faultFor(call);
    if (fault) call.fault = fault.kind;
    if (fault?.kind === "drop-before") return "drop";
    if (fault?.kind === "expire-session") estate.accounts.end();
    let result: Answer;
    try {
      if (fault?.kind === "refuse") refuse(fault.code ?? "SIMULATED_FAULT", "A test asked for this refusal.");
      result = answer(request, match, body);
      call.applied = true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      call.errorCode = error.code;
      call.applied = error.code === "AEM_STOP_TASK_TIMEOUT" && fault?.kind !== "refuse";
      result = { status: error.status, body: JSON.stringify({ error_code: error.code, error_message: error.message }) };
    }
    if (fault?.kind === "drop-after") return "drop";
    return fault?.kind === "stall" ? "stall" : result;
  }

  return async (request, response) => {
    // Started first, so that the simulator's own work is part of the latency rather than added to it.
    const delay = estate.timing.latencyMs > 0 && setTimeout(estate.timing.latencyMs);
    const result = await serve(request).catch((error: unknown) => ({
      status: 500,
      body: JSON.stringify({ error_code: "SIMULATOR_ERROR", error_message: String(error) }),
    }));
    await delay;
    if (result === "drop") request.socket.destroy();
    else if (result !== "stall") write(response.setHeader("Date", new Date(estate.now).toUTCString()), result);
  };
}

function checkParameters({ operation, params }: Match): void {
  for (const { name, wireName, required, type, values } of operation.parameters) {
    const value = params[name];
    if (value === undefined && required) refuse("AEM_MISSING_FIELD", `"${wireName}" is required.`);
    const form = { boolean: /^(true|false)$/i, integer: /^\d+$/, string: /^/ }[type];
    if (value !== undefined && !(values?.includes(value) ?? form.test(value)))
      refuse("DESERIALIZE_TO_TYPE", `"${wireName}" cannot be "${value}".`);
  }
}

function write(response: ServerResponse, { status, body, headers }: Answer): void {
  response.writeHead(status, {
    "Cache-Control": "no-cache, no-store",
    // In this letter case, and never chunked: the vendor's client sends every other header of the login reply back.
    "Content-Length": Buffer.byteLength(body),
    "Content-Type": "application/json; charset=utf-8",
    "X-AEM-Simulated": "true",
    ...headers,
  });
  response.end(body);
}
