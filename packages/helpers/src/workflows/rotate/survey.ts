// Reads the selected servers, and plans the rotation on each. It changes nothing.
import { AemError } from "@aem-sdk/client";
import pLimit from "p-limit";
import { readAllVisible } from "../../change/live.js";
import type { Sources } from "../../change/operation.js";
import { planRotation, type RotationFacts, type RotationPlan, tasksUsing } from "../../change/plan-rotation.js";
import { secretAt, withSecret } from "../../change/secret-setting.js";
import type { Connection } from "../../connection/options.js";
import { chooseServers, productOf } from "../../estate/choose-servers.js";
import { refuseIdleExclusions } from "../../estate/list.js";
import { readEach } from "../../estate/read-each.js";
import { noSuch, type ServerSelector, sameName } from "../../estate/selector.js";
import { readTask } from "../../estate/task-status.js";
import { type Gaps, type Outcome, outcome } from "../../work/bulk.js";
import type { RotationJournal, Untested } from "./journal.js";

/** Which endpoint gets which secret, and on which servers. */
export interface RotateRequest extends ServerSelector {
  /** One endpoint's name. Letter case is ignored, and `*` is no wildcard here. */
  endpoint: string;
  /** The new password or key, in clear text. The SDK removes a byte-order mark, and any line ends before or after the secret. */
  secret: string;
  /** Which secret of the endpoint, such as `password` or `connectioninfo.password`. Needed if it has several. */
  setting?: string;
}

/** The rotation on one server. */
export interface Site extends RotationPlan {
  server: string;
  sources: Sources;
  /** What the journal holds while the new secret is untested. */
  old: Omit<Untested, "writtenAt">;
  /** The tasks that an earlier run has stopped, and that no longer exist. */
  deleted: string[];
}

export interface Survey {
  sites: Site[];
  /** The servers that a pattern selected, and that lack the endpoint. */
  skipped: Outcome[];
  gaps: Gaps;
}

/** No export can tell an untested secret from one that a person has set since. So an old journal gives no rollback. */
const ROLLBACK_KEPT_MS = 86_400_000;

export async function survey(
  aem: Connection,
  what: RotateRequest,
  journal: RotationJournal,
  { signal, force }: { signal?: AbortSignal; force?: boolean },
): Promise<Survey> {
  const { asked, ...choice } = await chooseServers(aem, what.servers, { signal, strict: true }, what.excludeServers);
  refuseIdleExclusions({ ...choice, tasks: [], inAnyState: [] });
  const { failures } = choice;
  const isNamed = (server: string): boolean => !!what.servers?.some((name) => sameName(name, server));
  const candidates = asked.filter(({ server, info }) => productOf(info) === "Replicate" || isNamed(server));
  const lists = await readEach(aem, candidates, failures, async ({ server }) => {
    const names = (await aem.getEndpointList({ server }, { signal })).endpointList.map(({ name }) => name);
    const endpoint = names.find((name) => name === what.endpoint) ?? names.find((one) => sameName(one, what.endpoint));
    return [{ server, names, endpoint }];
  });
  const holders = lists.flatMap(({ server, endpoint }) => (endpoint === undefined ? [] : { server, endpoint }));
  const known = lists.flatMap(({ names }) => names);
  if (holders.length + failures.length === 0) throw noSuch("endpoint", what.endpoint, known);

  const skipped: Outcome[] = [];
  for (const { server, names } of lists.filter(({ endpoint }) => endpoint === undefined)) {
    if (isNamed(server)) failures.push({ server, error: noSuch("endpoint", what.endpoint, names) });
    else skipped.push(outcome({ server }, "skipped", `has no endpoint "${what.endpoint}"`));
  }
  const facts = await readEach(aem, holders, failures, async (one) => [await readFacts(aem, one, journal, signal)]);
  const sites = facts.map((one) => siteOf(one, what, journal, { force, now: aem.clock.now() }));
  return { sites, skipped, gaps: choice };
}

async function readFacts(
  aem: Connection,
  { server, endpoint }: { server: string; endpoint: string },
  journal: RotationJournal,
  signal: AbortSignal | undefined,
): Promise<RotationFacts> {
  const tasks = (await aem.getTaskList({ server }, { signal })).taskList.map(({ name }) => ({ task: name }));
  const { definition, readVia } = await readAllVisible(aem, { server, tasks }, signal);
  const owed = new Set(journal.owedOn(server).map(({ task }) => task));
  const touched = [...tasksUsing(definition, endpoint), ...definition.tasks.filter(({ name }) => owed.has(name))];
  const names = new Set(touched.map(({ name }) => name));
  const statuses = await pLimit(aem.concurrency).map(names, (task) => readTask(aem, { server, task }, signal));
  return { server, endpoint, definition, readVia, statuses: new Map(statuses.map((one) => [one.task, one])) };
}

function siteOf(
  facts: RotationFacts,
  what: RotateRequest,
  journal: RotationJournal,
  { force, now }: { force: boolean | undefined; now: number },
): Site {
  const { server, definition, statuses } = facts;
  const owed = journal.owedOn(server);
  const plan = planRotation(facts, { setting: what.setting, force, owed });
  const { action } = plan;
  const setting = action.setting.join(".");
  const earlier = journal.untestedOn(server);
  if (earlier && earlier.setting !== setting)
    throw new AemError(`${journal.path} holds an unfinished rotation of ${earlier.setting}. Finish that one first.`, {
      code: "INVALID_FILE",
    });
  const isUsable = earlier !== undefined && now - Date.parse(earlier.writtenAt) < ROLLBACK_KEPT_MS;
  const previous = isUsable ? earlier.previous : (secretAt(definition, action) ?? "");
  const fallback = isUsable
    ? "A failed test puts back the secret from before that run."
    : "That was over a day ago, so a failed test puts back the secret that the server has now.";
  const unfinished = earlier ? [`An earlier rotation on ${server} did not finish. ${fallback}`] : [];
  return {
    ...plan,
    server,
    warnings: [...plan.warnings, ...unfinished],
    sources: {
      live: facts,
      wanted: withSecret(definition, action, what.secret),
      previous: withSecret(definition, action, previous),
    },
    old: { server, setting, previous },
    deleted: owed.flatMap(({ task }) => (statuses.has(task) ? [] : task)),
  };
}
