import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { scratch, startEstate, tablesIn } from "../../helpers/test/support/estate.js";
import { filesIn } from "../../helpers/test/support/project-files.js";

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const pipeline = (name) => parse(readFileSync(fromRoot(`examples/pipelines/${name}.yml`), "utf8"));

/** The shell steps of each job, with the flags that each service gives to Bash. */
const PIPELINES = {
  "github-actions": ({ jobs }) => {
    const stepsOf = ({ steps, env }) =>
      steps
        .filter(({ run }) => run)
        .map((step) => ({ args: ["-eo", "pipefail", "-c", step.run], env: { ...env, ...step.env } }));
    return { plan: stepsOf(jobs.plan), apply: stepsOf(jobs.apply) };
  },
  "azure-pipelines": ({ stages: [plan, apply] }) => {
    const stepsOf = ({ steps }) =>
      steps.filter(({ bash }) => bash).map(({ bash, env }) => ({ args: ["-c", bash], env }));
    return { plan: stepsOf(plan.jobs[0]), apply: stepsOf(apply.jobs[0].strategy.runOnce.deploy) };
  },
};

test.skipIf(process.platform === "win32").each(Object.keys(PIPELINES))(
  "the commands of %s plan a pull request, and apply a merge to two managers",
  async (name) => {
    const jobs = PIPELINES[name](pipeline(name));
    const [staging, prod] = [await startEstate({ name: "test" }), await startEstate({ name: "prod" })];
    const home = scratch();
    const [repository, workspace, temp, journals] = ["repository", "workspace", "temp", "journals"].map((one) =>
      join(home, one),
    );
    cpSync(fromRoot("examples/project"), join(repository, "project"), { recursive: true });
    const { read, write, edit } = filesIn(join(repository, "project"));
    for (const env of ["test", "prod"]) {
      const path = `environments/${env}.json`;
      write(path, { ...JSON.parse(read(path)), manager: `simulator:${env}` });
    }
    filesIn(home).write(
      "bin/aem",
      `#!/bin/sh\nexec "${process.execPath}" "${fromRoot("packages/cli/dist/main.js")}" "$@"\n`,
    );
    chmodSync(join(home, "bin/aem"), 0o755);
    const variables = {
      TEST_URL: staging.sim.url,
      PROD_URL: prod.sim.url,
      PLAN_USERNAME: "SIM\\operator",
      PLAN_PASSWORD: prod.sim.password,
      APPLY_USERNAME: prod.sim.username,
      APPLY_PASSWORD: prod.sim.password,
      JOURNAL_FOLDER: journals,
      reload: "undecided",
    };

    /** Each run gets a fresh checkout, and ends at the first step that fails. */
    async function run(job, given = {}) {
      for (const folder of [workspace, temp]) rmSync(folder, { recursive: true, force: true });
      cpSync(repository, workspace, { recursive: true });
      mkdirSync(temp);
      const runner = {
        PATH: join(home, "bin") + delimiter + process.env.PATH,
        HOME: home,
        GITHUB_STEP_SUMMARY: join(temp, "summary.md"),
        AGENT_TEMPDIRECTORY: temp,
      };
      const filled = ([key, text]) => [key, { ...variables, ...given }[/(\w+)(\)| }})$/.exec(text)[1]]];
      for (const { args, env } of jobs[job]) {
        const child = spawn("bash", args, {
          cwd: workspace,
          env: { ...runner, ...Object.fromEntries(Object.entries(env).map(filled)) },
        });
        const [[code], ...output] = await Promise.all([
          once(child, "close"),
          child.stdout.toArray(),
          child.stderr.toArray(),
        ]);
        if (code !== 0) return `failed: ${output.flat().join("")}`;
      }
      return Object.values(filesIn(temp).all()).join("") || "passed";
    }

    edit("servers/test-1/tasks/orders.json", ({ tasks: [task] }) => {
      tablesIn(task).push({ owner: "SHOP", name: "GIFTS" });
      task.task_settings.target_settings.default_schema = "LIVE";
    });
    const summary = await run("plan");
    expect(summary).toContain("test-1: orders: table SHOP.GIFTS added");
    expect(summary).toContain("prod-1: orders: task_settings.full_load_sub_tasks changed from 5 to 10");
    expect(await run("plan", { TEST_URL: prod.sim.url })).toMatch(/^failed.*is for the manager simulator:test/s);
    expect(await run("apply")).toMatch(/^failed: Create the folder/);
    mkdirSync(journals);
    expect(await run("apply")).toMatch(/^failed.*--reload affected/s);
    expect([staging.applied(), prod.applied()]).toEqual([[], []]);

    // The first apply cannot start the task again. The next run has only the journal to tell it that the task ran.
    prod.sim.injectFault({ kind: "refuse", code: "AEM_SERVER_LICENSE_EXPIRED", on: "runTask", times: 99 });
    expect(await run("apply", { reload: "skip" })).toMatch(/^failed.*The apply is unfinished/s);
    expect([readdirSync(journals), await prod.running()]).toEqual([
      ["prod.json"],
      expect.not.arrayContaining(["orders"]),
    ]);
    prod.sim.clearFaults();
    expect(await run("apply", { reload: "skip" })).toBe("passed");
    expect([readdirSync(journals), await prod.running()]).toEqual([[], expect.arrayContaining(["orders"])]);
    expect((await run("plan")).match(/No difference/g)).toHaveLength(2);
  },
  300_000,
);
