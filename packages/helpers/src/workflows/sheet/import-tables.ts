import { AemArgumentError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import type { Change, ImportMode, RowProblem } from "@aem-sdk/definitions";
import { editTask, emptyCopyOf, type JsonObject } from "@aem-sdk/definitions/internal";
import { checkKeys, checkOptions, mustBe, notEmpty, type OptionSpec, oneOf } from "../../arguments.js";
import { withLock } from "../../storage/lock.js";
import { type Assignment, assignRows } from "./assign.js";
import { type Destination, openDestination } from "./destination.js";
import { inFile, SheetError } from "./error.js";
import { openSheet } from "./sheet-file.js";
import { openTaskFile, type TaskFile } from "./task-file.js";
import { writeAll } from "./write-all.js";

/** The options of `importTables`. */
export interface ImportTablesOptions {
  /** The path or the bytes of a CSV file or an `.xlsx` workbook. */
  sheet: string | Uint8Array;
  /** A project's folder, or a file that holds a task or a whole server. */
  into: string;
  /** The folder under `servers/`. A project with several needs it. */
  server?: string;
  /** The task of the rows that name none. Not needed if there is only one task. */
  task?: string;
  /** Default: `add`. */
  mode?: ImportMode;
  /** The path of one task's export. Each task that the sheet names and `into` lacks is made from it. */
  template?: string;
  /** The worksheet's name. Default: the one visible worksheet that lists tables. */
  worksheet?: string;
  /** The code page of files that are not UTF-8 or UTF-16. */
  encoding?: string;
  /** Gives the same result, and writes nothing. */
  dryRun?: boolean;
  signal?: AbortSignal;
}

/** What `importTables` changed, or would change in a dry run. */
export interface ImportTablesResult {
  dryRun: boolean;
  /** Empty if the tasks already agree with the sheet. */
  changes: Change[];
  /** The files that were written, or that a dry run would write. */
  files: { path: string; status: "created" | "updated" }[];
  warnings: string[];
}

const OPTIONS: OptionSpec<ImportTablesOptions> = {
  sheet: mustBe("a path or a file's bytes", (value) => typeof value === "string" || value instanceof Uint8Array),
  into: notEmpty,
  server: notEmpty,
  task: notEmpty,
  mode: oneOf("add", "replace", "remove"),
  template: notEmpty,
  worksheet: notEmpty,
  encoding: notEmpty,
  dryRun: "boolean",
  signal: "signal",
};

interface Template {
  file: TaskFile;
  task: JsonObject;
}

/**
 * Adds the tables of a sheet to the tasks in a project or a file. It changes files, and never a server. If a row is bad,
 * it writes nothing and fails with a `SheetError`.
 *
 * @example
 * const { changes } = await importTables({ sheet: "tables.xlsx", into: "replication", server: "test-1" });
 * for (const change of changes) console.log(change.message);
 */
export async function importTables(options: ImportTablesOptions, ...more: never[]): Promise<ImportTablesResult> {
  checkArguments(options, more);
  const { mode = "add", encoding, worksheet, dryRun = false } = options;
  const sheet = await openSheet(options.sheet, { encoding, worksheet });
  const destination = await openDestination(options);
  const template = options.template === undefined ? undefined : await openTemplate(options.template, encoding);
  const assigned = assignRows(sheet, destination, { task: options.task, canCreate: template !== undefined });

  const edits: { file: TaskFile; changes: Change[]; problems: RowProblem[]; warnings: string[] }[] = [];
  for (const assignment of assigned.assignments) {
    const { file, task } = await placeOf(assignment, destination, template);
    const edit = editTask(task, assignment.rows, mode);
    if (assignment.isNew) edit.changes.unshift(taskAdded(assignment.task));
    edits.push({ file, ...edit });
  }
  const problems = [...sheet.problems, ...assigned.problems, ...edits.flatMap((edit) => edit.problems)];
  if (problems.length > 0) throw new SheetError(sheet.label, problems);

  const changed = new Set(edits.filter(({ changes }) => changes.length > 0).map(({ file }) => file));
  const writes = Array.from(changed, (file) => ({ path: file.path, original: file.original, ...file.print() }));
  // The lock is taken only to write, so that a run without changes touches no folder.
  if (!dryRun && writes.length > 0) await withLock(destination.lockPath, () => writeAll(writes, options.signal));
  const warnings = [
    ...sheet.warnings,
    ...(template?.file.warnings ?? []),
    ...edits.flatMap((edit) => [...edit.file.warnings, ...edit.warnings]),
    ...writes
      .filter(({ isRecoded }) => isRecoded)
      .map(({ path }) => `${path}: Its encoding cannot hold the new names, so it becomes UTF-8.`),
  ];
  return {
    dryRun,
    changes: edits.flatMap((edit) => edit.changes),
    files: writes.map(({ path, original }) => ({ path, status: original ? "updated" : "created" })),
    warnings: [...new Set(warnings)],
  };
}

function checkArguments(options: ImportTablesOptions, more: unknown[]): void {
  const required = ["sheet", "into"];
  checkKeys(
    options,
    required,
    Object.keys(OPTIONS).filter((key) => !required.includes(key)),
  );
  checkOptions(options, OPTIONS);
  // Other workflows take `dryRun` in a further argument. To ignore it there would write the files.
  if (more.some(isRecord)) throw new AemArgumentError('This function takes one object. Put "dryRun" beside "sheet".');
  if (options.mode === "remove" && options.template !== undefined)
    throw new AemArgumentError('A removal creates no task. Leave out "template" (--template).');
}

async function openTemplate(path: string, encoding: string | undefined): Promise<Template> {
  const file = await openTaskFile(path, encoding);
  const [task, another] = file.tasks.values();
  if (task && !another) return { file, task };
  throw inFile(path, {
    message: `A template must hold one task, but this file holds ${file.tasks.size}. Export one task.`,
    code: "INVALID_FILE",
  });
}

async function placeOf(
  { task: name, isNew }: Assignment,
  destination: Destination,
  template: Template | undefined,
): Promise<{ file: TaskFile; task: JsonObject }> {
  if (isNew && template) {
    const task = emptyCopyOf(template.task, name);
    return { file: destination.create(task, template.file), task };
  }
  const file = await destination.open(name);
  const task = file.tasks.get(name);
  if (task) return { file, task };
  throw inFile(file.path, {
    message: "Another program has just changed it. Run the import again.",
    code: "FILE_LOCKED",
  });
}

const taskAdded = (name: string): Change => ({
  kind: "added",
  subject: "task",
  name,
  path: "",
  secret: false,
  message: `${name}: task added`,
});
