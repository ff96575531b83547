import type { EndpointView } from "@aem-sdk/definitions";
import { endpointView, type JsonObject } from "@aem-sdk/definitions/internal";
import type { Acl } from "@aem-sdk/types";
import type { Behaviours } from "../behaviours.js";
import { Named } from "./named.js";
import type { Task } from "./task.js";

export const DAY_MS = 86_400_000;

const TYPE_NAMES: Record<string, string> = {
  ORACLE_COMPONENT_TYPE: "Oracle",
  SQL_SERVER_COMPONENT_TYPE: "Microsoft SQL Server",
  SNOWFLAKE_AZURE_COMPONENT_TYPE: "Snowflake on Azure",
  LOG_STREAM_COMPONENT_TYPE: "Log Stream",
};

export class Endpoint {
  acl: Acl | undefined;
  /** What a connection test fails with. */
  failure: string | undefined;
  /** Among this endpoint's standbys, the database that is known to be open. */
  openDatabase: string | undefined;
  /** The database that this endpoint was switched to, until that database takes over. */
  awaitedDatabase: string | undefined;

  constructor(
    readonly name: string,
    public definition: JsonObject,
  ) {}

  get view(): EndpointView {
    return endpointView(this.definition);
  }

  /** The kind of database, as the console spells it. */
  get type(): string {
    const { typeId = "" } = this.view;
    return TYPE_NAMES[typeId] ?? typeId.replace("_COMPONENT_TYPE", "");
  }
}

export interface ServerSettings {
  description: string;
  host: string;
  port: string;
  username: string;
  password: string;
  verify_server_certificate: boolean;
  monitored: boolean;
}

export class Server {
  readonly behaviours: Behaviours;
  reachable = true;
  license: { issuedAt: number; expiresAt: number };
  readonly acls: { server?: Acl; tasks?: Acl; endpoints?: Acl } = {};
  readonly tasks = new Named<Task>();
  readonly endpoints = new Named<Endpoint>(() => this.behaviours.endpointNamesIgnoreCase === true);
  /** The rest of its definition: the scheduler, notifications and so on. */
  readonly sections: JsonObject = new Map();

  constructor(
    readonly name: string,
    public product: "Replicate" | "Compose",
    public settings: ServerSettings,
    { now, behaviours }: { now: number; behaviours: Behaviours },
  ) {
    this.behaviours = behaviours;
    this.license = { issuedAt: now - 65 * DAY_MS, expiresAt: now + 300 * DAY_MS };
  }

  tasksUsing(endpoint: Endpoint): Task[] {
    return this.tasks.all().filter((task) => task.endpointNames.some((name) => this.endpoints.get(name) === endpoint));
  }
}
