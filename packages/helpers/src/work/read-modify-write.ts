import { isAemError } from "@aem-sdk/client";
import type { Connection } from "../connection/options.js";

const turns = new WeakMap<Connection, Promise<unknown>>();

/** Runs a connection's read-and-write edits one at a time, since two at once would lose one's change. */
export function inTurn<T>(aem: Connection, edit: () => Promise<T>): Promise<T> {
  const result = (turns.get(aem) ?? Promise.resolve()).then(edit);
  turns.set(
    aem,
    result.catch(() => {}),
  );
  return result;
}

/** Writes once. If the reply is lost, it asks `tookEffect` rather than write again. */
export async function writeChecked(write: () => Promise<unknown>, tookEffect: () => Promise<boolean>): Promise<void> {
  try {
    await write();
  } catch (error) {
    if (!isAemError(error) || !error.outcomeUnknown || !(await tookEffect().catch(() => false))) throw error;
  }
}
