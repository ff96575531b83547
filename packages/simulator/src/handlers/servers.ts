import type { ServerDetailsReply, ServerInfo, ServerList, TaskState } from "@aem-sdk/types";
import { wireTime } from "../clock.js";
import type { Context } from "../http/context.js";
import type { Estate } from "../model/estate.js";
import { DAY_MS, type Server } from "../model/server.js";
import { refuse } from "../refusal.js";

/** The `type` that servers send from 2021. */
export const typeOf = (estate: Estate, server: Server): string | undefined =>
  estate.has("2021.5") ? server.product.toUpperCase() : undefined;

const platformOf = (server: Server): string => (server.product === "Compose" ? "WINDOWS" : "LINUX");

function statusOf(estate: Estate, server: Server): Omit<ServerInfo, "$type" | "host" | "port"> {
  const { description, monitored } = server.settings;
  let [state, message] = ["MONITORED", ""];
  if (!server.reachable) [state, message] = ["ERROR", "The server does not answer."];
  if (!monitored) [state, message] = ["NOT_MONITORED", "Monitoring is switched off."];
  const last_connection = wireTime(estate.now - (message ? 600_000 : 0));
  return {
    type: typeOf(estate, server),
    name: server.name,
    description,
    state,
    message,
    version: estate.version,
    last_connection,
  };
}

export const serverHandlers = {
  getServerList: ({ estate }: Context): ServerList => ({
    serverList: estate.servers.all().map((server) => ({
      $type: `${server.product}ServerInfo`,
      ...statusOf(estate, server),
      host: server.settings.host,
      port: server.settings.port,
      platform: platformOf(server),
    })),
  }),

  getServerDetails({ estate, registered: server }: Context): ServerDetailsReply {
    const status = statusOf(estate, server);
    const states = server.tasks.all().map((task) => estate.reported(task).state);
    const count = (state: TaskState): number => states.filter((one) => one === state).length;
    const running = count("RUNNING");
    const usage = (value: number): number =>
      server.product === "Replicate" && status.state === "MONITORED" ? value : -1;
    const { host, port, username } = server.settings;
    const { issuedAt, expiresAt } = server.license;
    return {
      server_details: {
        $type: `${server.product}ServerDetails`,
        ...status,
        configuration: { host, platform: platformOf(server), port, user_name: username },
        license: {
          issue_date: wireTime(issuedAt)?.slice(0, 10),
          state: expiresAt > estate.now ? "VALID_LICENSE" : "EXPIRED_LICENSE",
          expiration: wireTime(expiresAt)?.slice(0, 10),
          days_to_expiration: Math.max(0, Math.ceil((expiresAt - estate.now) / DAY_MS)),
        },
        task_summary: {
          total: states.length,
          running,
          stopped: count("STOPPED"),
          recovering: count("RECOVERY"),
          error: count("ERROR"),
        },
        resource_utilization: {
          disk_usage_mb: usage(states.length * 40),
          memory_mb: usage(running * 210),
          attunity_cpu_percentage: usage(Math.min(80, running * 3)),
          machine_cpu_percentage: usage(Math.min(95, 8 + running * 3)),
        },
      },
    };
  },

  putServerLicense({ estate, server, body }: Context): undefined {
    if (body.toString().trimStart().startsWith('"'))
      refuse("AEM_SRV_LIC_INVALID_FORMAT", "The licence is a quoted JSON string. Send the file's text as it is.");
    const field = (name: string): string | undefined =>
      new RegExp(`\\b${name}"?\\s*[=:]\\s*"?([^"\\r\\n]+)`).exec(body.toString())?.[1]?.trim();
    const expiresAt = field("expiration_date")
      ? Date.parse(field("expiration_date") ?? "")
      : estate.now + 3650 * DAY_MS;
    if (!field("license_type") || Number.isNaN(expiresAt))
      refuse("AEM_SRV_LIC_INVALID_FORMAT", "A licence needs a license_type, and real dates.");
    server.license = { issuedAt: Date.parse(field("issue_date") ?? "") || estate.now, expiresAt };
  },
};
