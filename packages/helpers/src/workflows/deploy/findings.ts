// The lint findings that a deploy brings in. They are advice, so they may not fail a deploy or hold it up for long.
import { AemLoginError } from "@aem-sdk/client";
import { startDeadline } from "@aem-sdk/client/internal";
import type { Definition, LintFinding } from "@aem-sdk/definitions";
import { lintChange, writesMore } from "@aem-sdk/definitions/internal";
import { exportParts, exportServer, isDenied, type Live } from "../../change/live.js";
import { combine } from "../../change/parts.js";
import type { Connection } from "../../connection/options.js";
import { asAemError } from "../../work/bulk.js";
import type { DeployJournal } from "./journal.js";

const READ_LIMIT_MS = 10_000;
/** Without Admin, each other task costs a request. */
const MOST_SINGLE_EXPORTS = 50;

const NOT_CHECKED = "The other tasks were not read, so shared target tables were not checked.";

function otherTasksOf({ definition, tasks }: Live): string[] {
  const known = new Set(definition.tasks.map(({ name }) => name));
  return tasks.map(({ task }) => task).filter((task) => !known.has(task));
}

async function readOthers(
  aem: Connection,
  server: string,
  tasks: string[],
  signal: AbortSignal | undefined,
): Promise<Definition | { reason: string }> {
  const ended = new AbortController();
  const deadline = startDeadline(READ_LIMIT_MS, signal, ended.signal);
  try {
    return await exportServer(aem, server, deadline.signal).catch(async (error: unknown) => {
      if (!isDenied(error)) throw error;
      if (tasks.length > MOST_SINGLE_EXPORTS)
        return { reason: `Without Admin, a deploy reads at most ${MOST_SINGLE_EXPORTS} of them.` };
      return exportParts(aem, { server, readVia: new Map() }, { tasks, endpoints: [], sections: [] }, deadline.signal);
    });
  } catch (error) {
    // One more refused login can lock the account.
    if (signal?.aborted || error instanceof AemLoginError) throw error;
    if (deadline.signal.aborted) return { reason: `They took over ${READ_LIMIT_MS / 1000} s to export.` };
    return { reason: asAemError(error).message };
  } finally {
    // After one export has failed, the rest must not run on while the task is stopped.
    ended.abort();
    deadline.clear();
  }
}

export async function findingsOf(
  aem: Connection,
  live: Live,
  { wanted, journal }: { wanted: Definition; journal: DeployJournal | undefined },
  signal: AbortSignal | undefined,
): Promise<{ findings: LintFinding[]; warnings: string[] }> {
  const { server, definition, readVia, endpoints: listed } = live;
  const coverage = readVia === "server" ? "whole" : "part";
  const against = (known: Definition): LintFinding[] =>
    lintChange({ server, live: known, coverage, listed, sent: [wanted] });
  // A deploy of one task reads only that task. The others are worth reading if it may begin to share a target table.
  const unread = coverage === "whole" ? [] : otherTasksOf(live);
  // An unfinished deploy may have left the task stopped, and its first run has given the findings.
  if (journal || unread.length === 0 || !writesMore(definition, wanted))
    return { findings: against(definition), warnings: [] };
  const others = await readOthers(aem, server, unread, signal);
  if ("reason" in others) {
    const warning = `${NOT_CHECKED} ${others.reason} To check them, run "aem lint" on the server after the deploy.`;
    return { findings: against(definition), warnings: [warning] };
  }
  return { findings: against(combine([others, definition])), warnings: [] };
}
