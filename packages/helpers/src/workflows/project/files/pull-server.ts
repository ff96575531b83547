// Decides which of one server's files a pull writes and removes.
import { AemError } from "@aem-sdk/client";
import { at, BODY, type JsonObject, objectsAt, textAt, treeOf } from "@aem-sdk/definitions/internal";
import { listOf } from "../../../change/effects.js";
import { endpointFinder } from "../../../change/parts.js";
import type { Connection } from "../../../connection/options.js";
import type { Failure } from "../../../work/bulk.js";
import { leadsOutside } from "./names.js";
import { type Exported, exportForPull, incomplete, isDeleted } from "./pull-export.js";
import { FileMaker, type NewFile } from "./pull-files.js";
import { ENDPOINT, type Kind, type PartFile, type ServerFiles, TASK } from "./server-folder.js";
import type { Variables } from "./variables.js";

export interface ServerPull {
  server: string;
  folder: string;
  files: ServerFiles;
  /** The selected tasks that the server lists. */
  tasks: string[];
  /** False if a selector of tasks was given. Then only the selected tasks' endpoints and schedules are pulled. */
  takesAll: boolean;
  /** Whether the selector would take a task of that name, which the server does not list. */
  wouldTake(task: string): boolean;
  /** Whether the environment skips the task. Its file and its schedules stay as they are. */
  skips(task: string): boolean;
}

export interface PulledFiles {
  write: NewFile[];
  remove: PartFile[];
  failures: Failure[];
  warnings: string[];
}

export async function pullServer(
  aem: Connection,
  pull: ServerPull,
  variables: Variables,
  signal: AbortSignal | undefined,
): Promise<PulledFiles> {
  const { server, folder, files, takesAll, skips } = pull;
  const exported = await exportForPull(aem, { server, tasks: pull.tasks.filter((task) => !skips(task)) }, signal);
  const { definition, failures } = exported;
  if (failures.length === 0) refuseEmpty(pull, exported);

  const selected = new Set(pull.tasks);
  const tasks = definition.tasks.filter(({ name }) => (takesAll || selected.has(name)) && !skips(name));
  const endpoints = takesAll ? definition.endpoints.map(({ name }) => name) : tasks.flatMap(endpointFinder(definition));
  const maker = new FileMaker(folder, definition, variables);
  const filesOf = (kind: Kind, names: string[], old: PartFile[]): NewFile[] => {
    const wanted = new Set(names);
    for (const name of [...wanted].filter(leadsOutside)) {
      wanted.delete(name);
      const message = `The name of the ${kind.noun} ${JSON.stringify(name)} would lead outside the project. Rename it on the server.`;
      failures.push({
        server,
        ...(kind === TASK && { task: name }),
        error: new AemError(message, { code: "UNSAFE_NAME" }),
      });
    }
    const parts = objectsAt(treeOf(definition), BODY, kind.key);
    return maker.parts(
      kind,
      parts.filter((part) => wanted.has(textAt(part, ...kind.nameAt) ?? "")),
      old,
    );
  };
  const remove = failures.length === 0 ? await goneOf(aem, pull, exported, signal) : [];
  const taken = new Set(tasks.map(({ name }) => name.toLowerCase()));
  const takesJobsOf = (task: string): boolean =>
    !skips(task) && (takesAll || taken.has(task.toLowerCase()) || pull.wouldTake(task));
  const write = [
    ...filesOf(
      TASK,
      tasks.map(({ name }) => name),
      files.tasks,
    ),
    ...filesOf(ENDPOINT, endpoints, files.endpoints),
    ...(exported.isWhole ? maker.schedules(schedulerOf(exported, files, takesJobsOf), files.schedules) : []),
  ];
  return {
    write,
    remove,
    failures,
    warnings: [...definition.warnings, ...unreadOf(pull, exported)].map((warning) => `${server}: ${warning}`),
  };
}

/** A server that is starting, or whose repository is damaged, can answer with nothing. */
function refuseEmpty({ files, folder, tasks, takesAll, skips }: ServerPull, { definition, isWhole }: Exported): void {
  const isEmpty = definition.tasks.length + definition.endpoints.length === 0;
  const lost = [
    (isWhole ? definition.tasks : tasks).length === 0 &&
      (isWhole || takesAll) &&
      files.tasks.some(({ name }) => !skips(name)) &&
      "tasks",
    isWhole && definition.endpoints.length === 0 && files.endpoints.length > 0 && "endpoints",
    isWhole &&
      isEmpty &&
      objectsAt(treeOf(definition), BODY, "scheduler", "jobs").length === 0 &&
      objectsAt(files.schedules?.part, "jobs").length > 0 &&
      "schedules",
  ].filter(Boolean);
  if (lost.length > 0)
    throw incomplete(
      `The server shows no ${lost.join(" and no ")}, but servers/${folder} has some. If they are really gone, delete their files yourself.`,
    );
}

/** The files of what the server no longer has. */
async function goneOf(
  aem: Connection,
  pull: ServerPull,
  { definition, isWhole }: Exported,
  signal: AbortSignal | undefined,
): Promise<PartFile[]> {
  const lacking = (kind: Kind, files: PartFile[], names: string[]): PartFile[] => {
    const present = new Set(names.map(kind.identityOf));
    return files.filter(({ name }) => !present.has(kind.identityOf(name)));
  };
  const tasks = lacking(TASK, pull.files.tasks, [...pull.tasks, ...definition.tasks.map(({ name }) => name)]).filter(
    ({ name }) => pull.wouldTake(name) && !pull.skips(name),
  );
  if (isWhole)
    return [
      ...tasks,
      ...(pull.takesAll
        ? lacking(
            ENDPOINT,
            pull.files.endpoints,
            definition.endpoints.map(({ name }) => name),
          )
        : []),
    ];
  const deleted = await Promise.all(
    tasks.map(({ name }) => isDeleted(aem, { server: pull.server, task: name }, signal)),
  );
  return tasks.filter((_, index) => deleted[index]);
}

/** The server's jobs for the tasks that this pull takes, and the file's jobs for all others. */
function schedulerOf(
  { definition }: Exported,
  { schedules }: ServerFiles,
  takesJobsOf: (task: string) => boolean,
): JsonObject {
  const live = at(treeOf(definition), BODY, "scheduler");
  const isTaken = (job: JsonObject): boolean => takesJobsOf(textAt(job, "task") ?? "");
  const pulled = objectsAt(live, "jobs").filter(isTaken);
  const names = new Set(pulled.map((job) => textAt(job, "name")));
  const kept = objectsAt(schedules?.part, "jobs").filter((job) => !isTaken(job) && !names.has(textAt(job, "name")));
  return new Map(live instanceof Map ? live : []).set("jobs", [...kept, ...pulled]);
}

function unreadOf({ takesAll, files }: ServerPull, { definition, isWhole, endpoints }: Exported): string[] {
  if (isWhole) return [];
  const exported = new Set(definition.endpoints.map(({ name }) => name));
  const known = new Set([...endpoints, ...files.endpoints.map(({ name }) => name)]);
  const unread = takesAll ? [...known].filter((name) => !exported.has(name)) : [];
  const more = unread.length > 0 ? `, and these endpoints: ${listOf(unread)}` : "";
  return [`Only an Admin can read the schedules${more}. Their files were left as they are.`];
}
