// The plan for giving an endpoint a new secret on one server. Pure.
import { AemError } from "@aem-sdk/client";
import type { Definition, TaskView } from "@aem-sdk/definitions";
import { operationTable } from "@aem-sdk/types";
import { sameName } from "../estate/selector.js";
import { hasRun, isActive } from "../estate/task-status.js";
import { refuseIfLoading } from "../tasks/stop.js";
import type { TaskStatus } from "../work/status.js";
import { listOf } from "./effects.js";
import type { Rank } from "./in-order.js";
import type { Live } from "./live.js";
import { loginsOf } from "./logins.js";
import { endpointFinder } from "./parts.js";
import { type Owed, stepOf } from "./plan-task.js";
import { chooseSetting } from "./secret-setting.js";
import type { SecretAction, Stage, TaskStep } from "./stage.js";

/** `statuses` holds the endpoint's users, and the tasks that an earlier run has stopped. */
export type RotationFacts = Pick<Live, "server" | "definition" | "readVia" | "statuses"> & { endpoint: string };

export interface Restart {
  step: TaskStep;
  rank: Rank;
  /** An earlier run has stopped the task, or may have. */
  isOwed: boolean;
  isRunning: boolean;
}

export interface RotationPlan {
  action: SecretAction;
  /** The database account, if the endpoint's settings show it. */
  login: string | undefined;
  restarts: Restart[];
  /** The users that do not run. They take up the new secret when they next start. */
  idle: TaskStatus[];
  /** An earlier run stopped these, but they show no run now. A start could drop their target tables. */
  replaced: TaskStatus[];
  warnings: string[];
}

/** The tasks that log in with the endpoint's secret: as their source or target, or through an endpoint that rests on it. */
export function tasksUsing(definition: Definition, endpoint: string): TaskView[] {
  const endpointsOf = endpointFinder(definition);
  const exact = new Set(definition.endpoints.map(({ name }) => name));
  const meansIt = (name: string): boolean => name === endpoint || (!exact.has(name) && sameName(name, endpoint));
  return definition.tasks.filter((task) => endpointsOf(task).some(meansIt));
}

/** No operation tells the manager's release, so the server's stands in for it. */
function hasPatch({ release }: Definition): boolean {
  const [major = 0, minor = 0] = operationTable.patchEndpoint.since.split(".").map(Number);
  return !release || release.major > major || (release.major === major && release.minor >= minor);
}

function actionOf(facts: RotationFacts, asked: string | undefined): SecretAction {
  const { server, endpoint, definition, readVia } = facts;
  const via = hasPatch(definition) ? "patch" : "import";
  const needsAdmin = (reason: string): AemError =>
    new AemError(`Only an Admin can rotate "${endpoint}" on ${server}, because ${reason}.`, {
      code: "UNAUTHORIZED_REQUEST",
    });
  if (readVia !== "server" && !readVia.has(endpoint)) throw needsAdmin("no task's export holds its old secret");
  if (readVia !== "server" && via === "import") throw needsAdmin("this release needs an import for it");
  return { kind: "secret", endpoint, setting: chooseSetting(definition, facts, asked), via };
}

function rankOf({ profile, readsFrom, task }: TaskStatus, stagingTasks: Set<string | null>): Rank {
  if (profile === "LOGSTREAM" || stagingTasks.has(task)) return "staging";
  return readsFrom ? "reader" : "task";
}

export function planRotation(
  facts: RotationFacts,
  { setting, force, owed }: { setting?: string; force?: boolean; owed: Owed[] },
): RotationPlan {
  const { definition, statuses } = facts;
  const action = actionOf(facts, setting);
  const logins = loginsOf(definition);
  const [login, warnings] = [logins.get(facts.endpoint), warningsOfOthers(facts, logins)];
  const plan: RotationPlan = { action, login, restarts: [], idle: [], replaced: [], warnings };
  const stagingTasks = new Set(Array.from(statuses.values(), ({ readsFrom }) => readsFrom));
  const loadsToSpare: TaskStatus[] = [];
  for (const task of definition.tasks) {
    const status = statuses.get(task.name);
    if (!status) continue;
    const debt = owed.find((one) => one.task === task.name);
    if (debt && !hasRun(status)) plan.replaced.push(status);
    else if (!debt && !isActive(status)) plan.idle.push(status);
    else {
      const step = stepOf({ task, status, isChanged: true }, { force }, debt);
      if (!step.interruptLoad) loadsToSpare.push(status);
      const rank = rankOf(status, stagingTasks);
      plan.restarts.push({ step, rank, isOwed: debt !== undefined, isRunning: isActive(status) });
    }
  }
  refuseIfLoading(loadsToSpare);
  return plan;
}

/** Names the other endpoints that have a copy of the old secret. The source of a log stream's readers is often one. */
function warningsOfOthers({ server, endpoint }: RotationFacts, logins: Map<string, string | undefined>): string[] {
  const own = logins.get(endpoint);
  const [standbys, sharers]: [string[], string[]] = [[], []];
  for (const [name, login] of logins) {
    // A switch copies the standby's settings over the endpoint's, and its secret with them.
    if (name.startsWith(`${endpoint}__`)) standbys.push(`"${name}"`);
    else if (name !== endpoint && own && login && sameName(login, own)) sharers.push(`"${name}"`);
  }
  return [
    standbys.length > 0 &&
      `These standbys on ${server} keep their own secrets. Rotate them before a switch: ${listOf(standbys)}.`,
    sharers.length > 0 &&
      `These endpoints on ${server} use the same account, and keep their own secrets. Rotate them too, or they can lock the account: ${listOf(sharers)}.`,
  ].filter((warning) => warning !== false);
}

/** An import that is not sent. So the stage only compares the task with the plan's, stops it and resumes it. */
export const restartStage = (step: TaskStep): Stage => ({
  tasks: [step],
  action: {
    kind: "import",
    parts: { tasks: [step.task], endpoints: [], sections: [] },
    task: step.task,
    send: false,
    rollBack: false,
  },
});
