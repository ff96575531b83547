import type { OperationInfo } from "@aem-sdk/types";
import type { Target } from "../model/access.js";
import type { Session } from "../model/accounts.js";
import type { Estate } from "../model/estate.js";
import type { Endpoint, Server } from "../model/server.js";
import type { Task } from "../model/task.js";
import { refuse } from "../refusal.js";
import { booleanField, isRecord } from "./fields.js";
import { decode, type Match } from "./route.js";

/** A request of a logged-in user, with the things that it names. */
export class Context {
  readonly operation: OperationInfo;
  readonly params: Record<string, string>;
  /** The named things that exist. */
  readonly target: Target;

  constructor(
    readonly estate: Estate,
    readonly session: Session,
    { operation, params }: Match,
    readonly body: Buffer,
  ) {
    this.operation = operation;
    this.params = params;
    const server = this.find("server", (name) => estate.servers.get(name));
    const task = this.find("task", (name) => server?.tasks.get(name));
    this.target = { server, task, endpoint: this.find("endpoint", (name) => server?.endpoints.get(name)) };
  }

  /** Tries a parameter as it came, then decoded again: the vendor's client of 2020 encodes twice. */
  find<T>(param: string, lookUp: (value: string) => T | undefined): T | undefined {
    const value = this.params[param];
    return value === undefined ? undefined : (lookUp(value) ?? lookUp(decode(value)));
  }

  /** Whether a parameter spells this name. */
  spells(param: string, name: string): boolean {
    return this.find(param, (value) => value.toLowerCase() === name.toLowerCase() || undefined) ?? false;
  }

  flag(param: string): boolean {
    const parameter = this.operation.parameters.find(({ name }) => name === param);
    return booleanField(this.params, param) ?? parameter?.default === true;
  }

  /** The server, whether or not the manager can reach it. */
  get registered(): Server {
    return this.target.server ?? refuse("AEM_SERVER_NOT_FOUND", `No server is named "${this.params.server}".`);
  }

  get server(): Server {
    const server = this.registered;
    if (!server.settings.monitored)
      refuse("AEM_SERVER_NOT_MONITORED", `Monitoring is switched off for "${server.name}".`);
    if (!server.reachable) refuse("AEM_SERVER_NOT_CONNECTED", `"${server.name}" does not answer.`);
    if (this.operation.replicateOnly && server.product !== "Replicate") {
      refuse(
        "AEM_METHOD_NOT_SUPPORTED_VERSION",
        `${this.operation.id} needs a Replicate server, which "${server.name}" is not.`,
      );
    }
    return server;
  }

  get task(): Task {
    const { name } = this.server;
    return this.target.task ?? refuse("AEM_TASK_NOT_FOUND", `"${name}" has no task "${this.params.task}".`);
  }

  get endpoint(): Endpoint {
    const { name } = this.server;
    return (
      this.target.endpoint ?? refuse("AEM_ENDPOINT_NOT_FOUND", `"${name}" has no endpoint "${this.params.endpoint}".`)
    );
  }

  json(): unknown {
    try {
      return JSON.parse(this.body.toString().trim() || "null");
    } catch {
      return refuse("DESERIALIZE_TO_TYPE", "The body is not JSON.");
    }
  }

  object(): Record<string, unknown> {
    const value = this.json() ?? (this.operation.body?.required ? undefined : {});
    return isRecord(value) ? value : refuse("DESERIALIZE_TO_TYPE", "The body is not a JSON object.");
  }
}

/** JSON, the text of a file, or nothing. */
type Result = object | string | undefined;

/** A handler does its work before it returns. It gives a promise only to hold its reply back. */
export type Handler = (context: Context) => Result | Promise<Result>;
