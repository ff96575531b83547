import { randomUUID } from "node:crypto";
import type { Server as ServerReply } from "@aem-sdk/types";
import type { Context } from "../http/context.js";
import { booleanField, textField } from "../http/fields.js";
import { Server, type ServerSettings } from "../model/server.js";
import { refuse } from "../refusal.js";
import { typeOf } from "./servers.js";

const NAME = /^[\w .-]{1,64}$/;

function readSettings({ session }: Context, body: Record<string, unknown>): ServerSettings {
  const required = (key: string): string =>
    textField(body, key) || refuse(`AEM_EMPTY_${key.toUpperCase()}`, `"${key}" is required.`);
  const [host, port, username, given] = [
    required("host"),
    required("port"),
    required("username"),
    required("password"),
  ];
  const description = textField(body, "description");
  if (!NAME.test(host))
    refuse("AEM_INVALID_HOST", "A host has up to 64 letters, digits, spaces, dots, dashes and underscores.");
  if (!/^\d+$/.test(port) || Number(port) < 1 || Number(port) > 65535)
    refuse("AEM_INVALID_PORT", "A port is a number from 1 to 65535.");
  if (username.length > 104 || /[/[\]:;|=+*?<>"]/.test(username))
    refuse("AEM_INVALID_USERNAME", "The user name is too long or has a forbidden character.");
  if (description.length > 250) refuse("AEM_INVALID_DESC", "A description has up to 250 characters.");
  const password = /^\{S:.*\}$/.test(given) ? session.placeholders.get(given) : given;
  if (!password) refuse("AEM_PUT_SERVER_INNER_ERR", "The password placeholder belongs to another session.");
  return {
    description,
    host,
    port,
    username,
    password,
    verify_server_certificate: booleanField(body, "verify_server_certificate") ?? false,
    monitored: booleanField(body, "monitored") ?? true,
  };
}

export const serverSettingsHandlers = {
  getServer({ estate, session, registered: server }: Context): ServerReply {
    const password = `{S:${randomUUID()}}`;
    session.placeholders.set(password, server.settings.password);
    return {
      $type: `Aem${server.product}Server`,
      type: typeOf(estate, server),
      name: server.name,
      ...server.settings,
      password,
    };
  },

  putServer(context: Context): undefined {
    const { estate, target } = context;
    const body = context.object();
    const product = (["Replicate", "Compose"] as const).find((one) => body.$type === `Aem${one}Server`);
    if (!product || Object.keys(body)[0] !== "$type")
      refuse("AEM_INVALID_SERVER_TYPE", "The first key must be $type, with AemReplicateServer or AemComposeServer.");
    const name = textField(body, "name") || refuse("AEM_MISSING_FIELD", '"name" is required.');
    if (!context.spells("server", name))
      refuse("AEM_NAME_URL_MISMATCH", "The body and the path name different servers.");
    if (!NAME.test(name))
      refuse("AEM_INVALID_NAME", "A name has up to 64 letters, digits, spaces, dots, dashes and underscores.");
    const settings = readSettings(context, body);
    const address = ({ host, port }: ServerSettings): string => `${host.toLowerCase()}:${port}`;
    const rival = estate.servers
      .all()
      .find((other) => other !== target.server && address(other.settings) === address(settings));
    if (rival) refuse("AEM_HOST_PORT_ALREADY_EXIST", `"${rival.name}" has this host and port.`);
    if (target.server) Object.assign(target.server, { product, settings });
    else estate.servers.put(new Server(name, product, settings, estate));
  },

  deleteServer: ({ estate, registered }: Context): undefined => void estate.servers.delete(registered),
};
