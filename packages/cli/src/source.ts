// A definition that is read from a server, as `server:SERVER` or `server:SERVER/TASK`.
import { type Definition, parseDefinition } from "@aem-sdk/definitions";
import { type Connection, isAemError, suggestName } from "@aem-sdk/helpers";
import type { Command } from "commander";
import type { Context } from "./command.js";
import { UsageError } from "./exit-codes.js";
import { chooseManager } from "./manager.js";
import { requireManager, withConnection } from "./session.js";

export interface SourceFlags {
  fromProfile?: string;
}

interface LiveSource {
  server: string;
  task?: string;
}

export type Source = Definition | LiveSource;

/** A live source on the manager of `--from-profile`. */
interface OtherManager {
  context: Context;
  label: string;
  live: LiveSource;
}

interface ExportOptions {
  withEndpoints?: boolean;
  signal?: AbortSignal;
}

export const withFromProfile = (command: Command, help: string): Command =>
  command.option("--from-profile <name>", help);

export function liveSource(argument: string): LiveSource | undefined {
  const [, server, task] = /^server:([^/]+)(?:\/(.+))?$/s.exec(argument) ?? [];
  return server ? { server, task } : undefined;
}

export const isLive = (source: Source): source is LiveSource => !("tasks" in source);

export async function exportLive(
  aem: Connection,
  { server, task }: LiveSource,
  { withEndpoints, signal }: ExportOptions,
): Promise<Definition> {
  try {
    return parseDefinition(
      await (task
        ? aem.exportTask({ server, task, withEndpoints }, { signal })
        : aem.exportAll({ server }, { signal })),
    );
  } catch (error) {
    throw (await suggestName(aem, error, { server, task }, { signal })) ?? error;
  }
}

/** The flags for the address, trust and credentials belong to the command's own manager, so this one gets none. */
export async function otherManager(
  context: Context<SourceFlags>,
  live: LiveSource | undefined,
): Promise<OtherManager | undefined> {
  const { fromProfile, concurrency, requestTimeout, verbose } = context.flags;
  if (fromProfile === undefined) return undefined;
  if (!live) throw new UsageError("--from-profile needs a source of the form server:SERVER/TASK.");
  const flags = { profile: fromProfile, concurrency, requestTimeout, verbose };
  const chosen = chooseManager(context.io, flags, context.out);
  const other = { ...context, flags, manager: () => chosen, namesManager: false };
  return { context: other, label: (await requireManager(other)).label, live };
}

/** Logs out before it returns. With two managers in play, an error must say whose it is. */
export async function exportFrom({ context, label, live }: OtherManager, options: ExportOptions): Promise<Definition> {
  try {
    return await withConnection(context, (aem) => exportLive(aem, live, { ...options, signal: context.io.signal }));
  } catch (error) {
    if (isAemError(error)) error.message = `Cannot read the source on ${label}. ${error.message}`;
    throw error;
  }
}
