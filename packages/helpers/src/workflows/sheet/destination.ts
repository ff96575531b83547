// Where the tasks are: in one file, or in one server's folder of a project.
import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { AemArgumentError, AemError } from "@aem-sdk/client";
import { at, BODY, type JsonObject, textAt } from "@aem-sdk/definitions/internal";
import { noSuch } from "../../estate/selector.js";
import type { ProjectFolder } from "../project/files/folder.js";
import { openFolder } from "../project/files/load.js";
import { collisionKey, newFileName, serverOf } from "../project/files/names.js";
import { takeReferences } from "../project/files/secrets.js";
import { readServerFolder } from "../project/files/server-folder.js";
import { PROJECT_PATH, readProjectFile } from "../project/files/settings.js";
import { inFile } from "./error.js";
import { newTaskFile, openTaskFile, type TaskFile } from "./task-file.js";

export interface Destination {
  /** Names it in messages. */
  label: string;
  tasks: string[];
  lockPath: string;
  /** The file that holds one of `tasks`. */
  open(task: string): Promise<TaskFile>;
  /** Gives a new task its place, and returns the file that holds it. */
  create(task: JsonObject, template: TaskFile): TaskFile;
}

interface Place {
  into: string;
  server?: string;
  encoding?: string;
}

export async function openDestination({ into, server, encoding }: Place): Promise<Destination> {
  if (existsSync(into) && statSync(into).isDirectory()) return openProject({ into, server, encoding });
  const file = await openTaskFile(into, encoding);
  if (server !== undefined)
    throw new AemArgumentError(`"server" (--server) picks a folder of a project, but ${into} is a file. Leave it out.`);
  return {
    label: into,
    tasks: [...file.tasks.keys()],
    lockPath: join(dirname(into), `.${basename(into)}.lock`),
    open: async () => file,
    create(task) {
      if (isInProject(into))
        throw new AemArgumentError(
          `${into} is a project's file, which holds one task. To make a new task, name the project's folder.`,
        );
      const tasks = at(file.tree, BODY, "tasks");
      if (Array.isArray(tasks)) tasks.push(task);
      return file;
    },
  };
}

const isInProject = (file: string): boolean =>
  basename(resolve(file, "..")) === "tasks" && existsSync(resolve(file, "../../../..", PROJECT_PATH));

function openProject({ into, server, encoding }: Place): Destination {
  const folder = openFolder({ dir: into, encoding });
  if (!folder.stat(PROJECT_PATH)) {
    folder.refuseProblems();
    throw new AemError(
      `${into} is no project, because it has no ${PROJECT_PATH}. Name a project's folder or a task's file.`,
      {
        code: "INVALID_FILE",
      },
    );
  }
  readProjectFile(folder);
  const root = `servers/${chooseServer(folder, server)}`;
  const files = readServerFolder(folder, root).tasks;
  folder.refuseProblems();
  const paths = new Map(files.map(({ name, path }) => [name, folder.pathOf(path)]));
  const taken = new Set(files.map(({ path }) => collisionKey(basename(path))));
  return {
    label: folder.pathOf(root),
    tasks: [...paths.keys()],
    lockPath: folder.pathOf(".aem.lock"),
    open: (task) => openTaskFile(paths.get(task) ?? "", encoding),
    create(task, template) {
      takeReferences(task, { inEndpoint: false }, (message) => {
        throw inFile(template.path, { message, code: "INVALID_FILE" });
      });
      const fileName = newFileName(textAt(task, "task", "name") ?? "", taken);
      return newTaskFile(folder.pathOf(`${root}/tasks/${fileName}`), task, template);
    },
  };
}

function chooseServer(folder: ProjectFolder, server: string | undefined): string {
  const names = folder.folders("servers");
  folder.refuseProblems();
  if (server !== undefined) {
    const found =
      names.find((name) => name === server) ??
      names.find((name) => collisionKey(serverOf(name)) === collisionKey(server));
    if (found === undefined) throw noSuch(`folder in ${folder.pathOf("servers")}`, server, names);
    return found;
  }
  const [only, another] = names;
  if (only === undefined)
    throw new AemError(`${folder.pathOf("servers")} holds no server's folder. A pull creates one.`, {
      code: "INVALID_FILE",
    });
  if (another !== undefined)
    throw new AemArgumentError(
      `This project has several servers. Choose one with "server" (--server): ${names.join(", ")}.`,
    );
  return only;
}
