import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import { listTasks } from "@aem-sdk/helpers";
import { Registry } from "prom-client";
import { about, type Define } from "../command.js";
import { EXIT, UsageError } from "../exit-codes.js";
import { count, type SelectorFlags, selectorOf, timeLimit, withSelector } from "../flags.js";
import { untilInterrupted } from "../io.js";
import { Scraper } from "../metrics/scraper.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";

type Flags = SelectorFlags & { once?: boolean; output?: string; host: string; port: number; scrapeTimeout?: number };

/** Prometheus gives up after 10 seconds, unless it is told otherwise. */
const PROMETHEUS_TIMEOUT_MS = 10_000;
const ONCE_DEADLINE_MS = 30_000;

/** Returns 90% of the time that Prometheus waits. The rest is for sending the answer. */
function deadlineOf({ headers }: IncomingMessage): number {
  const givenMs = Number(headers["x-prometheus-scrape-timeout-seconds"]) * 1000;
  return Math.ceil(0.9 * (givenMs > 0 ? givenMs : PROMETHEUS_TIMEOUT_MS));
}

export const define: Define = (command, host) => {
  about(
    command,
    "The command serves /metrics over HTTP until you press Ctrl-C. It reads the manager at each scrape, and changes nothing. The page needs no login, so anybody who can reach the port can read it.",
  );
  withSelector(command)
    .option("--once", "print the metrics once and exit, without serving them")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--port <port>", "the port to listen on; 0 takes a free port", count, 9469)
    .option(
      "--scrape-timeout <duration>",
      "how long a scrape waits; a server or task that has not answered then shows as down (default: 90% of Prometheus's timeout, or 30s with --once)",
      timeLimit,
    );
  actionWithOutput<Flags>(command, host, "aem metrics --port 9469", (context) =>
    withConnection(context, async (aem) => {
      const { io, out, flags } = context;
      if (flags.output && !flags.once)
        throw new UsageError("--output needs --once. Add --once, or leave out --output.");
      // Only this first read refuses an unknown name. If a task is deleted later, the scrapes still report the others.
      const deadlineMs = flags.scrapeTimeout ?? PROMETHEUS_TIMEOUT_MS;
      out.warnings(await listTasks(aem, selectorOf(flags), { signal: io.signal, strict: true, deadlineMs }));
      const scraper = new Scraper(aem, selectorOf(flags), io.signal, (problem) => out.note(`aem: ${problem}`));
      if (flags.once) {
        const { text, complete } = await scraper.scrape(flags.scrapeTimeout ?? ONCE_DEADLINE_MS);
        io.signal.throwIfAborted();
        out.file(text);
        return complete ? EXIT.done : EXIT.failed;
      }
      const server = createServer((request, response) => {
        if (request.url?.split("?")[0] !== "/metrics")
          return void response.writeHead(404).end("The metrics are at /metrics.\n");
        scraper.scrape(flags.scrapeTimeout ?? deadlineOf(request)).then(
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
