// Puts an overlay's values into one endpoint's `db_settings`.
import { at, type Json, type JsonObject, textAt } from "../json/tree.js";
import { refuse } from "../overlay.js";
import type { EndpointOverlay } from "./types.js";

/** Gives what stands for the named secret. `owner` is the task or endpoint that needs it. */
export type ResolveSecret = (secret: string, owner: string) => Json;

const ROOT = "db_settings";
/** Where MongoDB, Salesforce and SAP Extractor endpoints keep the settings that others have at the top. */
const CONNECTION_INFO = `${ROOT}.connectioninfo.`;

interface Place {
  parent: JsonObject;
  key: string;
  /** Such as `db_settings.connectioninfo.host`. A list's member goes by its number, from 0. */
  path: string;
}

const pathsOf = (places: Place[]): string =>
  places
    .slice(0, 20)
    .map(({ path }) => path)
    .join(", ");

/** Returns a warning for each value that may not be the one in force. */
export function applySettings(
  name: string,
  database: JsonObject | undefined,
  entry: EndpointOverlay,
  resolveSecret: ResolveSecret,
): string[] {
  const values = Object.entries({ ...entry.addSettings, ...entry.settings });
  if (values.length === 0) return [];
  const root = at(database, ROOT);
  if (!(root instanceof Map)) refuse(`the definition holds no settings of "${name}"; export it with its endpoints`);
  const settings = new Settings(name, root);
  const written = new Map<string, string>();
  const added = new Set<string>();
  for (const [key, value] of values) {
    const mustExist = Object.hasOwn(entry.settings ?? {}, key);
    const place = mustExist ? settings.existing(key) : settings.existingOrNew(key);
    const earlier = written.get(place.path);
    if (earlier !== undefined) refuse(`"${earlier}" and "${key}" both set ${place.path} of "${name}"; remove one`);
    written.set(place.path, key);
    if (!mustExist && !settings.has(`${ROOT}.${key}`)) added.add(key);
    place.parent.set(place.key, typeof value === "object" ? resolveSecret(value.secret, name) : value);
  }
  return [...written].flatMap(([path, key]) => {
    const lead = `endpoint ${textAt(database, "name")}: the overlay sets ${path}`;
    const twin = CONNECTION_INFO + key;
    if (settings.has(twin) && !written.has(twin)) return `${lead}, but ${twin} keeps its value. Set that path too.`;
    // `port` can mean the `proxy.port` that is there, or the endpoint's own port, left out as a default.
    const namesakes = added.has(key) ? settings.placesOf(key).filter((place) => !written.has(place.path)) : [];
    if (namesakes.length === 0) return [];
    return `${lead}, and leaves ${pathsOf(namesakes)} unchanged. Write the whole path of the setting that you mean.`;
  });
}

/** Finds the place that an overlay's key means, among the settings as they were exported. */
class Settings {
  readonly #byPath = new Map<string, Place>();
  readonly #byKey = new Map<string, Place[]>();

  constructor(
    private readonly endpoint: string,
    private readonly root: JsonObject,
  ) {
    this.#index(root, ROOT);
  }

  has(path: string): boolean {
    return this.#byPath.has(path);
  }

  existing(key: string): Place {
    return (
      this.#exact(key) ??
      this.#nested(key) ??
      refuse(`"${this.endpoint}" has no setting "${key}"; if it is meant to be new, put it under addSettings`)
    );
  }

  existingOrNew(key: string): Place {
    const inConnectionInfo = this.placesOf(key).find(({ path }) => path === CONNECTION_INFO + key);
    return this.#exact(key) ?? inConnectionInfo ?? this.#create(key);
  }

  placesOf(key: string): Place[] {
    return this.#byKey.get(key) ?? [];
  }

  #exact(key: string): Place | undefined {
    return this.#byPath.get(`${ROOT}.${key}`) ?? this.#byPath.get(key);
  }

  #nested(key: string): Place | undefined {
    const places = this.placesOf(key);
    if (places.length <= 1) return places[0];
    return refuse(`"${this.endpoint}" has "${key}" in several places; write one of these paths: ${pathsOf(places)}`);
  }

  /** Dots lead into the objects that exist. What is left is one key, since a key can hold dots (`sasl.mechanism`). */
  #create(given: string): Place {
    const path = given.startsWith(`${ROOT}.`) ? given : `${ROOT}.${given}`;
    const steps = path.split(".").slice(1);
    let node: Json = this.root;
    let depth = 0;
    for (const step of steps.slice(0, -1)) {
      const child: Json | undefined = Array.isArray(node) ? node[Number(step)] : at(node, step);
      if (!(child instanceof Map || Array.isArray(child))) break;
      node = child;
      depth++;
    }
    if (!(node instanceof Map)) refuse(`${path} of "${this.endpoint}" leads to no object in that list`);
    return { parent: node, key: steps.slice(depth).join("."), path };
  }

  #index(node: Json, path: string): void {
    if (Array.isArray(node)) for (const [index, item] of node.entries()) this.#index(item, `${path}.${index}`);
    if (!(node instanceof Map)) return;
    for (const [key, child] of node) {
      const place = { parent: node, key, path: `${path}.${key}` };
      // A key that holds a dot wins over a path that is spelt the same.
      if (node === this.root || !this.has(place.path)) this.#byPath.set(place.path, place);
      if (!this.#byKey.get(key)?.push(place)) this.#byKey.set(key, [place]);
      this.#index(child, place.path);
    }
  }
}
