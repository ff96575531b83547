// Which endpoints log in to the same database account. Pure.
import type { Definition } from "@aem-sdk/definitions";
import { at, type JsonObject, textAt } from "@aem-sdk/definitions/internal";
import { itemsOf } from "./items.js";
import { withoutSecrets } from "./keep.js";
import { lendersOf } from "./parts.js";

/** An address can be a connection string that holds a password. So this reads a copy without secrets. */
function loginIn(endpoint: JsonObject): string | undefined {
  const settings = at(withoutSecrets("endpoint", endpoint), "db_settings");
  const [user, address] = [textAt(settings, "username"), textAt(settings, "server") ?? textAt(settings, "host")];
  return user && address && lendersOf(endpoint).length === 0 ? `${user} on ${address}` : undefined;
}

/** The account of each endpoint, such as `repl on db1.example.com`. It is `undefined` if the settings do not show one. */
export const loginsOf = (definition: Definition): Map<string, string | undefined> =>
  new Map(Array.from(itemsOf(definition, "endpoint"), ([name, endpoint]) => [name, loginIn(endpoint)]));
