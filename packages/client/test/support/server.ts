import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { onTestFinished } from "vitest";

/** A real server on loopback for the length of one test. `seen` holds its requests, with their bodies. */
export async function serve(handle, tls?) {
  const seen = [];
  const listener = async (request, response) => {
    request.body = Buffer.concat(await request.toArray());
    seen.push(request);
    handle(request, response);
  };
  const server = tls ? createTlsServer(tls, listener) : createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  return { url: `${tls ? "https" : "http"}://127.0.0.1:${server.address().port}`, seen, server, close };
}

export function reply(response, body, status = 200, headers = {}) {
  response.writeHead(status, headers).end(typeof body === "string" ? body : JSON.stringify(body));
}

/** What a promise rejects with. */
export const failure = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, got ${JSON.stringify(value)}`)),
    (error) => error,
  );
