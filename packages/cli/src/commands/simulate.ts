import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BEHAVIOURS, type Behaviours, startSimulator } from "@aem-sdk/simulator";
import { action, type Define } from "../command.js";
import { EXIT, UsageError } from "../exit-codes.js";
import { count, duration } from "../flags.js";
import { untilInterrupted } from "../input.js";

type Size = "port" | "servers" | "tasksPerServer" | "tablesPerTask";
type Delay = "latency" | "stateLag" | "stopDelay" | "startDelay" | "importDelay";
type Flags = Partial<Record<Size | Delay, number>> & {
  release?: string;
  http?: boolean;
  name?: string;
  behaviour?: Behaviours;
};

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Reads `name`, `name=value` or `all`. The simulator checks the names and the values. */
function behaviour(text: string, earlier: Behaviours = {}): Behaviours {
  if (text === "all") return { ...Object.fromEntries(Object.keys(BEHAVIOURS).map((name) => [name, true])), ...earlier };
  const [name = "", ...value] = text.split("=");
  return { ...earlier, [name]: value.length > 0 ? jsonOrText(value.join("=")) : true };
}

const BEHAVIOUR_HELP = [
  "\nBehaviours:",
  ...Object.entries(BEHAVIOURS).map(([name, description]) => `  ${name}\n      ${description}`),
].join("\n");

export const define: Define = (command, host) => {
  command
    .option("--port <port>", "on 127.0.0.1 (default: a free one)", count)
    .option("--servers <count>", "a made-to-size estate in place of the default one", count)
    .option("--tasks-per-server <count>", "likewise", count)
    .option("--tables-per-task <count>", "likewise", count)
    .option("--latency <duration>", "time that each reply takes", duration)
    .option("--state-lag <duration>", "how far reported state trails the real one", duration)
    .option("--stop-delay <duration>", "how long a task takes to stop", duration)
    .option("--start-delay <duration>", "how long a task takes to start", duration)
    .option("--import-delay <duration>", "how long after its reply an import takes effect", duration)
    .option("--behaviour <name[=value]>", "turn on a behaviour from the list below, or all; can be repeated", behaviour)
    .option("--name <name>", "a name that tells this simulator from others")
    .option("--release <release>", "serve only what this release has, such as 6.5")
    .option("--http", "serve plain HTTP")
    .addHelpText("after", BEHAVIOUR_HELP);
  action<Flags>(command, host, "aem simulate --port 8443 --state-lag 10s", async ({ io, out, flags }) => {
    const sim = await startSimulator({
      ...flags,
      latencyMs: flags.latency,
      stateLagMs: flags.stateLag,
      stopDelayMs: flags.stopDelay,
      startDelayMs: flags.startDelay,
      importDelayMs: flags.importDelay,
      behaviours: flags.behaviour,
    }).catch((error: unknown) => {
      throw error instanceof RangeError ? new UsageError(error.message) : error;
    });
    const folder = await mkdtemp(join(tmpdir(), "aem-simulator-"));
    try {
      const caFile = join(folder, "ca.pem");
      await writeFile(caFile, sim.ca);
      const variables = {
        AEM_URL: sim.url,
        AEM_USERNAME: sim.username,
        AEM_PASSWORD: sim.password,
        ...(sim.ca && { AEM_CA_FILE: caFile }),
      };
      if (flags.json) out.json(variables);
      else
        out.lines(
          Object.entries(variables).map(([name, value]) => `export ${name}='${value.replaceAll("'", "'\\''")}'`),
        );
      out.note("The simulator runs. Paste those lines into another shell; Ctrl-C ends it.");
      await untilInterrupted(io);
      return EXIT.interrupted;
    } finally {
      await Promise.all([sim.close(), rm(folder, { recursive: true, force: true })]);
    }
  });
};
