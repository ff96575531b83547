// A project that was pulled from a simulator, and the edits that a user makes to its files.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyProject, planProject, pullProject } from "../../src/index.js";
import { startEstate, tablesIn } from "./estate.js";

const BODY = "cmd.replication_definition";

export const addTable = (task, name = "RETURNS") => tablesIn(task).push({ owner: "SHOP", name });
export const setSchema = (task) => Object.assign(task.task_settings.target_settings, { default_schema: "LIVE" });
export const tune = (task) => Object.assign(task.task_settings, { full_load_sub_tasks: 9 });
export function filter(task, names = ["ORDERS"]) {
  task.manipulations = names.map((name) => ({
    name: `SHOP.${name}`,
    table_manipulation: { owner: "SHOP", name, expression: "$OPEN = 1" },
  }));
}
export const job = (name, task, flags?) => ({
  name,
  task,
  command_id: 1,
  schedule: "0 2 * * * *",
  command_requests: { execute_req: { task, flags } },
});

/** Edits the project in `root`. Each `edit` gets the task or endpoint as plain JSON. */
export function filesIn(root) {
  const read = (path) => JSON.parse(readFileSync(path, "utf8"));
  const write = (path, value) => writeFileSync(path, JSON.stringify(value, null, 2));
  const itemIn = (document) => (document[BODY].tasks ?? document[BODY].databases)[0];
  function find(server, folder, name) {
    const dir = join(root, "servers", server, folder);
    const paths = readdirSync(dir).map((file) => join(dir, file));
    return paths.find((path) => (itemIn(read(path)).task ?? itemIn(read(path))).name === name);
  }
  const editor = (folder) => (server, name, edit, copyAs?) => {
    const path = find(server, folder, name);
    const document = read(path);
    if (copyAs) (itemIn(document).task ?? itemIn(document)).name = copyAs;
    edit(itemIn(document));
    write(copyAs ? join(path, "..", `${copyAs}.json`) : path, document);
  };
  return {
    find,
    editTask: editor("tasks"),
    editEndpoint: editor("endpoints"),
    setJobs: (server, jobs) =>
      write(join(root, "servers", server, "schedules.json"), { [BODY]: { scheduler: { jobs } } }),
    setIgnore: (ignore) => write(join(root, "aem.json"), { format: "aem-project", version: 1, ignore }),
    setEnvironment(name, settings) {
      mkdirSync(join(root, "environments"), { recursive: true });
      write(join(root, "environments", `${name}.json`), { version: 1, ...settings });
    },
  };
}

export const MANAGE_ALL = { manageEndpoints: true, manageSchedules: true };

/** Pulls the estate into a project with the one environment `prod`. */
export async function pulled(estate, environment = {}) {
  const { aem, dir, journal } = estate;
  const what = { dir: join(dir, "project"), env: "prod" };
  await pullProject(aem, { dir: what.dir });
  const files = filesIn(what.dir);
  files.setEnvironment("prod", environment);
  return {
    ...files,
    what,
    plan: (options = {}, selector = {}) => planProject(aem, { ...what, ...selector }, { journal, ...options }),
    apply: (options = {}, selector = {}) => applyProject(aem, { ...what, ...selector }, { journal, ...options }),
  };
}

export async function startProject(options = {}, environment = {}) {
  const estate = await startEstate(options);
  return { ...estate, ...(await pulled(estate, environment)) };
}

export const namesIn = (items) => items.map(({ name, task }) => name ?? task);
