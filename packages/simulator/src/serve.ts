import type { IncomingMessage, RequestListener } from "node:http";
import { setTimeout } from "node:timers/promises";
import { handlers } from "./handlers/index.js";
import { type Answer, BAD_PASSWORD_ANSWERS, errorAnswer, page, write } from "./http/answers.js";
import { authenticate, authorize } from "./http/authorize.js";
import { Context } from "./http/context.js";
import { findRoute, type Match } from "./http/route.js";
import { inGuideSpelling } from "./http/spelling.js";
import { type Estate, record } from "./model/estate.js";
import type { SimulatorOptions } from "./options.js";
import { Refusal, refuse } from "./refusal.js";
import type { Call, Traffic } from "./traffic.js";

const SESSION_HEADER = "EnterpriseManager.APISessionID";
const MAX_BODY_BYTES = 256 * 2 ** 20;

export function createListener(
  estate: Estate,
  traffic: Traffic,
  { spelling, name }: SimulatorOptions,
): RequestListener {
  function login(request: IncomingMessage, call: Call): Answer {
    const user = authenticate(estate, request.headers.authorization);
    if (user) {
      call.applied = true;
      const { id } = estate.accounts.open(user, estate.now);
      return { status: 200, body: "", headers: { "Content-Type": "text/html", [SESSION_HEADER]: id } };
    }
    call.errorCode = "UNAUTHORIZED_REQUEST";
    const { badPasswordReply } = estate.behaviours;
    if (!badPasswordReply) return errorAnswer(401, call.errorCode, "The user name or password is wrong.");
    return BAD_PASSWORD_ANSWERS[badPasswordReply === true ? "redirect" : badPasswordReply];
  }

  async function answer(request: IncomingMessage, match: Match, body: Buffer, call: Call): Promise<Answer> {
    const { operation, params } = match;
    if (operation.id === "login") return login(request, call);
    const session = estate.accounts.use(request.headers[SESSION_HEADER.toLowerCase()]?.toString().trim(), estate.now);
    estate.catchUp();
    const context = new Context(estate, session, match, body);
    authorize(context);
    checkParameters(match);
    const reply = handlers[operation.id](context);
    call.applied = true;
    if (operation.effect !== "read") {
      record(estate.audit, {
        at: estate.now,
        user: session.user.name,
        operation: operation.id,
        target: [params.server, params.task ?? params.endpoint].filter(Boolean).join("/"),
      });
    }
    // A session does not age while the simulator holds one of its replies back.
    const result = await Promise.resolve(reply).finally(() => {
      if (reply instanceof Promise) session.lastUsed = estate.now;
    });
    if (typeof result !== "object") return { status: 200, body: result ?? "" };
    return { status: 200, body: spelling === "guide" ? inGuideSpelling(operation.id, result) : JSON.stringify(result) };
  }

  async function serve(request: IncomingMessage): Promise<Answer | "drop" | "stall"> {
    const { method = "GET", url = "", headers } = request;
    const length = headers["content-length"];
    if (length === undefined && ["POST", "PUT", "PATCH"].includes(method)) return page(411, "Length required");
    if (Number(length) > MAX_BODY_BYTES || headers["transfer-encoding"]) return page(413, "Too large");
    const body = Number(length) > 0 ? Buffer.concat(await request.toArray()) : Buffer.alloc(0);
    const match = findRoute(method, url);
    const restarting = estate.now < traffic.restartingUntil ? page(503, "Service unavailable") : undefined;
    if (!match || !estate.has(match.operation.since)) return restarting ?? page(404, "Not found");

    const call: Call = { at: estate.now, operation: match.operation.id, params: match.params, applied: false };
    record(traffic.calls, call);
    if (restarting) return restarting;
    const fault = traffic.faultFor(call);
    if (fault) call.fault = fault.kind;
    if (fault?.kind === "drop-before") return "drop";
    if (fault?.kind === "expire-session") estate.accounts.end();
    let result: Answer;
    try {
      if (fault?.kind === "refuse") refuse(fault.code ?? "SIMULATED_FAULT", "A test asked for this refusal.");
      result = await answer(request, match, body, call);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      call.errorCode = error.code;
      call.applied ||= error.code === "AEM_STOP_TASK_TIMEOUT" && fault?.kind !== "refuse";
      result = errorAnswer(error.status, error.code, error.message);
    }
    if (fault?.kind === "drop-after") return "drop";
    return fault?.kind === "stall" ? "stall" : result;
  }

  return async (request, response) => {
    // Started first, so that the simulator's own work is part of the latency rather than added to it.
    const delay = estate.timing.latencyMs > 0 && setTimeout(estate.timing.latencyMs);
    const result = await serve(request).catch((error: unknown) => errorAnswer(500, "SIMULATOR_ERROR", String(error)));
    await delay;
    if (result === "drop") request.socket.destroy();
    else if (result !== "stall") write(response.setHeader("Date", new Date(estate.now).toUTCString()), result, name);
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
