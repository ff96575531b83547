// Serves the controls. These requests pass by the API's listener, and so by its record of calls, faults and delays.
import type { IncomingMessage, RequestListener } from "node:http";
import { DefinitionError } from "@aem-sdk/definitions";
import { parseJson, toPlain } from "@aem-sdk/definitions/internal";
import { NotFound } from "../controls.js";
import { type Answer, errorAnswer, write } from "../http/answers.js";
import { basicPair, userWith } from "../http/authorize.js";
import { isRecord } from "../http/fields.js";
import { CONSOLE_PATH } from "../http/route.js";
import type { Simulator } from "../simulator.js";
import { CONTROL_PATH, printDocument } from "./document.js";
import { REMOTE_OPERATIONS } from "./operations.js";

const MAX_BODY_BYTES = 2 ** 20;
const DOCUMENT = "openapi.json";
/** Also below the console's path, since that is the address which users hold in a variable. */
const CONTROL_URL = new RegExp(`^(?:${CONSOLE_PATH})?${CONTROL_PATH}([^?]*?)/?(?:\\?(.*))?$`, "s");
const operations = new Map(Object.entries(REMOTE_OPERATIONS));

export const isControlRequest = ({ url = "" }: IncomingMessage): boolean => CONTROL_URL.test(url);

/** `undefined` if it is too large. It reads to the end even then, so that the caller gets the refusal. */
async function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  return size > MAX_BODY_BYTES ? undefined : Buffer.concat(chunks);
}

/** Generated clients send `null` for a field that is not set. */
function parseBody(body: Buffer): unknown {
  const value = body.length === 0 ? {} : toPlain(parseJson(body).tree);
  return isRecord(value) ? Object.fromEntries(Object.entries(value).filter(([, member]) => member !== null)) : value;
}

function refusalOf(error: unknown): Answer {
  if (error instanceof NotFound) return errorAnswer(404, "NOT_FOUND", error.message);
  if (error instanceof RangeError) return errorAnswer(400, "BAD_REQUEST", error.message);
  if (error instanceof DefinitionError) return errorAnswer(400, "BAD_REQUEST", `The body is no JSON. ${error.message}`);
  return errorAnswer(500, "SIMULATOR_ERROR", String(error));
}

export function createControlListener(
  sim: Simulator,
  { firstPassword, name }: { firstPassword: string; name: string | undefined },
): RequestListener {
  function refuseStranger({ headers }: IncomingMessage): Answer | undefined {
    // The first password stays valid here, so that a test which changes the password can still clean up.
    const user = userWith(basicPair(headers.authorization), [sim.password, firstPassword]);
    if (user?.role === "Admin") return undefined;
    if (user) return errorAnswer(403, "FORBIDDEN", `Only ${sim.username} may use the controls.`);
    return {
      ...errorAnswer(401, "UNAUTHORIZED", "Send the simulator's user name and password, with Basic authentication."),
      headers: { "WWW-Authenticate": 'Basic realm="AEM simulator", charset="UTF-8"' },
    };
  }

  async function serve(request: IncomingMessage, id: string, query: string): Promise<Answer> {
    const body = await readBody(request);
    const refusal = refuseStranger(request);
    if (refusal) return refusal;
    const operation = operations.get(id);
    if (!operation && id !== DOCUMENT)
      throw new NotFound(`There is no such control. Use one of ${[...operations.keys(), DOCUMENT].join(", ")}.`);
    const method = operation?.method ?? "GET";
    if (request.method !== method)
      return { ...errorAnswer(405, "METHOD_NOT_ALLOWED", `Call ${id} with ${method}.`), headers: { Allow: method } };
    if (!operation) return { status: 200, body: printDocument(new URL(sim.url).origin) };
    if (!body) return errorAnswer(413, "TOO_LARGE", "The body is larger than 1 MB.");
    if (method === "POST" && query) throw new RangeError("Send the fields in a JSON body, not in the query.");
    const values = method === "GET" ? Object.fromEntries(new URLSearchParams(query)) : parseBody(body);
    return { status: 200, body: JSON.stringify(operation.run(sim, values) ?? {}) };
  }

  return async (request, response) => {
    const [, id = "", query = ""] = CONTROL_URL.exec(request.url ?? "") ?? [];
    const answer = await serve(request, id, query).catch(refusalOf);
    if (id === "close" && answer.status === 200) response.once("close", sim.close);
    write(response, answer, name);
  };
}
