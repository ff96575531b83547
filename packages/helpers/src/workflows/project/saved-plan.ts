// A plan in a file, and whether the project and the servers are still as it saw them.
import { relative, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { AemArgumentError, AemError } from "@aem-sdk/client";
import * as v from "valibot";
import { listOf } from "../../change/effects.js";
import { KINDS } from "../../change/items.js";
import type { Connection } from "../../connection/options.js";
import type { Selector } from "../../estate/selector.js";
import { sha256 } from "../../storage/file-name.js";
import { writeWhole } from "../../storage/files.js";
import { managerOf, StoredFormat } from "../../storage/format.js";
import { PROJECT_PATH } from "./files/settings.js";
import type { Fingerprint } from "./fingerprint.js";
import type { ApplyJournal } from "./journal.js";
import type { Prepared } from "./prepare.js";
import type { ProjectChoices, ProjectItem, ProjectRequest } from "./types.js";

const tasks = v.array(v.object({ server: v.string(), task: v.string() }));
const flag = v.optional(v.boolean());

const planFormat = new StoredFormat("aem-plan", {
  manager: v.string(),
  env: v.nullable(v.string()),
  selector: v.record(v.string(), v.array(v.string())),
  choices: v.object({
    reload: v.optional(v.picklist(["affected", "skip"])),
    start: flag,
    startNew: flag,
    force: flag,
    sendSecrets: flag,
  }),
  /** All of it is for people, and an apply reads only this part. */
  plan: v.looseObject({ startable: v.object({ start: tasks, startNew: tasks }) }),
  items: v.array(
    v.object({
      server: v.string(),
      kind: v.picklist(KINDS),
      name: v.string(),
      live: v.nullable(v.string()),
      wanted: v.string(),
      isSent: v.boolean(),
      effects: v.string(),
      release: v.optional(v.string()),
    }),
  ),
});

export type SavedPlan = Parameters<typeof planFormat.print>[0];

export const idOf = (saved: SavedPlan): string => sha256(JSON.stringify([saved.choices, saved.selector, saved.items]));

const givenIn = (selector: Selector): Record<string, string[]> =>
  Object.fromEntries(Object.entries(selector).filter(([, value]) => value !== undefined));

/** A plan replaces what stands at its path. That must be no owed restart, and none of the project's own files. */
export function checkPlanPath(path: string, dir: string, journalPath: string): void {
  const [first = ""] = relative(dir, path).split(sep);
  if (relative(journalPath, path) === "" || [PROJECT_PATH, "servers", "environments"].includes(first))
    throw new AemArgumentError(`${path} belongs to the project or to its journal. Save the plan under another path.`);
}

export function savePlan(
  path: string,
  { plan, fingerprints }: Prepared,
  selector: Selector,
  { reload, start, startNew, force, sendSecrets }: ProjectChoices,
): Promise<void> {
  const saved: SavedPlan = {
    manager: plan.manager,
    env: plan.env,
    selector: givenIn(selector),
    choices: { reload, start, startNew, force, sendSecrets },
    plan: { ...plan },
    items: fingerprints.map(({ hasArrived: _, ...item }) => item),
  };
  return writeWhole(path, planFormat.print(saved));
}

const outdated = (path: string, problem: string): AemError =>
  new AemError(`Cannot apply ${path}. ${problem} Nothing was changed. Make a new plan.`, { code: "PLAN_OUTDATED" });

export async function readSavedPlan(aem: Connection, path: string): Promise<SavedPlan> {
  const saved = await planFormat.read(path);
  if (!saved) throw new AemError(`Cannot read ${path}: there is no such file, or it is empty.`, { code: "FILE_ERROR" });
  if (saved.manager !== managerOf(aem))
    throw new AemError(`${path} was made for ${saved.manager}, not ${managerOf(aem)}. Nothing was changed.`, {
      code: "WRONG_MANAGER",
    });
  return saved;
}

/** A saved plan brings its environment, selectors and choices. The caller can add the choices that it left open. */
export function asSaved<Choices extends ProjectChoices>(
  path: string,
  saved: SavedPlan,
  { dir, env = saved.env ?? undefined, encoding, ...selector }: ProjectRequest,
  choices: Choices,
): [ProjectRequest, Choices] {
  const { reload = choices.reload, start, startNew, force, sendSecrets } = saved.choices;
  if ((env ?? null) !== saved.env)
    throw outdated(
      path,
      `It was made ${saved.env === null ? "without an environment" : `for the environment ${saved.env}`}.`,
    );
  if (Object.keys(givenIn(selector)).length > 0 && !isDeepStrictEqual(givenIn(selector), saved.selector))
    throw outdated(path, "It was made with other selectors.");
  if (choices.reload && choices.reload !== reload)
    throw outdated(path, `It was made with the reload decision "${reload}".`);
  return [
    { ...saved.selector, dir, env, encoding },
    {
      ...choices,
      reload,
      start: start || choices.start,
      startNew: startNew || choices.startNew,
      force: force || choices.force,
      sendSecrets: sendSecrets || choices.sendSecrets,
    },
  ];
}

const keyOf = ({ server, kind, name }: ProjectItem): string => JSON.stringify([server, kind, name]);

/** Why the saved item no longer holds, if it does not. `isDone` excuses an item that this same plan has changed. */
function objection(
  old: Fingerprint | undefined,
  now: Fingerprint,
  { isDone }: { isDone: boolean },
): string | undefined {
  if (!old) return now.isSent ? "is not in the plan" : undefined;
  if (old.wanted !== now.wanted) return "has changed in the project";
  if (old.isSent && isDone) return undefined;
  if (old.release !== undefined && now.isSent && old.release !== now.release)
    return "would be sent with another _version";
  if (old.live !== now.live) return "has changed on the server";
  if (old.isSent !== now.isSent) return "has secrets to send, which the plan does not say";
  return old.effects === now.effects ? undefined : "has started or stopped, or has other tables";
}

/** Throws unless an apply of `prepared` does what the saved plan says, or finishes it. */
export function checkSavedPlan(
  path: string,
  saved: SavedPlan,
  { plan, fingerprints, jobs }: Prepared,
  journal: ApplyJournal | undefined,
): void {
  const continues = journal?.plan === idOf(saved);
  const begun = new Set(jobs.flatMap(({ earlier, steps }) => (earlier ? steps.map(keyOf) : [])));
  const old = new Map(saved.items.map((item) => [keyOf(item), item]));
  const problems: [ProjectItem, string | undefined][] = fingerprints.map((now) => {
    // A plan that has been carried out in full leaves nothing to do.
    const isDone = !plan.hasChanges || (continues && (now.hasArrived || begun.has(keyOf(now))));
    return [now, objection(old.get(keyOf(now)), now, { isDone })];
  });
  const current = new Set(fingerprints.map(keyOf));
  for (const item of continues ? [] : saved.items)
    if (item.isSent && !current.has(keyOf(item))) problems.push([item, "is no longer in the project or the selection"]);
  for (const option of ["start", "startNew"] as const) {
    const listed = new Set(
      saved.plan.startable[option].map(({ server, task }) => keyOf({ server, kind: "task", name: task })),
    );
    for (const { steps, isOwed } of jobs)
      for (const step of isOwed ? [] : steps) {
        const starts = step.actions.includes(option === "start" ? "resume" : "start") && !step.actions.includes("stop");
        if (starts && !listed.has(keyOf(step))) problems.push([step, "would start, which the plan does not say"]);
      }
  }
  const lines = problems.flatMap(([{ server, kind, name }, problem]) =>
    problem ? `the ${kind} ${server}/${name} ${problem}` : [],
  );
  if (lines.length > 0) throw outdated(path, `Since it was made, ${listOf(lines)}.`);
}
