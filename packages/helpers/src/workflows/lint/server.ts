import { type Definition, parseDefinition } from "@aem-sdk/definitions";
import { lintServerParts } from "@aem-sdk/definitions/internal";
import pLimit from "p-limit";
import { checkKeys, checkOptions, notEmpty } from "../../arguments.js";
import { exportServer, isDenied } from "../../change/live.js";
import { combine } from "../../change/parts.js";
import type { Connection } from "../../connection/options.js";
import type { TaskRef } from "../../work/status.js";
import type { LintReport } from "./files.js";

const ONLY_PART =
  "The account is not Admin, so only the tasks that it may export were checked. Schedules, unused endpoints and the server's error policy were not.";

/**
 * Finds mistakes and risky settings on a server, or in one of its tasks. It changes nothing. An account that is not Admin
 * exports task by task, and gets a warning that says what was left out.
 *
 * @example
 * const { findings } = await lintServer(aem, { server: "prod-1" });
 * for (const { severity, message } of findings) console.log(severity, message);
 */
export async function lintServer(
  aem: Connection,
  what: { server: string; task?: string },
  options: { signal?: AbortSignal } = {},
): Promise<LintReport> {
  checkKeys(what, ["server"], ["task"]);
  checkOptions(what, { server: notEmpty, task: notEmpty });
  checkOptions(options, { signal: "signal" });
  const [{ server, task }, { signal }] = [what, options];
  const { definition, coverage } =
    task === undefined ? await readServer(aem, server, signal) : await readTask(aem, { server, task }, signal);
  return {
    findings: lintServerParts([definition], { server, coverage }).map(({ finding }) => finding),
    warnings: coverage === "part" && task === undefined ? [ONLY_PART] : [],
  };
}

interface Read {
  definition: Definition;
  coverage: "whole" | "part";
}

async function readServer(aem: Connection, server: string, signal: AbortSignal | undefined): Promise<Read> {
  try {
    return { definition: await exportServer(aem, server, signal), coverage: "whole" };
  } catch (error) {
    if (!isDenied(error)) throw error;
  }
  const { taskList } = await aem.getTaskList({ server }, { signal });
  const reads = await pLimit(aem.concurrency).map(taskList, ({ name }) =>
    readTask(aem, { server, task: name }, signal),
  );
  return { definition: combine(reads.map(({ definition }) => definition)), coverage: "part" };
}

async function readTask(aem: Connection, task: TaskRef, signal: AbortSignal | undefined): Promise<Read> {
  const text = await aem.exportTask({ ...task, withEndpoints: true }, { signal }).catch((error: unknown) => {
    // The account may have a role on the task, and none on its endpoints.
    if (isDenied(error)) return aem.exportTask({ ...task, withEndpoints: false }, { signal });
    throw error;
  });
  return { definition: parseDefinition(text), coverage: "part" };
}
