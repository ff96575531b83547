import { isAemError } from "@aem-sdk/client";
import { type Change, type Definition, diffDefinitions, formatDefinition, parseDefinition } from "@aem-sdk/definitions";
import { bodyOf, extract, treeOf } from "@aem-sdk/definitions/internal";
import type { Connection } from "../connection/options.js";
import { neverShowed } from "../tasks/command.js";
import { labelOf } from "../work/bulk.js";
import { type WaitOptions, watching } from "../work/watch.js";

/** With `task`, only that task is exported and imported, which needs no Admin. */
export interface Place {
  server: string;
  task?: string;
}

const NOTHING = '{"cmd.replication_definition": {}}';

const sectionsOf = (definition: Definition): string[] =>
  [...bodyOf(treeOf(definition)).keys()].filter((key) => key !== "tasks" && key !== "databases");

export async function exportFrom(
  aem: Connection,
  { server, task }: Place,
  signal: AbortSignal | undefined,
): Promise<Definition> {
  try {
    return parseDefinition(
      await (task === undefined
        ? aem.exportAll({ server }, { signal })
        : aem.exportTask({ server, task, withEndpoints: false }, { signal })),
    );
  } catch (error) {
    if (isAemError(error, "AEM_TASK_NOT_FOUND")) return parseDefinition(NOTHING);
    throw error;
  }
}

/** The parts of `current` that importing `wanted` would replace. */
export function counterpart(current: Definition, wanted: Definition): Definition {
  return extract(current, {
    tasks: wanted.tasks.map(({ name }) => name),
    endpoints: wanted.endpoints.map(({ name }) => name),
    sections: sectionsOf(wanted),
  });
}

/** What importing `wanted` would change. An import removes nothing from the server's own sections. */
export function changesOf(current: Definition, wanted: Definition): Change[] {
  const sections = sectionsOf(wanted);
  return diffDefinitions(counterpart(current, wanted), wanted).filter(
    ({ subject, kind, name }) => subject !== "server" || (kind !== "removed" && sections.includes(name)),
  );
}

/** The server encrypts what it is given, so a secret may never read back the same. */
export const isProvable = ({ secret, kind }: Change): boolean => !secret || kind !== "changed";

/** Imports once, and waits until the export shows it. */
export function importAndWait(aem: Connection, place: Place, wanted: Definition, options: WaitOptions): Promise<true> {
  const { server, task } = place;
  return watching(
    aem,
    `the import into ${labelOf(place)} to show`,
    { ...options, timeoutMs: options.timeoutMs ?? 120_000 },
    async (watch) => {
      const { signal } = watch;
      const before = await exportFrom(aem, place, signal);
      const expected = changesOf(before, wanted);
      const body = formatDefinition(wanted);
      const answered = await watch.send(() =>
        task === undefined
          ? aem.importAll({ server, body }, { signal })
          : aem.importTask({ server, task, body }, { signal }),
      );
      if (!answered && expected.length === 0) throw neverShowed(`the import into ${labelOf(place)}`, watch);
      return watch.poll(async (sinceSentMs) => {
        const current = await exportFrom(aem, place, signal);
        const left = changesOf(current, wanted);
        watch.lastSeen = `${left.length} differences, such as "${left[0]?.message}"`;
        if (left.some(isProvable)) return undefined;
        // Where only secrets differ, new ciphertext is the sign; the same password again gives none.
        if (left.length === 0 || changesOf(before, counterpart(current, wanted)).length > 0) return true;
        return (answered && sinceSentMs >= watch.shortLagMs) || undefined;
      });
    },
  );
}
