// What the executor tells a journal, and when a journal from an earlier run still applies.
import type { Definition, TableView } from "@aem-sdk/definitions";
import { type Difference, extract } from "@aem-sdk/definitions/internal";
import { differencesTo, idOf, isInconclusive, isLeftoverTable } from "./differences.js";
import { partsOf } from "./parts.js";

/** The executor records each `-ing` step before it sends the request. So the step means that the request may be under way. */
export type JournalEvent =
  | { step: "stopping" | "stopped" | "starting" | "resumed"; task: string }
  /** The task was not running after all, or its stop was refused. */
  | { step: "untouched"; task: string }
  | { step: "changing" | "undoing" }
  /** A new secret has passed its test, so the old one is no longer needed. */
  | { step: "tested" }
  | { step: "reloading" | "reloaded" | "not-reloaded"; task: string; table: TableView };

/** Resolves when the event is on disk. */
export type Recorder = (event: JournalEvent) => Promise<void>;

/**
 * Whether the live tasks are those of `version`. It allows for secrets, for keys that the server added or leaves out, and
 * for tables that stayed from the `other` version.
 */
export function matches(live: Definition, version: Definition, other: Definition): boolean {
  const tasksOf = (definition: Definition): Definition => extract(definition, { tasks: partsOf(definition).tasks });
  const stayed = new Set(differencesTo(tasksOf(other), tasksOf(version)).filter(isLeftoverTable).map(idOf));
  const isAllowed = (one: Difference): boolean => one.secret || isInconclusive(one) || stayed.has(idOf(one));
  const isNew = new Set(partsOf(other).tasks.filter((name) => !partsOf(version).tasks.includes(name)));
  return !live.tasks.some(({ name }) => isNew.has(name)) && differencesTo(live, tasksOf(version)).every(isAllowed);
}
