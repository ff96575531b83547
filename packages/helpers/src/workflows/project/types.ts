// What `planProject(aem, request, options)` and `applyProject(aem, request, options)` take and give.
import type { Change, LintFinding, TableView } from "@aem-sdk/definitions";
import type { Effect } from "../../change/effects.js";
import type { Selector } from "../../estate/selector.js";
import type { Report } from "../../work/bulk.js";
import type { TaskRef } from "../../work/status.js";
import type { WaitOptions } from "../../work/watch.js";

/**
 * The selectors go by the names in the environment. With any selector of tasks, only the endpoints and schedules of the
 * selected tasks count. A new task has no tag and no state, so those two selectors leave it out.
 */
export interface ProjectRequest extends Selector {
  /** The folder that holds `aem.json`. */
  dir: string;
  /** Required in a project that has environments. */
  env?: string;
  /** The code page of files that are not UTF-8 or UTF-16. */
  encoding?: string;
}

/** The choices that shape a plan. */
export interface ProjectChoices {
  signal?: AbortSignal;
  /**
   * The decision for a change that needs a reload, and for a schedule that reloads. `affected` reloads those tables, which
   * replaces their data on the target, and imports such a schedule. `skip` reloads nothing, and leaves such a schedule out.
   */
  reload?: "affected" | "skip";
  /** Resumes the stopped tasks that have run before and that process changes, except the environment's `keepStopped`. */
  start?: boolean;
  /** Starts the tasks that have never run, except the environment's `keepStopped`. A first run can drop target tables. */
  startNew?: boolean;
  /** Goes on although a task is loading, or a file comes from a newer release. */
  force?: boolean;
  /** The values of the project's secrets, by variable. By default `process.env`. Only names that start with `AEM_SECRET_` are read. */
  secrets?: Record<string, string | undefined>;
  /** Sends the secrets of the managed endpoints that exist already. By default only a new endpoint gets them. */
  sendSecrets?: boolean;
  /** Holds the restarts and reloads that an unfinished apply still owes. By default `aem-apply.json`, or `aem-apply.<env>.json`, in the working folder. */
  journal?: string;
}

export interface ProjectPlanOptions extends ProjectChoices {
  /** Saves the plan in this file, for the option `plan` of `applyProject`. */
  out?: string;
}

export interface ApplyOptions extends ProjectChoices, WaitOptions {
  /** The file of a saved plan. If the project or a server is no longer as it says, the call fails with `PLAN_OUTDATED`. */
  plan?: string;
  /**
   * How many tasks may be down at once, on all servers together.
   * @defaultValue 4
   */
  parallel?: number;
  /** Gives the plan in a report, and changes nothing. */
  dryRun?: boolean;
  /** Sees the plan before anything changes, unless it has no step. Unless it gives true, the call fails with `NOT_APPROVED`. */
  approve?: (plan: ProjectPlan) => boolean | Promise<boolean>;
}

/** A task, an endpoint or a schedule. Its server and its name are its identity. */
export interface ProjectItem {
  server: string;
  kind: "task" | "endpoint" | "schedule";
  name: string;
}

/** What an apply does to one item. */
export interface ProjectStep extends ProjectItem {
  /** In order. `create` and `update` are imports, and `test` is an endpoint's connection test. */
  actions: ("stop" | "create" | "update" | "test" | "resume" | "start" | "reload")[];
  /** The tables that are reloaded after the resume. */
  reload: TableView[];
}

/** A plain value, which holds no secret. No message names its server, so show `server` beside it. */
export interface ProjectPlan {
  manager: string;
  env: string | null;
  /** The servers that were compared, by their names in the environment. */
  servers: string[];
  /** Whether anything differs, or an apply has any other step to take. `aem plan` then exits with 3. */
  hasChanges: boolean;
  /** What the environment manages, and only an Admin can read. It may differ too. Absent when all was read. */
  unread?: ProjectItem[];
  /** The first four count tasks, endpoints and schedules. `stop` and `start` count tasks, and `reload` counts tables. */
  counts: Record<"create" | "update" | "unchanged" | "unmanaged" | "stop" | "start" | "reload", number>;
  /** What the changes do to tasks and to data. */
  effects: (Effect & { server: string })[];
  /** The differences, from the server to the project. */
  changes: (Change & { server: string })[];
  /** In the order of the apply. */
  steps: ProjectStep[];
  /** Differences that count as none: blank keys that only the server has, and the paths in `ignore`. */
  notes: { server: string; message: string }[];
  /** What the servers have and the project lacks. An apply leaves it alone. */
  unmanaged: ProjectItem[];
  /** New tasks that look like an unmanaged task under another name. The new task has no position, and the old one stays. */
  renames: { server: string; from: string; to: string }[];
  /** The tasks that each option starts, whether it was given or not. Without the option, the server's task list alone says whether an unchanged task has run. */
  startable: { start: TaskRef[]; startNew: TaskRef[] };
  /** The lint findings that the changes bring in, without those that the servers have already. They block nothing. */
  findings: LintFinding[];
  /** True if the plan needs the option `reload`, and lacks it. An apply then fails with `RELOAD_DECISION_NEEDED`. */
  needsReloadDecision: boolean;
  warnings: string[];
}

/** `outcomes` has one entry for each step of the plan, and the four lists sort the same steps by what became of them. */
export interface ApplyReport extends Report {
  plan: ProjectPlan;
  done: ProjectItem[];
  /** These failed, and are back as they were. Their outcomes name anything that has stayed. */
  rolledBack: ProjectItem[];
  /** These failed, and are not back as they were. A task among them may be stopped. Run the apply again, with the same journal. */
  unfinished: ProjectItem[];
  /** These were not begun, or failed before anything changed. */
  untouched: ProjectItem[];
  /** Keys that a server added to what it was sent. Add them to `ignore` in `aem.json`, or the next plan shows them. A warning gives the line. */
  ignore: string[];
  /** The journal's path, if it stays because something is still owed. */
  journal: string | null;
}
