// A tour of the workflows. It starts its own simulator and reads no AEM_ variable, so it cannot touch a real server.
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  applyProject,
  assessHealth,
  backup,
  connect,
  type DeployPlan,
  deploy,
  formatPlan,
  pauseTasks,
  planProject,
  pullProject,
  type Report,
  reloadFailedTables,
  resumeTasks,
  runFullLoad,
  snapshot,
} from "@aem-sdk/helpers";
import { startSimulator } from "@aem-sdk/simulator";

const step = (title: string): void => console.log(`\n${title}`);
const say = (line: string): void => console.log(`  ${line}`);
const tell = ({ outcomes }: Report): void => {
  for (const { server, task, table, message } of outcomes)
    say(`${[server, task, table].filter(Boolean).join("/")}: ${message}`);
};

// Reported state trails by 20 s and a load takes a minute, on a clock that skips the waiting.
// Every switch is on, so the server adds keys, leaves defaults out, and gives other unkind answers.
const sim = await startSimulator({ stateLagMs: 20_000, loadMs: 60_000, behaviours: "all" });
const folder = await mkdtemp(join(tmpdir(), "aem-demo-"));
const aem = await connect({
  url: sim.url,
  username: sim.username,
  password: sim.password,
  tls: { ca: sim.ca },
  useProxy: false,
  clock: sim.clock,
  onEvent: (event) =>
    event.type === "login" && event.renewed && say("(the session had ended, so the SDK logged in again)"),
});

try {
  step("1. See everything");
  const fleet = await snapshot(aem);
  say(`servers: ${fleet.servers.map(({ server }) => server).join(", ")}`);
  for (const { server, task, state } of fleet.tasks) say(`${server}/${task}: ${state}`);
  for (const { severity, server, task, message } of assessHealth(fleet))
    say(`${severity} in ${server}/${task}: ${message}`);

  step("2. Reload the failed tables");
  tell(await reloadFailedTables(aem, { tags: ["finance"] }));

  step("3. Run a full load and wait for it");
  await runFullLoad(
    aem,
    { server: "prod-1", task: "nightly" },
    { pollMs: 20_000, onProgress: ({ message }) => say(message) },
  );

  step("4. Stop a server's tasks for an hour of maintenance, then start exactly those");
  const journal = join(folder, "window.json");
  tell(await pauseTasks(aem, { servers: ["prod-2"] }, { journal }));
  sim.clock.advance(3_600_000);
  tell(await resumeTasks(aem, { journal }));

  step("5. Back up twice");
  const what = { dir: join(folder, "backup"), servers: ["prod-1"] };
  tell(await backup(aem, what));
  tell(await backup(aem, what));

  step("6. Promote a task from test to production");
  const definition = await aem.exportTask({ server: "test-1", task: "orders" });
  let shownWarnings = 0;
  const approve = ({ steps, changes, effects, warnings }: DeployPlan): boolean => {
    say(`plan: ${steps.join(", ")}`);
    for (const { message } of changes) say(`difference: ${message}`);
    for (const { message } of effects) say(`effect: ${message}`);
    for (const warning of warnings) say(`warning: ${warning}`);
    shownWarnings = warnings.length;
    return true;
  };
  const orders = { server: "prod-1", task: "orders" };
  const { warnings } = await deploy(aem, { ...orders, definition }, { journal: join(folder, "deploy.json"), approve });
  for (const warning of warnings.slice(shownWarnings)) say(`warning: ${warning}`);
  say(`prod-1/orders is deployed, and ${sim.taskState(orders)}`);

  step("7. Pull a server into a project, edit a file, plan and apply");
  const project = { dir: join(folder, "project") };
  tell(await pullProject(aem, { ...project, servers: ["prod-2"] }));
  const file = join(project.dir, "servers/prod-2/tasks/staging.json");
  const edited = JSON.parse(await readFile(file, "utf8"));
  const [staging] = edited["cmd.replication_definition"].tasks;
  staging.source.source_tables.explicit_included_tables.push({ owner: "DEPOT", name: "PALLETS" });
  await writeFile(file, JSON.stringify(edited, null, 2));
  say("edit: staging.json gains the table DEPOT.PALLETS");
  const choices = { journal: join(folder, "apply.json") };
  for (const line of formatPlan(await planProject(aem, project, choices)).split("\n")) if (line) say(line);
  tell(await applyProject(aem, project, choices));
  say(`the next plan has ${(await planProject(aem, project, choices)).changes.length} differences`);
} finally {
  await aem.close();
  await Promise.all([sim.close(), rm(folder, { recursive: true })]);
}
