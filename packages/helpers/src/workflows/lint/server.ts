import { AemError, isAemError } from "@aem-sdk/client";
import type { Definition } from "@aem-sdk/definitions";
import { lintServerParts } from "@aem-sdk/definitions/internal";
import pLimit from "p-limit";
import { checkKeys, checkOptions, notEmpty } from "../../arguments.js";
import { exportServer, exportWithEndpoints, isDenied } from "../../change/live.js";
import { combine } from "../../change/parts.js";
import type { Connection } from "../../connection/options.js";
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
  const { definition, coverage, warnings }: Read =
    task === undefined
      ? await readServer(aem, server, signal)
      : { definition: await exportWithEndpoints(aem, { server, task }, signal), coverage: "part", warnings: [] };
  return {
    findings: lintServerParts([definition], { server, coverage }).map(({ finding }) => finding),
    warnings,
  };
}

interface Read {
  definition: Definition;
  coverage: "whole" | "part";
  warnings: string[];
}

async function readServer(aem: Connection, server: string, signal: AbortSignal | undefined): Promise<Read> {
  const definition = await exportServer(aem, server, signal).catch((error: unknown) => {
    if (!isDenied(error)) throw error;
  });
  if (definition && definition.tasks.length > 0) return { definition, coverage: "whole", warnings: [] };
  const names = (await aem.getTaskList({ server }, { signal })).taskList.map(({ name }) => name);
  if (!definition) return readTaskByTask(aem, server, names, signal);
  if (names.length === 0) return { definition, coverage: "whole", warnings: [] };
  throw new AemError(`${server} lists tasks, but its export holds none. Nothing was checked. Try again.`, {
    code: "LINT_INCOMPLETE",
  });
}

async function readTaskByTask(
  aem: Connection,
  server: string,
  names: string[],
  signal: AbortSignal | undefined,
): Promise<Read> {
  const refusals: unknown[] = [];
  const reads = await pLimit(aem.concurrency).map(names, (task) =>
    exportWithEndpoints(aem, { server, task }, signal).catch((error: unknown) => {
      if (isDenied(error)) refusals.push(error);
      // Somebody has deleted the task since the list was read.
      else if (!isAemError(error, "AEM_TASK_NOT_FOUND")) throw error;
      return [];
    }),
  );
  const definitions = reads.flat();
  if (definitions.length === 0 && refusals.length > 0) throw refusals[0];
  const leftOut = refusals.length > 0 ? ` It may not export ${refusals.length} of the ${names.length} tasks.` : "";
  return { definition: combine(definitions), coverage: "part", warnings: [ONLY_PART + leftOut] };
}
