/** One table or pattern of a task. In a pattern, `%` stands for any text. */
export interface InventoryRow {
  /** `null` for a single file, which does not name its server. */
  server: string | null;
  task: string;
  /** The task does not copy the tables of an `excluded` pattern, so that row has no target. */
  kind: "table" | "pattern" | "excluded";
  sourceEndpoint: string | null;
  sourceSchema: string;
  sourceTable: string;
  targetEndpoint: string | null;
  /** The text `unresolved` when a global rule may change the name in a way that cannot be worked out. */
  targetSchema: string | null;
  /** Likewise. */
  targetTable: string | null;
  /** The parts of the target's name that are unresolved. Absent when both are known. */
  unresolved?: ("schema" | "table")[];
  /** An excluded pattern that also takes this table. The task then probably does not copy the table. */
  excludedBy?: string;
  /** Set by a search for a table or a schema, on a row that may or may not be an answer. */
  uncertain?: true;
}

/** How a task depends on an endpoint. */
export interface EndpointUse {
  task: string;
  /** With `staging`, the task reads a staging task that needs the endpoint. With `indirect`, one of its endpoints does. */
  use: "source" | "target" | "staging" | "indirect";
  /** That staging task, or that other endpoint. */
  through: string | null;
}

/** An endpoint, and the tasks that stop when its database is down. */
export interface InventoryEndpoint {
  server: string | null;
  endpoint: string;
  /** Such as `ORACLE_COMPONENT_TYPE`. `null` when the endpoint's own definition was not read. */
  type: string | null;
  tasks: EndpointUse[];
  /** True only when all tasks of the server were read, none uses the endpoint, and it is no standby. */
  unused: boolean;
  /** For an endpoint named `<endpoint>__<configuration>` that no task uses: the endpoint that can be switched to it. */
  standbyOf?: string;
}

/** Where one task reads and writes. */
export interface TaskFlow {
  server: string | null;
  task: string;
  isStaging: boolean;
  source: string | null;
  targets: string[];
  /** The staging task whose log stream this task reads. */
  stagingTask: string | null;
  /** The endpoints that its own endpoints need, as a backend or for their login. */
  needs: { endpoint: string; neededBy: string }[];
}

/** Which tables the tasks copy, and which endpoints they depend on. */
export interface Inventory {
  tables: InventoryRow[];
  endpoints: InventoryEndpoint[];
  flows: TaskFlow[];
}
