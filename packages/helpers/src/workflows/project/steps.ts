// A job in the words of a plan. Pure.
import type { Live } from "../../change/live.js";
import type { Job } from "../../change/plan-many.js";
import { hasRun } from "../../estate/task-status.js";
import type { Compared } from "./compare.js";
import type { ProjectStep } from "./types.js";

export function stepsOf({ stage }: Job, items: Compared[], { server, statuses }: Live): ProjectStep[] {
  const {
    action,
    tasks: [step],
  } = stage;
  const importOf = ({ isSent, live }: Compared): ProjectStep["actions"] => (isSent ? [live ? "update" : "create"] : []);
  if (action.test) {
    const imports = new Map(items.map((item) => [item.name, importOf(item)]));
    return action.test.map((name) => ({
      server,
      kind: "endpoint",
      name,
      actions: [...(imports.get(name) ?? []), "test"],
      reload: [],
    }));
  }
  return items.map((item) => {
    const status = statuses.get(item.name);
    const actions = importOf(item);
    if (step?.stop === "yes") actions.unshift("stop");
    if (step && step.resume !== "no") actions.push(status && hasRun(status) ? "resume" : "start");
    if (step?.reload.length) actions.push("reload");
    return { server, kind: item.kind, name: item.name, actions, reload: step?.reload ?? [] };
  });
}
