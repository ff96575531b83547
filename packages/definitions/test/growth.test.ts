// Counts steps rather than time, so that a busy machine cannot fail it.
import { expect, test } from "vitest";
import { parseDefinition, redactSecrets, retarget } from "../src/index.js";
import { extract, keepTaskIds } from "../src/internal.js";

function server(size) {
  const names = Array.from({ length: size }, (_, index) => `t${index}`);
  const tasks = names.map((name) => ({
    task: { name, source_name: name },
    task_settings: { common_settings: { task_uuid: name } },
  }));
  const databases = names.map((name) => ({ name, db_settings: { password: "secret", username: "ref:t0" } }));
  return { names, whole: parseDefinition(JSON.stringify({ "cmd.replication_definition": { tasks, databases } })) };
}

function stepsOf(work) {
  let steps = 0;
  const counted = [
    [Map.prototype, "get", () => 1],
    [String.prototype, "toLowerCase", () => 1],
    ...["includes", "indexOf", "find", "filter"].map((name) => [Array.prototype, name, (list) => list.length]),
  ].map(([owner, name, cost]) => ({ owner, name, cost, real: owner[name] }));
  for (const { owner, name, cost, real } of counted) {
    owner[name] = function (...args) {
      steps += cost(this);
      return real.apply(this, args);
    };
  }
  try {
    return { result: work(), steps };
  } finally {
    for (const { owner, name, real } of counted) owner[name] = real;
  }
}

const renames = (names) => Object.fromEntries(names.map((name) => [name, { name: `new ${name}` }]));

test.each([
  [
    "renaming everything",
    (whole, names) =>
      retarget(whole, { version: 1, tasks: renames(names), endpoints: renames(names) }).definition.tasks,
  ],
  ["cutting out each task", (whole, names) => names.flatMap((name) => extract(whole, { tasks: [name] }).tasks)],
  ["cutting out all at once", (whole, names) => extract(whole, { tasks: names, endpoints: names }).tasks],
  [
    "keeping each task's id",
    (whole, names) => names.flatMap((name) => keepTaskIds(extract(whole, { tasks: [name] }), whole).tasks),
  ],
  ["redacting", (whole) => redactSecrets(whole).tasks],
])("%s takes ten times the steps for ten times the tasks", (_name, work) => {
  const [small, large] = [server(100), server(1000)].map(({ whole, names }) => stepsOf(() => work(whole, names)));
  expect(large.result).toHaveLength(1000);
  expect(large.steps / small.steps).toBeLessThan(11);
});

test("extract keeps the order of the file, and each task once", () => {
  const { tasks } = extract(server(3).whole, { tasks: ["t2", "t0", "t2", "absent"] });
  expect(tasks.map(({ name }) => name)).toEqual(["t0", "t2"]);
});
