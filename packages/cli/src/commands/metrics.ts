import { once } from "node:events";
import { createServer } from "node:http";
import { listTasks } from "@aem-sdk/helpers";
import { Registry } from "prom-client";
import { action, type Define } from "../command.js";
import { EXIT } from "../exit-codes.js";
import { count, type SelectorFlags, selectorOf, withSelector } from "../flags.js";
import { untilInterrupted } from "../input.js";
import { Scraper } from "../metrics/scraper.js";
import { withConnection } from "../session.js";

export const define: Define = (command, host) => {
  withSelector(command)
    .option("--once", "print the metrics, and end")
    .option("--host <address>", "where to listen; the endpoint has no login", "127.0.0.1")
    .option("--port <port>", "the port; 0 takes a free one", count, 9469);
  action<SelectorFlags & { once?: boolean; host: string; port: number }>(
    command,
    host,
    "aem metrics --port 9469",
    (context) =>
      withConnection(context, async (aem) => {
        const { io, out, flags } = context;
        // Names are checked once. Later, a deleted task must not hide the rest.
        await listTasks(aem, selectorOf(flags), { signal: io.signal, strict: true });
        const scraper = new Scraper(aem, selectorOf(flags), io.signal, (problem) => out.note(`aem: ${problem}`));
        if (flags.once) {
          const { text, complete } = await scraper.scrape();
          io.signal.throwIfAborted();
          out.file(text);
          return complete ? EXIT.done : EXIT.failed;
        }
        const server = createServer(({ url = "" }, response) => {
          if (url.split("?")[0] !== "/metrics")
            return void response.writeHead(404).end("The metrics are at /metrics.\n");
          scraper.scrape().then(
            ({ text }) => response.writeHead(200, { "Content-Type": Registry.PROMETHEUS_CONTENT_TYPE }).end(text),
            () => response.writeHead(500).end(),
          );
        });
        await once(server.listen(flags.port, flags.host), "listening");
        const address = server.address();
        const name = flags.host.includes(":") ? `[${flags.host}]` : flags.host;
        out.note(`Serving http://${name}:${typeof address === "object" ? address?.port : flags.port}/metrics`);
        await untilInterrupted(io);
        server.close().closeAllConnections();
        return EXIT.interrupted;
      }),
  );
};
