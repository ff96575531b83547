import { AemArgumentError, AemError } from "@aem-sdk/client";
import { checkKeys, checkOptions, notEmpty, type OptionSpec } from "../arguments.js";
import { connectionFault } from "../change/connection-fault.js";
import type { SwitchAction } from "../change/stage.js";
import type { Connection } from "../connection/options.js";
import { type EndpointRow, listEndpoints } from "../estate/endpoints.js";
import { select } from "../estate/list.js";
import { noSuch, sameName } from "../estate/selector.js";
import { readTasks } from "../estate/snapshot.js";
import { BULK_OPTIONS, type Report } from "../work/bulk.js";
import { switchAsPlanned } from "./failover/planned.js";
import type { SwitchOptions } from "./failover/switchover.js";
import { failOver } from "./failover/unplanned.js";
import { Journal } from "./maintenance/journal.js";

export type { SwitchOptions };

/** Which endpoint to switch, and to which standby. */
export interface SwitchRequest {
  /** The server that has the endpoint. */
  server: string;
  /** The Oracle source endpoint that the tasks use. */
  endpoint: string;
  /** Chooses the standby. The standby is the endpoint with the name `<endpoint>__<configuration>`. */
  configuration: string;
}

const SWITCH_OPTIONS: OptionSpec<SwitchOptions> = {
  ...BULK_OPTIONS,
  journal: notEmpty,
  whileStopped: "function",
  force: "boolean",
  wait: "boolean",
};

/**
 * Gives an endpoint the settings of its standby, or those of its primary again. It tests the standby first, and does not
 * switch if the test fails.
 *
 * @example
 * const { ok } = await switchEndpoint(aem, { server: "prod-1", endpoint: "Shop Oracle", configuration: "Secondary" });
 */
export async function switchEndpoint(
  aem: Connection,
  what: SwitchRequest,
  options: SwitchOptions = {},
): Promise<Report> {
  checkKeys(what, ["server", "endpoint", "configuration"]);
  checkOptions(what, { server: notEmpty, endpoint: notEmpty, configuration: notEmpty });
  checkOptions(options, SWITCH_OPTIONS);
  const { signal, journal, whileStopped, dryRun } = options;
  if (whileStopped && !journal)
    throw new AemArgumentError('"whileStopped" needs a "journal", because only a planned switch stops the tasks.');
  const { server, endpoint, standby } = await findPair(aem, what, signal);
  const fault = await connectionFault(aem, { server, endpoint: standby }, { signal });
  // A standby may open only when it has taken over, which `whileStopped` brings about.
  if (fault && !whileStopped) throw new AemError(`${fault} Nothing was changed.`, { code: "STANDBY_UNREACHABLE" });

  const selection = await select(aem, { servers: [server] }, { signal });
  const users = (await readTasks(aem, selection, signal)).filter(({ source }) => sameName(source ?? "", endpoint));
  if (selection.failures[0]) throw selection.failures[0].error;
  const action: SwitchAction = { kind: "switch", endpoint, standby, recycle: journal === undefined };
  const warnings = fault ? [`${fault} It is tested again while the tasks are stopped.`] : [];
  const switchover = { server, action, users, warnings };
  if (journal === undefined) return failOver(aem, switchover, options);
  return Journal.use(aem, journal, dryRun, (record) => switchAsPlanned(aem, switchover, record, options));
}

async function findPair(
  aem: Connection,
  what: SwitchRequest,
  signal: AbortSignal | undefined,
): Promise<Record<"server" | "endpoint" | "standby", string>> {
  const { endpoints, failures } = await listEndpoints(aem, { servers: [what.server] }, { signal, strict: true });
  if (failures[0]) throw failures[0].error;
  const rows = endpoints.filter(({ server }) => sameName(server, what.server));
  const find = (name: string): EndpointRow => {
    const row = rows.find(({ endpoint }) => endpoint === name) ?? rows.find(({ endpoint }) => sameName(endpoint, name));
    if (!row)
      throw noSuch(
        `endpoint on ${what.server}`,
        name,
        rows.map(({ endpoint }) => endpoint),
        "AEM_ENDPOINT_NOT_FOUND",
      );
    // The server would refuse it too, but only after the tasks have stopped.
    if (!/oracle/i.test(row.type || "oracle") || row.role === "TARGET") {
      const message = `Only an Oracle source can be switched. "${row.endpoint}" is a ${row.role} of the type ${row.type}. Nothing was changed.`;
      throw new AemError(message, { code: "AEM_RECONFIGURE_ENDPOINT_INNER_ERR" });
    }
    return row;
  };
  const { server, endpoint } = find(what.endpoint);
  return { server, endpoint, standby: find(`${endpoint}__${what.configuration}`).endpoint };
}
