import { at, textAt } from "../../json/tree.js";
import { type Rule, someOf } from "../rule.js";

export const debugLogging: Rule = {
  id: "debug-logging",
  severity: "warning",
  noteWhen: "with `trace_on_error`",
  finds: "A task has a logger at `DEBUG` or `DETAILED_DEBUG`.",
  reason: "Such logging slows the task, and `DATA_RECORD` writes row data to the log.",
  remedy: "Set the logger to `INFO`, or remove it from `loggers`.",
  check: ({ tasks }) =>
    tasks.flatMap((task) => {
      const loggers = at(task.node, "loggers");
      if (!(loggers instanceof Map)) return [];
      const verbose = [...loggers.keys()].filter((name) => /^(DETAILED_)?DEBUG$/.test(textAt(loggers, name) ?? ""));
      if (verbose[0] === undefined) return [];
      const staysInMemory = at(loggers, "loggers_configuration", "trace_on_error") === true;
      const detail = staysInMemory ? " It writes those lines only after an error." : "";
      // The higher level includes the lower one, so that a step down is no news in a plan.
      const nameByFact = new Map<string, string>();
      for (const name of verbose)
        for (const level of ["DEBUG", textAt(loggers, name)]) nameByFact.set(`${level} ${name}`, name);
      return {
        subject: task,
        path: ["loggers", verbose[0]],
        severity: staysInMemory ? "note" : "warning",
        facts: [...nameByFact.keys()],
        describe(facts) {
          const names = [...new Set(facts.flatMap((fact) => nameByFact.get(fact) ?? []))];
          return `The task ${task.view.name} logs ${someOf(names, (name) => `${name} at ${textAt(loggers, name)}`)}.${detail}`;
        },
      };
    }),
};
