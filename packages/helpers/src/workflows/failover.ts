import { AemArgumentError, AemError } from "@aem-sdk/client";
import { diffDefinitions, retarget } from "@aem-sdk/definitions";
import { extract } from "@aem-sdk/definitions/internal";
import { checkKeys } from "../arguments.js";
import { exportFrom } from "../change/import.js";
import type { Connection } from "../connection/options.js";
import { listEndpoints } from "../estate/endpoints.js";
import { select } from "../estate/list.js";
import { noSuch, sameName } from "../estate/selector.js";
import { readTasks } from "../estate/snapshot.js";
import { isActive } from "../estate/task-status.js";
import { refuseIfLoading } from "../tasks/stop.js";
import { approved, asAemError, type BulkOptions, labelOf, outcome, type Report, report } from "../work/bulk.js";
import { writeChecked } from "../work/read-modify-write.js";
import { Journal } from "./maintenance/journal.js";
import { pause } from "./maintenance/pause.js";
import { resume } from "./maintenance/resume.js";

export interface SwitchRequest {
  server: string;
  /** The Oracle source that the tasks use. */
  endpoint: string;
  /** Picks the standby, which is the endpoint named `<endpoint>__<configuration>`. */
  configuration: string;
}

export interface SwitchOptions extends BulkOptions {
  /**
   * Makes it a planned switch: the tasks are stopped and resumed from here, with this file as their journal. Without
   * it the server restarts them by itself, which is the way for a failover, and the call does not wait for that.
   */
  journal?: string;
  /** In a planned switch, runs while the tasks are stopped: the moment to switch the database over. A second run calls it again. */
  whileStopped?: () => void | Promise<void>;
  /** In a planned switch, stop tasks that are loading too. */
  force?: boolean;
}

/** Points an endpoint at its standby, or back at its primary. It first tests that endpoint, and changes nothing if the test fails. */
export async function switchEndpoint(
  aem: Connection,
  what: SwitchRequest,
  options: SwitchOptions = {},
): Promise<Report> {
  checkKeys(what, ["server", "endpoint", "configuration"]);
  const { signal, journal } = options;
  if (options.whileStopped && !journal) throw new AemArgumentError('"whileStopped" needs a "journal".');
  const { server, endpoint, standby } = await findPair(aem, what, signal);
  const { status, message } = await aem.testEndpoint({ server, endpoint: standby }, { signal });
  if (status !== "CONNECTED")
    throw new AemError(`The test of "${standby}" gave ${status}: ${message || "no reason."} Nothing was changed.`, {
      code: "STANDBY_UNREACHABLE",
    });

  const selection = await select(aem, { servers: [server] }, { signal });
  const users = (await readTasks(aem, selection, signal)).filter(({ source }) => sameName(source ?? "", endpoint));
  if (selection.failures[0]) throw selection.failures[0].error;
  const running = users.filter(isActive);
  if (journal && !options.force) refuseIfLoading(running);
  const planned = [
    outcome({ server }, "planned", `give "${endpoint}" the settings of "${standby}"`),
    ...running.map((task) => outcome(task, "planned", "stop and resume")),
  ];
  if (!(await approved(planned, options))) return report(planned, options);

  const switched = outcome({ server }, "done", `"${endpoint}" has the settings of "${standby}"`);
  const reconfigure = (): Promise<void> =>
    writeChecked(
      () =>
        aem.reconfigureEndpointNoWait(
          { server, endpoint, configuration: standby.slice(endpoint.length + 2), recycle: !journal },
          { signal },
        ),
      () => haveSameSettings(aem, server, endpoint, standby, signal),
    );
  if (!journal) {
    await reconfigure();
    return report([switched, ...running.map((task) => outcome(task, "done", "the server restarts it"))], options);
  }
  const inner = { ...options, journal, approve: undefined };
  return Journal.use(aem, journal, false, async (record) => {
    const foreign = record.open.find((entry) => !users.some((user) => labelOf(user) === labelOf(entry)));
    if (foreign)
      throw new AemArgumentError(
        `${journal} also holds ${labelOf(foreign)}, which the switch would start. Give it a journal of its own.`,
      );
    try {
      const { outcomes } = report(await pause(aem, record, running, users, inner), options);
      const stuck = outcomes.find(({ error }) => error);
      if (stuck)
        throw new AemError(`${labelOf(stuck)}: ${stuck.message}`, { code: stuck.error?.code, cause: stuck.error });
      await options.whileStopped?.();
      await reconfigure();
    } catch (error) {
      // The database may have been switched over by now, so resuming against the old one is for a person to decide.
      const cause = asAemError(error);
      cause.message += ` Tasks that were stopped stay so. Run the switch again, or resume them from ${journal}.`;
      throw cause;
    }
    return report([switched, ...(await resume(aem, record, inner)).outcomes], options);
  });
}

async function findPair(
  aem: Connection,
  what: SwitchRequest,
  signal: AbortSignal | undefined,
): Promise<Record<"server" | "endpoint" | "standby", string>> {
  const { endpoints, failures } = await listEndpoints(aem, { servers: [what.server] }, { signal, strict: true });
  if (failures[0]) throw failures[0].error;
  const rows = endpoints.filter(({ server }) => sameName(server, what.server));
  const find = (name: string): (typeof rows)[number] => {
    const row = rows.find(({ endpoint }) => sameName(endpoint, name));
    if (!row)
      throw noSuch(
        `endpoint on ${what.server}`,
        name,
        rows.map(({ endpoint }) => endpoint),
        "AEM_ENDPOINT_NOT_FOUND",
      );
    return row;
  };
  const { server, endpoint } = find(what.endpoint);
  return { server, endpoint, standby: find(`${endpoint}__${what.configuration}`).endpoint };
}

async function haveSameSettings(
  aem: Connection,
  server: string,
  endpoint: string,
  standby: string,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const all = await exportFrom(aem, { server }, signal);
  const renamed = retarget(extract(all, { endpoints: [standby] }), {
    version: 1,
    endpoints: { [standby]: { name: endpoint } },
  }).definition;
  return !diffDefinitions(extract(all, { endpoints: [endpoint] }), renamed).some(
    ({ path, secret }) => path.startsWith("db_settings") && !secret,
  );
}
