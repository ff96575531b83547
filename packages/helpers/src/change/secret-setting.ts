// Finds, reads and replaces one secret of an endpoint. Pure.
import { AemArgumentError } from "@aem-sdk/client";
import type { Definition } from "@aem-sdk/definitions";
import { at, clone, isCiphertext, type Json, Secret, textAt } from "@aem-sdk/definitions/internal";
import { sameName } from "../estate/selector.js";
import { definitionOf, itemsOf } from "./items.js";
import { lendersOf } from "./parts.js";
import type { SecretAction } from "./stage.js";

type Place = Pick<SecretAction, "endpoint" | "setting">;

const settingsOf = (definition: Definition, endpoint: string): Json | undefined =>
  at(itemsOf(definition, "endpoint").get(endpoint), "db_settings");

export const secretAt = (definition: Definition, { endpoint, setting }: Place): string | undefined =>
  textAt(settingsOf(definition, endpoint), ...setting);

/** A definition that holds only the endpoint, with `secret` in the setting's place. */
export function withSecret(definition: Definition, { endpoint, setting }: Place, secret: string): Definition {
  const item = clone(itemsOf(definition, "endpoint").get(endpoint) ?? new Map());
  const parent = at(item, "db_settings", ...setting.slice(0, -1));
  if (!(parent instanceof Map)) throw new Error(`The endpoint "${endpoint}" has lost its settings.`);
  parent.set(setting.at(-1) ?? "", new Secret(secret));
  return definitionOf("endpoint", [item], definition);
}

/** Only a setting that is ciphertext as a whole counts. In any other, the server might store a new secret in clear. */
function encryptedSettings(node: Json | undefined, path: string[]): string[][] {
  if (node instanceof Map) return [...node].flatMap(([key, value]) => encryptedSettings(value, [...path, key]));
  const text = textAt(node) ?? "";
  return /^\{\w+\}$/.test(text) && isCiphertext(text) ? [path] : [];
}

/** The secret that `asked` names, or else the endpoint's only one. */
export function chooseSetting(
  definition: Definition,
  { server, endpoint }: { server: string; endpoint: string },
  asked: string | undefined,
): string[] {
  const all = encryptedSettings(settingsOf(definition, endpoint), []);
  const name = asked?.replace(/^db_settings\./, "");
  const [chosen, rival] = name === undefined ? all : all.filter((path) => sameName(path.join("."), name));
  if (chosen && !rival) return chosen;

  const subject = `"${endpoint}" on ${server}`;
  if (all.length === 0) {
    const lender = lendersOf(itemsOf(definition, "endpoint").get(endpoint)).at(-1);
    const advice = lender ? `It uses the login of "${lender}". Rotate that one.` : "Set its first one in the console.";
    throw new AemArgumentError(`${subject} holds no encrypted secret. ${advice}`);
  }
  const problem = chosen ? "has several secrets" : "has no secret in that setting";
  const names = all.map((path) => path.join(".")).join(", ");
  throw new AemArgumentError(`${subject} ${problem}. Name one of these with "setting" (--setting): ${names}.`);
}
