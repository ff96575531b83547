import { randomUUID } from "node:crypto";
import { fromPlain } from "@aem-sdk/definitions/internal";
import type { Estate } from "../model/estate.js";
import type { Run } from "../model/run.js";
import { encryptSecrets } from "../model/secrets.js";
import { Endpoint, Server } from "../model/server.js";
import { ROWS_PER_TABLE, Task } from "../model/task.js";

const HOUR_MS = 3_600_000;

export function addServer(
  estate: Estate,
  name: string,
  description: string,
  product: Server["product"] = "Replicate",
): Server {
  const settings = {
    description,
    host: `${name}.example.test`,
    port: "443",
    username: "SIM\\svc-replicate",
    password: "simulated",
    verify_server_certificate: true,
    monitored: true,
  };
  const server = estate.servers.put(new Server(name, product, settings, estate));
  const environment = { name: "ReplicationEnvironment", mail_settings: {}, enable_auto_roll_over: true };
  server.sections.set("replication_environment", fromPlain(environment));
  return server;
}

const KINDS = {
  oracle: ["SOURCE", "ORACLE_COMPONENT_TYPE", "OracleSettings"],
  sqlServer: ["SOURCE", "SQL_SERVER_COMPONENT_TYPE", "SqlserverSettings"],
  snowflake: ["TARGET", "SNOWFLAKE_AZURE_COMPONENT_TYPE", "SnowflakeazureSettings"],
  logStream: ["TARGET", "LOG_STREAM_COMPONENT_TYPE", "LogstreamSettings"],
} as const;

export function addEndpoint(
  server: Server,
  name: string,
  kind: keyof typeof KINDS,
  settings: Record<string, string | boolean>,
): void {
  const [role, type_id, $type] = KINDS[kind];
  const login = kind === "logStream" ? {} : { username: "repl", password: "simulated" };
  const definition = fromPlain({
    name,
    role,
    is_licensed: true,
    type_id,
    db_settings: { $type, ...login, ...settings },
    override_properties: {},
  });
  server.endpoints.put(new Endpoint(name, encryptSecrets(server, name, definition)));
}

export interface TaskSeed {
  source: string;
  target: string;
  owner: string;
  tables: string[];
  tags?: string[];
  taskType?: "_LOG_STREAM";
  /** Keys of `common_settings`. */
  settings?: { full_load_enabled?: false; apply_changes_enabled?: false };
  run?: Partial<Run>;
}

/** Adds a task that finished its load hours ago and, unless told otherwise, still runs. */
export function addTask(estate: Estate, server: Server, name: string, seed: TaskSeed): Task {
  const { source, target, owner, settings } = seed;
  const build = (): ReturnType<typeof fromPlain> =>
    fromPlain({
      task: { name, source_name: source, target_names: [target], task_type: seed.taskType },
      source: {
        rep_source: { source_name: source, database_name: source },
        source_tables: {
          name: source,
          explicit_included_tables: seed.tables.map((table) => ({
            owner,
            name: table,
            estimated_size: ROWS_PER_TABLE,
          })),
        },
      },
      targets: [{ rep_target: { target_name: target, target_state: "DISABLED", database_name: target } }],
      task_settings: {
        source_settings: {},
        target_settings: { default_schema: "LANDING" },
        common_settings: { ...settings, task_uuid: randomUUID() },
      },
    });
  const run = { ...longRun(estate, { fullLoad: settings?.full_load_enabled !== false }), ...seed.run };
  const task = server.tasks.put(new Task(name, build, run));
  task.tags = seed.tags ?? [];
  return task;
}

/** The run of a task that started hours ago, and has long finished any load. */
export function longRun({ now }: Estate, { fullLoad }: { fullLoad: boolean }): Partial<Run> & { at: number } {
  const startedAt = now - 7 * HOUR_MS;
  const load = fullLoad ? { from: 0, until: HOUR_MS / 4, startedAt, endedAt: startedAt + HOUR_MS / 4 } : undefined;
  return { at: now, state: "RUNNING", workMs: 7 * HOUR_MS, load };
}
