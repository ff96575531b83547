// Reads the files of one folder under `servers/`.
import {
  at,
  BODY,
  type Json,
  type JsonObject,
  type KeyPath,
  mayHoldSecret,
  textAt,
} from "@aem-sdk/definitions/internal";
import type { ProjectFolder } from "./folder.js";
import { leadsOutside } from "./names.js";
import { takeReferences } from "./secrets.js";
import { checkTaskShape } from "./task-shape.js";

/** One file, which holds one part of a server. */
export interface PartFile {
  path: string;
  /** Of the task or the endpoint. */
  name: string;
  /** The task, the endpoint or the `scheduler` section. Each secret in it is a `SecretReference`. */
  part: JsonObject;
  /** The native definition around the part. */
  top: JsonObject;
  /** The way from the top of the file to the part. It is empty if the file holds the bare part. */
  root: KeyPath;
}

export interface ServerFiles {
  tasks: PartFile[];
  endpoints: PartFile[];
  schedules: PartFile | undefined;
}

export interface Kind {
  noun: string;
  /** Its key in a definition. */
  key: string;
  nameAt: string[];
  /** Two parts with the same identity are the same thing on a server. */
  identityOf(name: string): string;
}

export const TASK: Kind = {
  noun: "task",
  key: "tasks",
  nameAt: ["task", "name"],
  identityOf: (name) => name.toLowerCase(),
};
/** Nobody knows whether a server ignores letter case here too. */
export const ENDPOINT: Kind = { noun: "endpoint", key: "databases", nameAt: ["name"], identityOf: (name) => name };

const ENTRIES = ["tasks", "endpoints", "schedules.json"];

/** `root` is the server's folder. A file with a problem is reported and left out. */
export function readServerFolder(folder: ProjectFolder, root: string): ServerFiles {
  const entries = folder.list(root).map(({ name }) => name);
  for (const name of entries.filter((one) => !ENTRIES.includes(one) && !/\.md$/i.test(one)))
    folder.warn(`${root}/${name}`, `This is not read. A server's folder holds ${ENTRIES.join(", ")}.`);
  if (entries.length === 0) return { tasks: [], endpoints: [], schedules: undefined };
  return {
    tasks: readParts(folder, `${root}/tasks`, TASK),
    endpoints: readParts(folder, `${root}/endpoints`, ENDPOINT),
    schedules: readSchedules(folder, `${root}/schedules.json`),
  };
}

function readParts(folder: ProjectFolder, parent: string, kind: Kind): PartFile[] {
  const files = new Map<string, PartFile>();
  for (const path of folder.files(parent)) {
    const found = readPart(folder, path, kind);
    if (!found) continue;
    const { file, namePath } = found;
    const other = files.get(kind.identityOf(file.name));
    const named = `${kind.noun} "${file.name}"`;
    if (other)
      folder.report(
        path,
        `The ${named} is also in ${folder.pathOf(other.path)}. Remove one file, or rename one ${kind.noun}.`,
        namePath,
      );
    else if (leadsOutside(file.name))
      folder.report(path, `The name of the ${named} would lead outside the project. Rename it.`, namePath);
    else files.set(kind.identityOf(file.name), file);
  }
  return [...files.values()];
}

function readPart(folder: ProjectFolder, path: string, kind: Kind): { file: PartFile; namePath: KeyPath } | undefined {
  const tree = readObject(folder, path, { inEndpoint: kind === ENDPOINT });
  if (!tree) return undefined;
  const isBare = kind === ENDPOINT && !tree.has(BODY) && tree.has("db_settings");
  const top = isBare ? wrapped(kind.key, [tree]) : tree;
  const list = sectionOf(folder, path, top, kind.key);
  if (list === undefined) return undefined;
  const [part, another] = Array.isArray(list) ? list : [];
  if (!(part instanceof Map) || another !== undefined)
    return folder.report(path, `"${kind.key}" must be a list of exactly one ${kind.noun}.`, [BODY, kind.key, 1]);
  const root = isBare ? [] : [BODY, kind.key, 0];
  const namePath = [...root, ...kind.nameAt];
  const name = textAt(part, ...kind.nameAt);
  if (!name) return folder.report(path, `The ${kind.noun} has no ${kind.nameAt.join(".")}.`, namePath);
  if (kind === TASK)
    checkTaskShape(part, (message, keys) => folder.report(path, message, [BODY, kind.key, 0, ...keys]));
  return { file: { path, name, part, top, root }, namePath };
}

function readSchedules(folder: ProjectFolder, path: string): PartFile | undefined {
  const tree = readObject(folder, path, { inEndpoint: false });
  if (!tree) return undefined;
  const isBare = !tree.has(BODY) && tree.has("jobs");
  const top = isBare ? wrapped("scheduler", tree) : tree;
  const part = sectionOf(folder, path, top, "scheduler");
  if (part === undefined) return undefined;
  const root = isBare ? [] : [BODY, "scheduler"];
  const where = [...root, "jobs"];
  const jobs = at(part, "jobs") ?? [];
  if (!(part instanceof Map && Array.isArray(jobs)))
    return folder.report(path, '"scheduler" must hold a list of "jobs".', where);
  const names = new Set<string>();
  for (const [index, job] of jobs.entries()) {
    const name = textAt(job, "name") ?? "";
    if (!name) folder.report(path, "The job has no name.", [...where, index]);
    // A server may allow this, and then a pull writes such a file.
    else if (names.has(name))
      folder.warn(path, `The job "${name}" stands twice, and only one is compared. Rename one.`);
    names.add(name);
  }
  return { path, name: "", part, top, root };
}

const wrapped = (key: string, section: Json): JsonObject => new Map([[BODY, new Map([[key, section]])]]);

function readObject(folder: ProjectFolder, path: string, where: { inEndpoint: boolean }): JsonObject | undefined {
  const { tree, text = "" } = folder.parse(path) ?? {};
  if (tree === undefined) return undefined;
  if (!(tree instanceof Map)) return folder.report(path, "This is not a definition: it is no JSON object.");
  if (where.inEndpoint || mayHoldSecret(text)) takeReferences(tree, where, folder.secretReporter(path));
  return tree;
}

const OWN_PLACES = new Map([
  ["tasks", "Each task needs its own file in tasks."],
  ["databases", "Export the task without its endpoints. Each endpoint needs its own file in endpoints."],
  ["scheduler", "Schedules belong in schedules.json."],
]);

/** The one section that the file is for. Any other would be lost in silence, so it is named. */
function sectionOf(folder: ProjectFolder, path: string, top: JsonObject, key: string): Json | undefined {
  const body = top.get(BODY);
  if (!(body instanceof Map)) return folder.report(path, `This is not a definition: it has no "${BODY}" object.`);
  for (const [other, value] of body) {
    const isEmpty = Array.isArray(value) ? value.length === 0 : value instanceof Map && value.size === 0;
    if (other === key || isEmpty) continue;
    const advice = OWN_PLACES.get(other);
    if (advice) folder.report(path, `This file must not hold "${other}". ${advice}`, [BODY, other]);
    else folder.warn(path, `"${other}" is not applied, because a project does not manage it.`);
  }
  return body.get(key) ?? folder.report(path, `The definition has no "${key}".`, [BODY]);
}
