import { mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readBackup, type SavedServer } from "@aem-sdk/helpers";
import { BEHAVIOURS, type Behaviours, startSimulator } from "@aem-sdk/simulator";
import { about, action, type Context, type Define } from "../command.js";
import { EXIT, UsageError } from "../exit-codes.js";
import { count, duration, oneOf, repeated } from "../flags.js";
import { claimStdin, type EncodingFlags, readDefinition, withEncoding } from "../input.js";
import { untilInterrupted } from "../io.js";
import { assignments, SHELLS, type Shell } from "../output/shell.js";
import { clean, counted } from "../output/text.js";

type Size = "port" | "servers" | "tasksPerServer" | "tablesPerTask";
type Delay = "latency" | "stateLag" | "stopDelay" | "startDelay" | "importDelay";
type Flags = Partial<Record<Size | Delay, number>> &
  EncodingFlags & {
    from?: string[];
    server?: string;
    shell?: Shell;
    frozenClock?: boolean;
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

/** Each wins over a variable that the simulator prints, so a shell that has one would not reach the simulator. */
const OVERRIDING_VARIABLES = ["AEM_TOKEN", "AEM_JWT", "AEM_FINGERPRINT"];

async function readSource(context: Context<Flags>, path: string): Promise<SavedServer[]> {
  const { server } = context.flags;
  // Reading the path as a file says why it cannot be read.
  const isFolder = path !== "-" && (await stat(path).catch(() => undefined))?.isDirectory();
  if (!isFolder) return [{ server: server ?? "server-1", definition: await readDefinition(context, path), tags: [] }];
  if (server !== undefined) throw new UsageError("A backup names its own servers. Leave out --server.");
  return readBackup({ dir: path });
}

/** Reads what `--from` names, and says what it holds. */
async function readSources(context: Context<Flags>, paths: string[]): Promise<SavedServer[]> {
  claimStdin(context, ...paths);
  const servers: SavedServer[] = [];
  for (const path of paths) servers.push(...(await readSource(context, path)));
  for (const { server, definition } of servers) {
    const release = definition?.release ? `, from release ${definition.release.major}.${definition.release.minor}` : "";
    const content = definition ? counted(definition.tasks.length, "task") : "no tasks, since Compose exports none";
    context.out.note(clean(`${server}: ${content}${release}`));
  }
  return servers;
}

export const define: Define = (command, host) => {
  about(
    command,
    "Use the simulator to try commands, or to test your own code. The command prints the variables that point another shell at the simulator, and runs until you press Ctrl-C. The simulator contacts no real manager, and saves nothing.",
  );
  withEncoding(command)
    .option("--port <port>", "listen on this port of 127.0.0.1 (default: a free port)", count)
    .option("--shell <shell>", "print the variables for sh, powershell or cmd (default: sh)", oneOf(SHELLS))
    .option("--from <path>", "start with your own tasks, from a backup folder or an export; can be repeated", repeated)
    .option("--server <name>", "put the tasks of a --from export on a server of this name (default: server-1)")
    .option(
      "--servers <count>",
      "replace the sample tasks with generated ones, on this many servers (default: 2)",
      count,
    )
    .option(
      "--tasks-per-server <count>",
      "replace the sample tasks with this many generated tasks on each server (default: 5)",
      count,
    )
    .option(
      "--tables-per-task <count>",
      "replace the sample tasks with generated tasks that have this many tables (default: 3)",
      count,
    )
    .option("--latency <duration>", "how long each reply takes", duration)
    .option("--state-lag <duration>", "how long the simulator reports a task's old state after a change", duration)
    .option("--stop-delay <duration>", "how long a task takes to stop", duration)
    .option("--start-delay <duration>", "how long a task takes to start", duration)
    .option("--import-delay <duration>", "how long after its reply an import takes effect", duration)
    .option("--frozen-clock", "stop the simulator's clock; time then moves only when you advance it")
    .option("--behaviour <name[=value]>", "turn on a behaviour from the list below, or all; can be repeated", behaviour)
    .option("--name <name>", "give the simulator a name, which it sends in a header of every reply")
    .option("--release <release>", "serve only the operations of this release, such as 6.5 (default: the newest)")
    .option("--http", "serve plain HTTP in place of HTTPS")
    .addHelpText("after", BEHAVIOUR_HELP);
  action<Flags>(command, host, "aem simulate --port 8443 --state-lag 10s", async (context) => {
    const { io, out, flags } = context;
    if (flags.json && flags.shell) throw new UsageError("Give only one of --json and --shell.");
    if (!flags.from && flags.server !== undefined)
      throw new UsageError("--server names the server of an export. Pass --from too, or leave it out.");
    const sim = await startSimulator({
      ...flags,
      from: flags.from && (await readSources(context, flags.from)),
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
      const cleared = Object.fromEntries(OVERRIDING_VARIABLES.filter((name) => io.env[name]).map((name) => [name, ""]));
      if (flags.json) out.json(variables, 0);
      else out.lines(assignments(flags.shell ?? "sh", { ...variables, ...cleared }));
      out.note(`The simulator runs. ${flags.json ? "" : "Paste those lines into another shell. "}Ctrl-C ends it.`);
      await Promise.race([untilInterrupted(io), sim.closed]);
      return io.signal.aborted ? EXIT.interrupted : EXIT.done;
    } finally {
      await Promise.all([sim.close(), rm(folder, { recursive: true, force: true })]);
    }
  });
};
