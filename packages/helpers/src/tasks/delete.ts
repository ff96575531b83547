import { AemArgumentError, AemError, isAemError } from "@aem-sdk/client";
import { checkOptions, type OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { select, selectToChange } from "../estate/list.js";
import { checkSelector, literal, type Selector, sameName } from "../estate/selector.js";
import { readTasks } from "../estate/snapshot.js";
import { isAtRest } from "../estate/task-status.js";
import {
  approved,
  BULK_OPTIONS,
  type BulkOptions,
  type Failure,
  labelOf,
  type Outcome,
  outcome,
  type Report,
  reportWithGaps,
  someNames,
  tallyOf,
  workOn,
} from "../work/bulk.js";
import type { TaskStatus } from "../work/status.js";
import { watching } from "../work/watch.js";
import { look, neverShowed } from "./command.js";

/** These are the options of `deleteTasks`. */
export interface DeleteOptions extends BulkOptions {
  /** Deletes the tasks' log files too. */
  deleteLogs?: boolean;
}

const DELETE_OPTIONS: OptionSpec<DeleteOptions> = { ...BULK_OPTIONS, deleteLogs: "boolean" };

/** The tasks of the servers where a staging task may be deleted, and what could not be read there. */
interface Neighbours {
  tasks: TaskStatus[];
  failures: Failure[];
}

/**
 * Deletes stopped tasks, together with the position that each has reached in the source. Their endpoints and target
 * tables stay. The call does not stop a running task. It does not delete a log stream staging task that another task
 * still reads. The selector must have `tasks` or `tags`.
 *
 * @example
 * const { ok, outcomes } = await deleteTasks(aem, { servers: ["test-1"], tasks: ["tmp_*"] }, { dryRun: true });
 */
export async function deleteTasks(aem: Connection, selector: Selector, options: DeleteOptions = {}): Promise<Report> {
  checkOptions(options, DELETE_OPTIONS);
  checkSelector(selector);
  if (!selector.tasks && !selector.tags)
    throw new AemArgumentError('Say which tasks to delete, by name or by tag. For all of them, give the task "*".');
  const { signal } = options;
  const selection = await selectToChange(aem, selector, signal);
  const selected = await readTasks(aem, selection, signal);
  const neighbours = await readNeighbours(aem, selected, signal);
  const stopped = new Set(selected.filter((task) => !objectionTo(task)).map(labelOf));
  const tasks = selected.filter((status) => {
    const error = objectionTo(status) ?? stillNeeded(status, neighbours, stopped);
    if (error) selection.failures.push({ server: status.server, task: status.task, error });
    return !error;
  });
  const effect = `delete for good, with its saved position${options.deleteLogs ? " and its logs" : ""}`;
  const planned = tasks.map((task) => outcome(task, "planned", `${effect} (now ${task.state})`));
  if (!(await approved(planned, options))) return reportWithGaps(planned, selection, options);

  const tally = tallyOf(aem, tasks);
  const plain = tasks.filter((task) => !mayBeStaging(task));
  const first = await workOn(aem, plain, options, (task) => deleteOne(aem, task, options), tally);
  const deleted = new Set(first.filter(({ status }) => status === "done").map(labelOf));
  const deleteStaging = async (task: TaskStatus): Promise<Outcome> => {
    const error = stillNeeded(task, neighbours, deleted);
    if (error) throw error;
    return deleteOne(aem, task, options);
  };
  const staging = tasks.filter(mayBeStaging);
  return reportWithGaps([...first, ...(await workOn(aem, staging, options, deleteStaging, tally))], selection, options);
}

/** Some releases report no profile. Any of their tasks may be a staging task. */
const mayBeStaging = ({ product, profile, readsFrom }: TaskStatus): boolean =>
  product === "Replicate" && !readsFrom && (profile === "LOGSTREAM" || profile === null);

async function readNeighbours(aem: Connection, selected: TaskStatus[], signal?: AbortSignal): Promise<Neighbours> {
  const servers = [...new Set(selected.filter(mayBeStaging).map(({ server }) => literal(server)))];
  if (servers.length === 0) return { tasks: [], failures: [] };
  const selection = await select(aem, { servers }, { signal });
  return { tasks: await readTasks(aem, selection, signal), failures: selection.failures };
}

function objectionTo(status: TaskStatus): AemError | undefined {
  if (status.product === "Compose")
    return new AemError("The API cannot delete a Compose task. Delete it in Compose.", {
      code: "AEM_METHOD_NOT_SUPPORTED_VERSION",
    });
  if (isAtRest(status)) return undefined;
  return new AemError("It has not stopped, so it was not deleted.", { code: "AEM_TASK_NOT_STOPPED" });
}

/** `going` holds the labels of the readers that are deleted too. */
function stillNeeded(staging: TaskStatus, { tasks, failures }: Neighbours, going: Set<string>): AemError | undefined {
  if (!mayBeStaging(staging)) return undefined;
  const readers = tasks.filter(
    ({ server, readsFrom }) => server === staging.server && sameName(readsFrom ?? "", staging.task),
  );
  const staying = readers.filter((reader) => !going.has(labelOf(reader)));
  const unread = failures.filter(({ server }) => server === staging.server);
  if (staying.length + unread.length === 0) return undefined;
  const reason =
    staying.length > 0
      ? `its log stream is read by ${someNames(staying)}. Delete its readers too`
      : `its log stream may be read by ${someNames(unread)}, which could not be checked`;
  return new AemError(`It was not deleted, because ${reason}.`, { code: "STAGING_IN_USE" });
}

function deleteOne(aem: Connection, { server, task }: TaskStatus, options: DeleteOptions): Promise<Outcome> {
  const ref = { server, task };
  return watching(aem, `${labelOf(ref)} to be deleted`, options, async (watch) => {
    const { signal } = watch;
    // Somebody may have started the task while `approve` waited for an answer.
    const objection = objectionTo(await watch.read(() => look(aem, ref, watch, options)));
    if (objection) throw objection;
    const sent = await watch.send(() => aem.deleteTask({ ...ref, deleteTaskLogs: options.deleteLogs }, { signal }));
    return watch.poll(async (sinceSentMs) => {
      const isGone = await aem.getTaskDetails(ref, { signal }).then(
        ({ state }) => state === "NOT_EXIST",
        (error: unknown) => isAemError(error, "AEM_TASK_NOT_FOUND") || Promise.reject(error),
      );
      if (isGone) return outcome(ref, "done", "deleted");
      if (sinceSentMs < watch.giveUpMs) return undefined;
      if (!sent) throw neverShowed(`the delete of ${labelOf(ref)}`, watch);
      throw new AemError(
        "The server took the delete, but the task is still there. Check the server's tasks before you try again.",
        { code: "NO_EFFECT" },
      );
    });
  });
}
