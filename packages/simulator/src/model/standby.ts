// Which databases accept connections under `standbyOpensLate`. A standby is named `<endpoint>__<configuration>`.
import { at, toPlain } from "@aem-sdk/definitions/internal";
import type { Endpoint, Server } from "./server.js";

const ADDRESS_KEYS = ["server", "host", "port", "database"];

const databaseOf = ({ definition }: Endpoint): string =>
  JSON.stringify(ADDRESS_KEYS.map((key) => toPlain(at(definition, "db_settings", key) ?? null)));

/** The endpoint that a standby can stand in for. */
export function mainEndpointOf(server: Server, { name }: Endpoint): Endpoint | undefined {
  return Array.from(name.matchAll(/(?=__.)/g), ({ index }) => server.endpoints.get(name.slice(0, index))).findLast(
    Boolean,
  );
}

function isClosed(server: Server, endpoint: Endpoint): boolean {
  if (!server.behaviours.standbyOpensLate) return false;
  const database = databaseOf(endpoint);
  const main = mainEndpointOf(server, endpoint);
  if (!main) return database === endpoint.awaitedDatabase;
  if (database === main.awaitedDatabase) return true;
  return database !== main.openDatabase && database !== databaseOf(main);
}

/** What a connection fails with while the endpoint's database has not taken over. */
export const standbyFailure = (server: Server, endpoint: Endpoint): string | undefined =>
  isClosed(server, endpoint) ? `The database of "${endpoint.name}" is a standby that has not taken over.` : undefined;

export const connectionFailure = (server: Server, endpoint: Endpoint | undefined): string | undefined =>
  endpoint && (endpoint.failure ?? standbyFailure(server, endpoint));

/** Call this before `main` gets the standby's settings. */
export function noteSwitch(server: Server, main: Endpoint, standby: Endpoint): void {
  const awaited = isClosed(server, standby) ? databaseOf(standby) : undefined;
  if (awaited) main.openDatabase ??= databaseOf(main);
  main.awaitedDatabase = awaited;
}

export function takeOver(main: Endpoint, standby: Endpoint): void {
  main.openDatabase = databaseOf(standby);
  if (main.awaitedDatabase === main.openDatabase) main.awaitedDatabase = undefined;
}
