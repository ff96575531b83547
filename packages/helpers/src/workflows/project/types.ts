// What `planProject(aem, request, options)` and `applyProject(aem, request, options)` take and give.
import type { Change, LintFinding, TableView } from "@aem-sdk/definitions";
import type { Effect } from "../../change/effects.js";
import type { Selector } from "../../estate/selector.js";
import type { Report } from "../../work/bulk.js";
import type { TaskRef } from "../../work/status.js";
import type { WaitOptions } from "../../work/watch.js";

/**
 * Which project to use, and which part of it. The selectors match the names that the environment gives.
 *
 * If you select tasks, the call covers only the endpoints and schedules of those tasks. A new task has no tag and no
 * state yet, so a selector of tags or states leaves it out.
 */
export interface ProjectRequest extends Selector {
  /** The folder that holds `aem.json`. */
  dir: string;
  /** The name of the environment. It is required if the project has environments. */
  env?: string;
  /** The code page of files that are not UTF-8 or UTF-16. */
  encoding?: string;
}

/** The choices that shape a plan. */
export interface ProjectChoices {
  /** Cancels the call. */
  signal?: AbortSignal;
  /**
   * What to do when a change needs a reload, or when a schedule reloads a task.
   *
   * `affected` reloads the affected tables, which replaces their data on the target. It also imports such a schedule.
   * `skip` reloads nothing, and leaves such a schedule out.
   */
  reload?: "affected" | "skip";
  /**
   * Resumes each stopped task that has run before and that processes changes. It leaves out the environment's
   * `keepStopped`.
   */
  start?: boolean;
  /**
   * Starts each task that has never run. A first run can drop target tables. It leaves out the environment's
   * `keepStopped`.
   */
  startNew?: boolean;
  /** Goes on although a task is loading, or a file comes from a newer release. */
  force?: boolean;
  /**
   * The values of the project's secrets, by variable name. The default is `process.env`. The SDK reads only names that
   * start with `AEM_SECRET_`.
   */
  secrets?: Record<string, string | undefined>;
  /** Also sends the secrets of endpoints that exist already. By default only a new endpoint gets its secrets. */
  sendSecrets?: boolean;
  /**
   * The file that records the restarts and reloads that an unfinished apply must still do. The default is
   * `aem-apply.json` in the working folder, or `aem-apply.<env>.json` with an environment.
   */
  journal?: string;
}

/** The options of `planProject`. */
export interface ProjectPlanOptions extends ProjectChoices {
  /** Saves the plan in this file, for the option `plan` of `applyProject`. */
  out?: string;
}

/** The options of `applyProject`. */
export interface ApplyOptions extends ProjectChoices, WaitOptions {
  /** The file of a saved plan. If the project or a server has changed since, the call fails with `PLAN_OUTDATED`. */
  plan?: string;
  /**
   * How many tasks may be down at once, on all servers together.
   * @defaultValue 4
   */
  parallel?: number;
  /** Returns the plan in a report, and changes nothing. */
  dryRun?: boolean;
  /**
   * Gets the plan before anything changes. Return true to go on. Otherwise the call fails with `NOT_APPROVED`. It is
   * not called for a plan without steps.
   */
  approve?: (plan: ProjectPlan) => boolean | Promise<boolean>;
}

/** A task, an endpoint or a schedule. Its server and its name identify it. */
export interface ProjectItem {
  server: string;
  kind: "task" | "endpoint" | "schedule";
  name: string;
}

/** What an apply does to one item. */
export interface ProjectStep extends ProjectItem {
  /** The actions, in order. `create` and `update` are imports. `test` is an endpoint's connection test. */
  actions: ("stop" | "create" | "update" | "test" | "resume" | "start" | "reload")[];
  /** The tables that are reloaded after the resume. */
  reload: TableView[];
}

/**
 * What an apply would do. The plan is plain data, and holds no secret. Its messages do not name their server, so show
 * `server` beside each one.
 */
export interface ProjectPlan {
  /** The name of the manager that the plan is for. */
  manager: string;
  /** The name of the environment, or `null` without one. */
  env: string | null;
  /** The servers that were compared, by their names in the environment. */
  servers: string[];
  /** Whether anything differs, or an apply has any other step to take. `aem plan` then exits with 3. */
  hasChanges: boolean;
  /**
   * The items that were not compared, because only an Admin can read them. They may differ too. It is absent if the
   * plan read everything.
   */
  unread?: ProjectItem[];
  /**
   * `create`, `update`, `unchanged` and `unmanaged` count tasks, endpoints and schedules. `stop` and `start` count
   * tasks. `reload` counts tables.
   */
  counts: Record<"create" | "update" | "unchanged" | "unmanaged" | "stop" | "start" | "reload", number>;
  /** What the changes do to tasks and to data. */
  effects: (Effect & { server: string })[];
  /** The differences, from the server to the project. */
  changes: (Change & { server: string })[];
  /** The steps, in the order in which an apply takes them. */
  steps: ProjectStep[];
  /** The differences that the plan ignores: blank keys that only the server has, and the paths in `ignore`. */
  notes: { server: string; message: string }[];
  /** What the servers have and the project lacks. An apply leaves it alone. */
  unmanaged: ProjectItem[];
  /**
   * New tasks that look like an unmanaged task under another name. The new task does not get the old task's position in
   * the source's log. The old task stays.
   */
  renames: { server: string; from: string; to: string }[];
  /**
   * The tasks that `start` and `startNew` would start, even if you did not pass them. Without the option, the plan uses
   * only the server's task list to judge whether an unchanged task has run.
   */
  startable: { start: TaskRef[]; startNew: TaskRef[] };
  /** The lint findings that the changes bring in, without those that the servers have already. They block nothing. */
  findings: LintFinding[];
  /** True if the plan needs the option `reload`, and lacks it. An apply then fails with `RELOAD_DECISION_NEEDED`. */
  needsReloadDecision: boolean;
  /** Things to read before you apply the plan. */
  warnings: string[];
}

/**
 * The result of an apply. `outcomes` has one entry for each step of the plan. Each step is also in one of four lists:
 * `done`, `rolledBack`, `unfinished` or `untouched`.
 */
export interface ApplyReport extends Report {
  /** The plan that the apply followed. */
  plan: ProjectPlan;
  /** These succeeded. */
  done: ProjectItem[];
  /** These failed, and the apply put them back as they were. Their outcomes name anything that it could not remove. */
  rolledBack: ProjectItem[];
  /** These failed, and are not back as they were. A task among them may be stopped. Run the apply again, with the same journal. */
  unfinished: ProjectItem[];
  /** The apply did not begin these, or they failed before anything changed. */
  untouched: ProjectItem[];
  /** Keys that a server added to what it was sent. Add them to `ignore` in `aem.json`, or the next plan shows them. A warning gives the line. */
  ignore: string[];
  /** The journal's path if the apply has work left, and otherwise `null`. */
  journal: string | null;
}
