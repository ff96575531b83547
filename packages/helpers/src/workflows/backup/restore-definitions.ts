import { AemError, isAemError } from "@aem-sdk/client";
import type { Definition } from "@aem-sdk/definitions";
import { extract, hasRedactedSecrets, keepTaskIds } from "@aem-sdk/definitions/internal";
import { changesOf, exportFrom, importAndWait, type Place } from "../../change/import.js";
import type { Connection } from "../../connection/options.js";
import { isAtRest } from "../../estate/task-status.js";
import { type BulkOptions, type Outcome, outcome } from "../../work/bulk.js";

export interface DefinitionsPlan {
  planned: Outcome[];
  warnings: string[];
  carryOut(): Promise<{ outcomes: Outcome[]; warnings: string[] }>;
}

export async function planDefinitions(
  aem: Connection,
  place: Place,
  saved: Definition,
  options: BulkOptions,
): Promise<DefinitionsPlan> {
  const { wanted, planned } = await planImport(aem, place, saved, options.signal);
  return {
    planned,
    warnings: [],
    async carryOut() {
      if (wanted) await importAndWait(aem, place, wanted, options);
      return { outcomes: planned.map((one) => ({ ...one, status: "done" })), warnings: [] };
    },
  };
}

async function planImport(
  aem: Connection,
  place: Place,
  saved: Definition,
  signal: AbortSignal | undefined,
): Promise<{ wanted?: Definition; planned: Outcome[] }> {
  const { server } = place;
  const current = await exportFrom(aem, place, signal).catch((error: unknown) => {
    if (!isAemError(error, "AEM_SERVER_NOT_FOUND")) throw error;
    throw new AemError(
      `The manager no longer knows ${server}. Add it with putServer, from the backup's connection.json and its password.`,
      { code: error.code, cause: error },
    );
  });
  const changes = changesOf(current, saved);
  if (changes.length === 0) return { planned: [] };
  const named = (kind: string): string[] => changes.filter(({ subject }) => subject === kind).map(({ name }) => name);
  const wanted = keepTaskIds(
    extract(saved, { tasks: named("task"), endpoints: named("endpoint"), sections: named("server") }),
    current,
  );
  if (hasRedactedSecrets(wanted)) {
    throw new AemError(
      "The backup's secrets are redacted, and importing them would break the endpoints. Restore single tasks instead.",
      { code: "SECRETS_REDACTED" },
    );
  }
  const { taskList } = await aem.getTaskList({ server }, { signal });
  const running = taskList
    .filter(
      ({ name, state, stop_reason }) =>
        !isAtRest({ state, stopReason: stop_reason ?? null }) && named("task").includes(name),
    )
    .map(({ name }) => name);
  if (running.length > 0)
    throw new AemError(`Stop or pause these tasks on ${server} first: ${running.join(", ")}. Nothing was restored.`, {
      code: "AEM_TASK_NOT_IMPORTABLE",
    });
  return {
    wanted,
    planned: changes.map(({ subject, name, message }) =>
      outcome(
        { server, task: subject === "task" ? name : undefined },
        "planned",
        subject === "task" ? message.slice(name.length + 2) : message,
      ),
    ),
  };
}
