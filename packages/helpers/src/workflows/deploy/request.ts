// Picks out of a file what a deploy sends, and names what it leaves out. Pure.
import { type Definition, type Overlay, parseDefinition, retarget, type TaskView } from "@aem-sdk/definitions";
import { extract, hasRedactedSecrets, textAt } from "@aem-sdk/definitions/internal";
import { checkKeys, checkOptions, mustBe, notEmpty } from "../../arguments.js";
import { type Effect, listOf } from "../../change/effects.js";
import { endpointFinder, jobsOf, type Parts, partsOf } from "../../change/parts.js";
import { blocked } from "../../change/refusals.js";
import { noSuch } from "../../estate/selector.js";

/** What to deploy, and to which server. */
export interface DeployRequest {
  /** The name of the server that gets the definition. */
  server: string;
  /**
   * An export, as a parsed definition, text or bytes. The deploy takes one task from it. If it holds no task, the
   * deploy takes its endpoints and schedules.
   */
  definition: Definition | string | Uint8Array;
  /** The names and settings to use on this server. */
  overlay?: Overlay;
  /** The value of each secret that the overlay names. */
  secrets?: Record<string, string | undefined>;
  /** The task to deploy, if the definition holds several. Use the name that the task has after the overlay. */
  task?: string;
}

export interface Chosen {
  /** Absent when the file holds only endpoints or schedules. */
  task: TaskView | undefined;
  wanted: Definition;
  leftOut: Effect[];
  warnings: string[];
}

const isDefinition = (value: unknown): boolean => typeof value === "string" || typeof value === "object";
const isUnparsed = (value: unknown): value is string | Uint8Array =>
  typeof value === "string" || value instanceof Uint8Array;

export function choose(what: DeployRequest, { withEndpoints }: { withEndpoints?: boolean }): Chosen {
  checkKeys(what, ["server", "definition"], ["overlay", "secrets", "task"]);
  checkOptions(what, {
    server: notEmpty,
    task: notEmpty,
    definition: mustBe("a definition, its text or its bytes", isDefinition),
  });
  const given = isUnparsed(what.definition) ? parseDefinition(what.definition) : what.definition;
  const overlay = what.overlay ?? { version: 1 };
  const { definition, warnings: ofOverlay, skipped = [] } = retarget(given, overlay, { secrets: what.secrets });
  // Without its tasks the file would count as one of endpoints and schedules, and those would be deployed.
  if (skipped.length > 0 && definition.tasks.length === 0)
    throw blocked(`The overlay skips every task of the definition: ${listOf(skipped)}.`);
  const task = chooseTask(definition, what.task);
  const all = partsOf(definition);
  const parts: Parts = task
    ? { tasks: [task.name], endpoints: withEndpoints ? endpointFinder(definition)(task) : [], sections: [] }
    : { tasks: [], endpoints: all.endpoints, sections: jobsOf(definition).length > 0 ? ["scheduler"] : [] };
  const wanted = extract(definition, parts);
  if (!task && parts.endpoints.length + parts.sections.length === 0)
    throw blocked("The definition holds no task, no endpoint and no schedule.");
  if (hasRedactedSecrets(wanted))
    throw blocked("The definition's secrets are redacted. Supply them through an overlay.");

  const prefixes = [
    ...parts.tasks.map((name) => `task ${name}:`),
    ...parts.endpoints.map((name) => `endpoint ${name}:`),
  ];
  // A caller who parsed the definition has its warnings already.
  const warnings = [
    ...(isUnparsed(what.definition) ? given.warnings : []),
    ...ofOverlay.filter((warning) => prefixes.some((prefix) => warning.startsWith(prefix))),
  ];
  const setsEndpoints = Object.values(overlay.endpoints ?? {}).some((entry) => entry?.settings || entry?.addSettings);
  if (setsEndpoints && task && !withEndpoints)
    warnings.push("The overlay sets endpoint settings, but endpoints are left alone unless you ask for them.");
  return { task, wanted, leftOut: leftOutOf(definition, parts), warnings };
}

function chooseTask({ tasks }: Definition, name: string | undefined): TaskView | undefined {
  if (name === undefined && tasks.length <= 1) return tasks[0];
  const chosen = tasks.find((task) => task.name === name);
  if (chosen) return chosen;
  const names = tasks.map((task) => task.name);
  if (name !== undefined) throw noSuch("task in the definition", name, names);
  throw blocked(`The definition holds ${names.length} tasks. Name one, such as "${names[0]}".`);
}

function leftOutOf(definition: Definition, sent: Parts): Effect[] {
  const all = partsOf(definition);
  const rest = (list: keyof Parts): string[] => all[list].filter((name) => !sent[list].includes(name));
  const jobs = rest("sections").includes("scheduler") ? jobsOf(definition) : [];
  const groups: [noun: string, names: string[], advice: string][] = [
    ["tasks", rest("tasks"), ""],
    [
      "endpoints",
      rest("endpoints"),
      sent.endpoints.length > 0 ? "" : " Endpoints are left alone unless you ask for them.",
    ],
    [
      "schedules",
      jobs.map((job) => `${textAt(job, "name")} (for ${textAt(job, "task") ?? "no task"})`),
      " Deploy them from a file that holds no task.",
    ],
    ["server settings", rest("sections").filter((name) => name !== "scheduler"), ""],
  ];
  return groups
    .filter(([, names]) => names.length > 0)
    .map(([noun, names, advice]) => ({
      kind: "not-deployed",
      message: `These ${noun} in the file are not deployed: ${listOf(names)}.${advice}`,
    }));
}
