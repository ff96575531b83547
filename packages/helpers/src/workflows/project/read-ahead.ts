// The first requests of a plan. They travel while the project's files are read, which takes about as long.
import { setMaxListeners } from "node:events";
import type { ServerInfo } from "@aem-sdk/types";
import { isDenied } from "../../change/live.js";
import type { Connection } from "../../connection/options.js";
import { productOf } from "../../estate/choose-servers.js";
import { openFolder } from "./files/load.js";
import { checkProjectManager } from "./files/manager.js";
import { serverOf } from "./files/names.js";
import { environmentsOf, readEnvironment } from "./files/settings.js";
import { type Row, serverFilter } from "./scope.js";
import type { ProjectRequest } from "./types.js";

/** Each export waits in memory until its turn. */
const MOST_SERVERS = 32;

export interface Reading {
  rows: Row[];
  /** `undefined` for an account that may not export a whole server. */
  exported: string | undefined;
}

/** The servers that the project will probably name. Its loader reports whatever is wrong with it. */
function likelyServers(aem: Connection, request: ProjectRequest): string[] {
  try {
    const folder = openFolder(request);
    const environment = request.env === undefined ? undefined : readEnvironment(folder, request.env);
    folder.refuseProblems();
    checkProjectManager(aem, { manager: environment?.manager });
    if (!environment && environmentsOf(folder).size > 0) return [];
    if (!environment?.servers) return folder.folders("servers").map(serverOf);
    return Object.entries(environment.servers).map(([name, entry]) => entry?.name ?? serverOf(name));
  } catch {
    return [];
  }
}

const ignore = (): void => {};

export class ReadAhead {
  readonly #abort = new AbortController();
  readonly #signal: AbortSignal;
  readonly #readings = new Map<string, Promise<Reading>>();
  #servers: Promise<ServerInfo[]> | undefined;

  constructor(
    private readonly aem: Connection,
    request: ProjectRequest,
    signal: AbortSignal | undefined,
  ) {
    this.#signal = AbortSignal.any([this.#abort.signal, ...(signal ? [signal] : [])]);
    setMaxListeners(0, this.#signal);
    const likely = new Set(likelyServers(aem, request).filter(serverFilter(request)).slice(0, MOST_SERVERS));
    if (likely.size > 0) this.#begin(likely).catch(ignore);
  }

  async #begin(likely: Set<string>): Promise<void> {
    for (const info of await this.servers()) {
      if (!likely.has(info.name) || productOf(info) === "Compose") continue;
      const reading = this.#read(info.name);
      // Whoever takes it gets the error.
      reading.catch(ignore);
      this.#readings.set(info.name, reading);
    }
  }

  servers(): Promise<ServerInfo[]> {
    this.#servers ??= this.aem.getServerList({}, { signal: this.#signal }).then(({ serverList }) => serverList);
    return this.#servers;
  }

  take(server: string): Promise<Reading> {
    const reading = this.#readings.get(server) ?? this.#read(server);
    this.#readings.delete(server);
    return reading;
  }

  /** Ends the requests that nobody has taken. */
  close(): void {
    this.#abort.abort();
  }

  async #read(server: string): Promise<Reading> {
    const options = { signal: this.#signal };
    const [exported, { taskList }] = await Promise.all([
      this.aem.exportAll({ server }, options).catch((error: unknown): undefined => {
        if (!isDenied(error)) throw error;
      }),
      this.aem.getTaskList({ server }, options),
    ]);
    const rows = taskList.map(({ name, state, stop_reason, assigned_tags }) => ({
      task: name,
      state,
      stopReason: stop_reason ?? null,
      tags: assigned_tags ?? [],
    }));
    return { rows, exported };
  }
}
