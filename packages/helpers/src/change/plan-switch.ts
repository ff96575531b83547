// The plan for pointing an endpoint at its standby. Pure.
import { isActive, isRecovering } from "../estate/task-status.js";
import { refuseIfLoading } from "../tasks/stop.js";
import type { TaskStatus } from "../work/status.js";
import type { Owed } from "./plan-task.js";
import type { Stage, SwitchAction, TaskStep } from "./stage.js";

/** `users` are the tasks that have the endpoint as their source. */
export function planSwitch(
  action: SwitchAction,
  users: TaskStatus[],
  { force, owed }: { force?: boolean; owed: Owed[] },
): Stage {
  if (action.recycle) return { tasks: [], action };
  const owedTo = new Map(owed.map((one) => [one.task, one]));
  const mayInterrupt = ({ task }: TaskStatus): boolean => !!force || !!owedTo.get(task)?.stopMayBeSent;
  refuseIfLoading(users.filter((status) => !mayInterrupt(status)));
  const tasks = users.map((status): TaskStep => {
    const debt = owedTo.get(status.task);
    const isStoppedByOthers = status.state === "STOPPING";
    const ownResume = isStoppedByOthers ? "no" : "if-it-ran";
    return {
      task: status.task,
      readsFrom: status.readsFrom,
      stop: debt || isActive(status) || isStoppedByOthers ? "yes" : "probe",
      resume: debt ? "owed" : ownResume,
      interruptLoad: mayInterrupt(status),
      stopMayBeSent: !!debt?.stopMayBeSent,
      startMayBeSent: !!debt?.startMayBeSent,
      wasRecovering: isRecovering(status),
      continuous: status.continuous,
      reload: [],
    };
  });
  return { tasks, action };
}
