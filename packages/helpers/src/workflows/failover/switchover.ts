import { type ExecuteOptions, executeStage, type StageResult } from "../../change/execute.js";
import { NOTHING } from "../../change/parts.js";
import type { Stage, SwitchAction } from "../../change/stage.js";
import type { Connection } from "../../connection/options.js";
import { isActive } from "../../estate/task-status.js";
import { type BulkOptions, type Outcome, outcome } from "../../work/bulk.js";
import type { TaskStatus } from "../../work/status.js";

export interface SwitchOptions extends BulkOptions {
  /**
   * Makes it a planned switch: the tasks are stopped and resumed from here, with this file as their journal. Without
   * it the server restarts them by itself, which is the way for a failover.
   */
  journal?: string;
  /**
   * In a planned switch, runs while the tasks are stopped: the moment to switch the database over. The standby is tested
   * after it. A second run calls it again.
   */
  whileStopped?: () => void | Promise<void>;
  /** In a planned switch, stop tasks that are loading too. */
  force?: boolean;
  /** In a failover, wait until the server has restarted the tasks. A planned switch always waits. */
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
