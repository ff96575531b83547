import { type ExecuteOptions, executeStage, type StageResult } from "../../change/execute.js";
import { NOTHING } from "../../change/parts.js";
import type { Stage, SwitchAction } from "../../change/stage.js";
import type { Connection } from "../../connection/options.js";
import { isActive } from "../../estate/task-status.js";
import { type BulkOptions, type Outcome, outcome } from "../../work/bulk.js";
import type { TaskStatus } from "../../work/status.js";

/** The options of `switchEndpoint`. */
export interface SwitchOptions extends BulkOptions {
  /**
   * Makes the switch a planned one. The SDK then stops and resumes the tasks, and records them in this file. Leave it
   * out for a failover. The server then restarts the tasks by itself.
   */
  journal?: string;
  /**
   * In a planned switch, the SDK calls this function while the tasks are stopped. Switch the database over in it. The
   * SDK tests the standby afterwards. If you run the switch again, the SDK calls the function again.
   */
  whileStopped?: () => void | Promise<void>;
  /** In a planned switch, also stops tasks that are in a full load. */
  force?: boolean;
  /** In a failover, waits until the server has restarted the tasks. A planned switch always waits. */
  wait?: boolean;
}

export interface Switchover {
  server: string;
  action: SwitchAction;
  /** The tasks that have the endpoint as their source. */
  users: TaskStatus[];
  warnings: string[];
}

export function plannedOf({ server, action: { endpoint, standby }, users, warnings }: Switchover): Outcome[] {
  return [
    outcome({ server }, "planned", [`give "${endpoint}" the settings of "${standby}"`, ...warnings].join(". ")),
    ...users.filter(isActive).map((task) => outcome(task, "planned", "stop and resume")),
  ];
}

export const switchedOf = ({ server, action: { endpoint, standby } }: Switchover): Outcome =>
  outcome({ server }, "done", `"${endpoint}" has the settings of "${standby}"`);

export function runSwitch(
  aem: Connection,
  server: string,
  stage: Stage,
  options: ExecuteOptions,
): Promise<StageResult> {
  const sources = { wanted: NOTHING, live: { server, definition: NOTHING, readVia: "server" as const } };
  return executeStage(aem, stage, sources, options);
}
