import { AemArgumentError, AemError, isAemError } from "@aem-sdk/client";
import { checkKeys, checkOptions, notEmpty, type OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { noSuch, sameName } from "../estate/selector.js";
import { readTask } from "../estate/task-status.js";
import { BULK_OPTIONS, type BulkOptions, carryOut, labelOf, type Outcome, outcome, type Report } from "../work/bulk.js";
import { explainOlderRelease } from "../work/release.js";
import type { TaskRef } from "../work/status.js";
import { watching } from "../work/watch.js";
import { neverShowed } from "./command.js";

/** A `CloneRequest` says which task to copy, and how. `server` and `task` name the original. */
export interface CloneRequest extends TaskRef {
  /** The name of the copy. No task on the server may have it yet. */
  name: string;
  /** Gives the copy another source endpoint. That endpoint must exist on the server, and have the same type. */
  source?: string;
  /**
   * Gives the copy another target endpoint. That endpoint must exist on the server, and have the same type. Without
   * this option, both tasks write to the same tables.
   */
  target?: string;
  /** Gives the copy the original's ACL. */
  withAcl?: boolean;
}

const REQUEST: OptionSpec<CloneRequest> = {
  server: notEmpty,
  task: notEmpty,
  name: notEmpty,
  source: notEmpty,
  target: notEmpty,
  withAcl: "boolean",
};

/**
 * Copies a task on its server, and does not start the copy. It never overwrites a task. It needs release 2025.5 or
 * later.
 *
 * @example
 * const { ok, warnings } = await cloneTask(aem, { server: "prod-1", task: "orders", name: "orders_eu", target: "lake" });
 */
export async function cloneTask(aem: Connection, what: CloneRequest, options: BulkOptions = {}): Promise<Report> {
  checkKeys(what, ["server", "task", "name"], ["source", "target", "withAcl"]);
  checkOptions(what, REQUEST);
  checkOptions(options, BULK_OPTIONS);
  // No later call could address such a task.
  if (/^\.\.?$|^\s|\s$/.test(what.name))
    throw new AemArgumentError('The name of the copy cannot be "." or "..", or begin or end with a space.');
  const request = await inServersSpelling(aem, what, options.signal);
  const original = await readTask(aem, request, options.signal);
  if (original.product === "Compose")
    throw new AemError("The API cannot copy a Compose task. Copy it in Compose.", {
      code: "AEM_METHOD_NOT_SUPPORTED_VERSION",
    });

  const [source, target] = [request.source ?? original.source, request.target ?? original.target];
  const sharesTarget = sameName(target ?? "", original.target ?? "");
  const danger = `writes to the same target tables as ${request.task}, and its first run can drop them`;
  const plan = `create as a copy of ${request.task}, from ${source} to ${target}${sharesTarget ? `; it ${danger}` : ""}`;
  const copy = { server: request.server, task: request.name };
  const gaps = { failures: [], unmonitored: [], warnings: [] };
  const work = (): Promise<Outcome> => createCopy(aem, request, options);
  const report = await carryOut(aem, { subjects: [copy], gaps, plan: () => plan, work }, options);
  if (!sharesTarget || !report.ok || options.dryRun) return report;
  return { ...report, warnings: [`${labelOf(copy)} ${danger}. Change its target or its tables before you start it.`] };
}

/** Fails if a name does not exist, or if the copy's name does. */
async function inServersSpelling(aem: Connection, what: CloneRequest, signal?: AbortSignal): Promise<CloneRequest> {
  const { server, source, target } = what;
  const tasks = (await aem.getTaskList({ server }, { signal })).taskList.map(({ name }) => name);
  const taken = tasks.find((name) => sameName(name, what.name));
  if (taken !== undefined)
    throw new AemError(`${server} already has a task "${taken}". Choose another name.`, { code: "TASK_EXISTS" });
  const endpoints = (source ?? target) ? (await aem.getEndpointList({ server }, { signal })).endpointList : [];
  const except = (role: string): string[] => endpoints.filter((one) => one.role !== role).map(({ name }) => name);
  const spell = (noun: string, given: string, known: string[]): string => {
    const found = known.includes(given) ? given : known.find((name) => sameName(name, given));
    if (found === undefined) throw noSuch(`${noun} on ${server}`, given, known);
    return found;
  };
  return {
    ...what,
    task: spell("task", what.task, tasks),
    source: source && spell("source endpoint", source, except("TARGET")),
    target: target && spell("target endpoint", target, except("SOURCE")),
  };
}

function createCopy(aem: Connection, request: CloneRequest, options: BulkOptions): Promise<Outcome> {
  const { server, task, name, source, target, withAcl } = request;
  const copy = { server, task: name };
  const body = {
    new_task_name: name,
    clone_permissions: withAcl,
    new_source_endpoint: source,
    new_target_endpoint: target,
  };
  return watching(aem, `${labelOf(copy)} to show`, options, async (watch) => {
    const { signal } = watch;
    const sent = await watch
      .send(() => aem.cloneTask({ server, task, body }, { signal }))
      .catch(explainOlderRelease("cloneTask", "Export the task, and deploy it with an overlay that renames it."));
    const shown = await watch.poll(async (sinceSentMs) => {
      const status = await readTask(aem, copy, signal).catch((error: unknown) => {
        if (!isAemError(error, "AEM_TASK_NOT_FOUND")) throw error;
      });
      if (status && status.state !== "NOT_EXIST") return status;
      if (sinceSentMs < watch.giveUpMs) return undefined;
      if (!sent) throw neverShowed(`the copy of ${labelOf(request)}`, watch);
      throw new AemError(
        "The server took the request, but the copy does not show. Check the server's tasks before you try again.",
        { code: "NO_EFFECT" },
      );
    });
    const differs = (wanted: string | undefined, actual: string | null): boolean =>
      wanted !== undefined && !sameName(wanted, actual ?? "");
    if (!differs(source, shown.source) && !differs(target, shown.target))
      return outcome(copy, "done", `copied from ${task}`);
    throw new AemError(
      `The copy exists, but goes from ${shown.source} to ${shown.target}. Do not start it. Correct it or delete it.`,
      { code: "NO_EFFECT" },
    );
  });
}
