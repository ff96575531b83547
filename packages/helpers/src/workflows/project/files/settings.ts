// Reads `aem.json` and one environment's file.
import { AemArgumentError } from "@aem-sdk/client";
import { at, type Json, type KeyPath, shape, toPlain } from "@aem-sdk/definitions/internal";
import { noSuch } from "../../../estate/selector.js";
import type { ProjectFolder } from "./folder.js";
import { ENVIRONMENT_FILE, type EnvironmentFile, PROJECT_FILE, type ProjectFile } from "./formats.js";
import { collisionKey, isOneFileName, serverOf } from "./names.js";
import { type ReportSecret, takeReferences } from "./secrets.js";

export const PROJECT_PATH = "aem.json";

export interface Environment extends EnvironmentFile {
  path: string;
}

/** `undefined` if the file is absent or a problem was reported. */
function readAs<T>(
  folder: ProjectFolder,
  path: string,
  form: shape.Shape<T>,
  tree = folder.parse(path)?.tree,
): T | undefined {
  if (tree === undefined) return undefined;
  const value = toPlain(tree);
  const problems: shape.Problem[] = [];
  if (shape.fits(form, value, problems)) return value;
  for (const problem of problems) {
    const message = shape.describeProblem(problem).replace(/^it /, "The file ");
    folder.report(path, `${message}.`, problem.key === undefined ? problem.path : [...problem.path, problem.key]);
  }
  return undefined;
}

export const readProjectFile = (folder: ProjectFolder): ProjectFile | undefined =>
  readAs(folder, PROJECT_PATH, PROJECT_FILE);

/** The path of each environment's file, by the environment's name. */
export const environmentsOf = (folder: ProjectFolder): Map<string, string> =>
  new Map(folder.files("environments").map((path) => [path.slice("environments/".length, -".json".length), path]));

/** `undefined` if a problem was reported. */
export function readEnvironment(folder: ProjectFolder, env: string): Environment | undefined {
  if (!isOneFileName(env))
    throw new AemArgumentError(
      `The environment "${env}" would lead outside the project. Give its name, such as prod for environments/prod.json.`,
    );
  const known = environmentsOf(folder);
  const path = known.get(env);
  if (path === undefined) {
    folder.refuseProblems();
    const names = [...known.keys()];
    const error = noSuch(`environment in ${folder.pathOf("environments")}`, env, names);
    if (names.length > 0) error.message += ` The project has these: ${names.join(", ")}.`;
    throw error;
  }
  const tree = folder.parse(path)?.tree;
  if (tree === undefined) return undefined;
  const file = readAs(folder, path, ENVIRONMENT_FILE, tree);
  const servers = at(tree, "servers");
  if (servers instanceof Map)
    for (const [name, entry] of servers)
      checkSecrets(at(entry, "overlay"), ["servers", name, "overlay"], folder.secretReporter(path));
  const owners = new Map<string, string>();
  for (const [name, entry] of Object.entries(file?.servers ?? {})) {
    const server = entry.name ?? serverOf(name);
    const other = owners.get(collisionKey(server));
    if (other)
      folder.report(path, `The folders "${other}" and "${name}" both go to the server "${server}".`, ["servers", name]);
    owners.set(collisionKey(server), name);
  }
  return file && { ...file, path };
}

/** An overlay's values obey the same rules as those in the files that it changes. */
function checkSecrets(overlay: Json | undefined, root: KeyPath, report: ReportSecret): void {
  const entriesOf = (list: string): string[][] => {
    const entries = at(overlay, list);
    return entries instanceof Map ? Array.from(entries.keys(), (name) => [list, name]) : [];
  };
  const groups = [
    ...[["allTasks"], ...entriesOf("tasks")].map((entry) => [...entry, "set"]),
    ...entriesOf("endpoints").flatMap((entry) => [
      [...entry, "settings"],
      [...entry, "addSettings"],
    ]),
  ];
  for (const group of groups) {
    const values = at(overlay, ...group);
    if (!(values instanceof Map)) continue;
    for (const [dotted, value] of values) {
      const steps = dotted.split(".");
      // In a list of names and values, the step before `value` tells what the value is.
      const key = (steps.at(-1) === "value" && !steps.includes("rules") ? steps.at(-2) : steps.at(-1)) ?? dotted;
      takeReferences(new Map([[key, value]]), { inEndpoint: group[0] === "endpoints" }, (message, path, fault) =>
        report(message, [...root, ...group, dotted, ...path.slice(1)], fault),
      );
    }
  }
}
