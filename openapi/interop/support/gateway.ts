import { once } from "node:events";
import { request as forward } from "node:http";
import { createServer } from "node:https";
import { onTestFinished } from "vitest";

/**
 * A TLS gateway in front of a plain simulator. It keeps each request's bytes, which the simulator does not.
 * `answer(text, reply)` makes it answer the next request whose URL holds `text` by itself.
 */
export async function startGateway(sim, certificate) {
  const requests = [];
  const answers = [];
  const server = createServer(certificate, async (request, response) => {
    const { method, url, headers } = request;
    const body = Buffer.concat(await request.toArray());
    requests.push({ method, url, headers, body });
    const index = answers.findIndex(({ text }) => url.includes(text));
    if (index >= 0) {
      const [{ reply }] = answers.splice(index, 1);
      response.writeHead(reply.status, { "Content-Type": "text/html", ...reply.headers }).end(reply.body);
      return;
    }
    forward(new URL(url, sim.url), { method, headers, agent: false }, (reply) => {
      // The client alone decides whether its connection is used again.
      const { connection: _connection, "keep-alive": _keepAlive, ...passed } = reply.headers;
      reply.pipe(response.writeHead(reply.statusCode, passed));
    })
      .on("error", () => request.socket.destroy())
      .end(body);
  });
  server.keepAliveTimeout = 120_000;
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return {
    url: `https://localhost:${server.address().port}${new URL(sim.url).pathname}`,
    requests,
    answer: (text, reply) => answers.push({ text, reply }),
  };
}
