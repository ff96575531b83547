// Puts the results of an apply's jobs into its report. Pure.
import { AemError } from "@aem-sdk/client";
import { tableLabel } from "../../change/tables.js";
import { failed, type Outcome, outcome, type Subject } from "../../work/bulk.js";
import type { ProjectJob } from "./decide.js";
import type { ApplyJournal } from "./journal.js";
import type { Prepared } from "./prepare.js";
import type { Fate, JobResult } from "./run-job.js";
import type { ApplyReport, ProjectItem, ProjectStep } from "./types.js";

const DONE: Record<ProjectStep["actions"][number], string> = {
  stop: "stopped",
  create: "created",
  update: "updated",
  test: "tested",
  resume: "resumed",
  start: "started",
  reload: "reload requested",
};

const subjectOf = ({ server, kind, name }: ProjectItem): Subject =>
  kind === "task" ? { server, task: name } : { server };

function outcomeOf(item: ProjectItem, status: Outcome["status"], message: string): Outcome {
  return outcome(subjectOf(item), status, item.kind === "task" ? message : `${item.kind} ${item.name}: ${message}`);
}

function emptyReport({ plan }: Prepared): ApplyReport {
  return {
    ok: true,
    outcomes: [],
    plan,
    done: [],
    rolledBack: [],
    unfinished: [],
    untouched: [],
    ignore: [],
    journal: null,
  };
}

export const plannedReport = (prepared: Prepared): ApplyReport => ({
  ...emptyReport(prepared),
  outcomes: prepared.plan.steps.map((step) => outcomeOf(step, "planned", step.actions.join(", "))),
  untouched: prepared.plan.steps.map(({ server, kind, name }) => ({ server, kind, name })),
});

/** A job without a result was not begun. */
export function reportOf(
  prepared: Prepared,
  results: Map<ProjectJob, JobResult>,
  doubts: ApplyJournal["doubts"],
): ApplyReport {
  const report = emptyReport(prepared);
  const note = ({ server, kind, name }: ProjectItem, fate: Fate, result: Outcome): void => {
    report[fate].push({ server, kind, name });
    report.outcomes.push(result);
  };
  const warnings: string[] = [];
  for (const job of prepared.jobs) {
    const { fate = "untouched", error, warnings: own = [], wasStoppedAlready } = results.get(job) ?? {};
    warnings.push(...own.map((warning) => `${job.sources.live.server}: ${warning}`));
    for (const step of job.steps) {
      const actions = step.actions.filter((one) => !wasStoppedAlready || one === "update");
      if (error) note(step, fate, { ...outcomeOf(step, "failed", error.message), error });
      else if (fate === "done")
        note(step, fate, outcomeOf(step, "done", actions.map((action) => DONE[action]).join(", ")));
      else note(step, fate, outcomeOf(step, "skipped", "not begun"));
    }
  }
  for (const item of prepared.skipped)
    note(item, "untouched", outcomeOf(item, "skipped", "left out, because it reloads"));
  for (const { server, task, table } of doubts) {
    const message = `An earlier run may or may not have reloaded ${tableLabel(table)}. It was not sent again. Look at that table's load time, and reload it if it is old.`;
    const error = new AemError(message, { code: "OUTCOME_UNKNOWN", outcomeUnknown: true });
    report.outcomes.push(failed({ server, task, schema: table.owner, table: table.name, error }));
  }
  const ignore = [...new Set([...results.values()].flatMap(({ added }) => added))]
    .filter((path) => !prepared.ignore.includes(path))
    .sort();
  if (ignore.length > 0) {
    const line = `"ignore": [${[...prepared.ignore, ...ignore].map((path) => JSON.stringify(path)).join(", ")}]`;
    warnings.push(
      `A server added keys that the project lacks, so the next plan shows them. To accept them, put this line in aem.json: ${line}`,
    );
  }
  return {
    ...report,
    ok: report.outcomes.every(({ status }) => status !== "failed"),
    ignore,
    ...(warnings.length > 0 && { warnings }),
  };
}
