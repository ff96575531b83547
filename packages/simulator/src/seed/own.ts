// An estate made from a user's own exports.
import { formatDefinition, parseDefinition } from "@aem-sdk/definitions";
import {
  bodyOf,
  fromPlain,
  type JsonObject,
  mapSecrets,
  objectsAt,
  REDACTED,
  taskView,
  textAt,
  treeOf,
} from "@aem-sdk/definitions/internal";
import type { Estate } from "../model/estate.js";
import { encryptSecrets } from "../model/secrets.js";
import { Endpoint, type Server } from "../model/server.js";
import { Task } from "../model/task.js";
import type { ServerSeed } from "../options.js";
import { addServer, longRun } from "./builders.js";

/** The definition is kept as text, because the estate changes its trees and each reset needs fresh ones. */
interface Seed {
  server: string;
  text: string | undefined;
  tags: Map<string, string[]>;
}

/** No real server exports `<redacted>`, and a deploy refuses to send it back. */
const STAND_IN_CIPHERTEXT = `{ZA${"0".repeat(46)}}`;

/** Checks and copies what a caller gave. */
export function readSeeds(from: readonly ServerSeed[]): Seed[] {
  const isList: boolean = Array.isArray(from);
  if (!isList || from.length === 0 || !from.every((seed) => typeof seed?.server === "string"))
    throw new RangeError('"from" must be a list of one or more { server, definition }. readBackup gives such a list.');
  return from.map(({ server, definition, tags = [], ...rest }) => {
    const [unknown] = Object.keys(rest);
    if (unknown) throw new RangeError(`An entry of "from" takes server, definition and tags, but not "${unknown}".`);
    if (/^\s*$|^\.\.?$/.test(server)) throw new RangeError('The name of a server cannot be empty, "." or "..".');
    const parsed =
      typeof definition === "string" || definition instanceof Uint8Array ? parseDefinition(definition) : definition;
    return {
      server,
      text: parsed && formatDefinition(parsed),
      tags: new Map(tags.map((entry) => [entry.task, [...entry.tags]])),
    };
  });
}

export function seedOwn(estate: Estate, seeds: Seed[]): void {
  for (const { server: name, text, tags } of seeds) {
    const server = estate.servers.get(name) ?? addEmptyServer(estate, name);
    if (text === undefined) continue;
    server.product = "Replicate";
    const tree = treeOf(parseDefinition(text));
    mapSecrets(tree, (secret) => (secret === REDACTED ? STAND_IN_CIPHERTEXT : undefined));
    addDefinition(estate, server, bodyOf(tree));
    for (const task of server.tasks.all()) task.tags = [...(tags.get(task.name) ?? task.tags)];
  }
  for (const server of estate.servers.all()) addMissingEndpoints(server);
}

function addEmptyServer(estate: Estate, name: string): Server {
  const server = addServer(estate, name, "", "Compose");
  server.sections.clear();
  return server;
}

function addDefinition(estate: Estate, server: Server, body: JsonObject): void {
  for (const endpoint of objectsAt(body, "databases")) {
    const name = textAt(endpoint, "name") ?? "";
    server.endpoints.put(new Endpoint(name, encryptSecrets(server, name, endpoint)));
  }
  for (const task of objectsAt(body, "tasks")) {
    const view = taskView(task);
    // A task that only loads has finished by now, and so shows as stopped.
    server.tasks.put(new Task(view.name, () => task, longRun(estate, view)));
  }
  for (const [key, section] of body) if (key !== "tasks" && key !== "databases") server.sections.set(key, section);
}

/** A task is often exported without its endpoints, and no server holds such a task. */
function addMissingEndpoints(server: Server): void {
  const add = (name: string | undefined, role: string): void => {
    if (!name || server.endpoints.get(name)) return;
    const definition = { name, role, is_licensed: true, type_id: "SIMULATED_COMPONENT_TYPE", db_settings: {} };
    server.endpoints.put(new Endpoint(name, fromPlain(definition)));
  };
  for (const { view } of server.tasks.all()) {
    add(view.source, "SOURCE");
    for (const target of view.targets) add(target, "TARGET");
  }
}
