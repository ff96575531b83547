// The lint findings that a deploy brings in.
import { AemLoginError } from "@aem-sdk/client";
import type { Definition, LintFinding } from "@aem-sdk/definitions";
import { lintChange, writesMore } from "@aem-sdk/definitions/internal";
import { type Live, readAllVisible } from "../../change/live.js";
import type { Connection } from "../../connection/options.js";

/** A deploy of one task reads only that task. The others are worth reading if it may begin to share a target table. */
function needsOtherTasks({ definition, tasks, readVia }: Live, wanted: Definition): boolean {
  if (readVia === "server") return false;
  const known = new Set(definition.tasks.map(({ name }) => name));
  return tasks.some(({ task }) => !known.has(task)) && writesMore(definition, wanted);
}

export async function findingsOf(
  aem: Connection,
  live: Live,
  wanted: Definition,
  signal: AbortSignal | undefined,
): Promise<{ findings: LintFinding[]; warnings: string[] }> {
  const against = ({ definition, readVia }: Pick<Live, "definition" | "readVia">): LintFinding[] =>
    lintChange({
      server: live.server,
      live: definition,
      coverage: readVia === "server" ? "whole" : "part",
      sent: [wanted],
    });
  if (!needsOtherTasks(live, wanted)) return { findings: against(live), warnings: [] };
  try {
    return { findings: against(await readAllVisible(aem, live, signal)), warnings: [] };
  } catch (error) {
    // Findings are advice, so no deploy fails for want of them. But one more refused login can lock the account.
    if (signal?.aborted || error instanceof AemLoginError || !(error instanceof Error)) throw error;
    const warning = `The other tasks could not be read, so shared target tables were not checked. ${error.message}`;
    return { findings: against(live), warnings: [warning] };
  }
}
