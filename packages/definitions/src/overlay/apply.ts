import { bodyOf } from "../definition.js";
import { byName, type JsonObject, textAt } from "../json/tree.js";
import { faultsOfTaskName } from "../lint/rules/task-name.js";
import { OverlayError } from "../overlay.js";
import { renameEndpoints, renameTasks } from "./rename.js";
import { applySettings, type ResolveSecret } from "./settings.js";
import { editTasks, removeSkipped } from "./tasks.js";
import type { Overlay } from "./types.js";

/** Edits `tree` in place, by an overlay that has been checked. */
export function applyOverlay(
  tree: JsonObject,
  overlay: Overlay,
  resolveSecret: ResolveSecret,
): { warnings: string[]; skipped: string[] } {
  const body = bodyOf(tree);
  const databases = byName(body, "databases", "name");

  // Names first: a setting that the overlay gives is final, even if it spells an old name.
  renameEndpoints(body, overlay);
  const skipped = removeSkipped(body, overlay);
  const tasks = byName(body, "tasks", "task", "name");
  const renaming = renameTasks(body, overlay, skipped);
  const label = textAt(tree, "name") ?? "";
  const named = [...tasks.keys()].find((name) => label === name || label.startsWith(`${name}__`)) ?? "";
  const renamed = renaming.met.get(named);
  if (renamed) tree.set("name", renamed + label.slice(named.length));

  const settingWarnings = Object.entries(overlay.endpoints ?? {}).flatMap(([name, entry]) => {
    try {
      return applySettings(name, databases.get(name), entry, resolveSecret);
    } catch (error) {
      if (error instanceof OverlayError) error.path = ["endpoints", name];
      throw error;
    }
  });
  const newNames = [...renaming.met.values()].flatMap((name) => name ?? []);
  const taken = new Set([...tasks.values()].map((task) => textAt(task, "task", "name")));
  return {
    warnings: [...newNames.flatMap(taskNameWarnings), ...settingWarnings, ...editTasks(tasks, overlay, resolveSecret)],
    skipped: skipped.map((name) => renaming.nextOf(name) ?? name).filter((name) => !taken.has(name)),
  };
}

/** An import may accept a name that the console refuses. The rule is that of release 2023. */
function taskNameWarnings(name: string): string[] {
  if (faultsOfTaskName(name).length === 0) return [];
  return [
    `task ${name}: the console allows a task's name at most 32 Latin characters, and none of | \\ / : * ? " < >. Choose another name.`,
  ];
}
