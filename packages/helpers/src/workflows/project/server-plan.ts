// One server's share of a plan.
import type { LintFinding } from "@aem-sdk/definitions";
import { asChange, lintChange } from "@aem-sdk/definitions/internal";
import { listOf } from "../../change/effects.js";
import { definitionOf, KINDS } from "../../change/items.js";
import type { Connection } from "../../connection/options.js";
import { type Compared, variablesIn } from "./compare.js";
import { Decision, type ProjectJob } from "./decide.js";
import { fingerprintOf } from "./fingerprint.js";
import type { Entry } from "./journal.js";
import { startableIn } from "./startable.js";
import { type Brief, type Survey, survey } from "./survey.js";
import type { ProjectItem, ProjectPlan } from "./types.js";

/** It keeps none of the definitions that an apply has no use for. */
export interface ServerPlan
  extends Pick<
    ProjectPlan,
    "changes" | "notes" | "unmanaged" | "renames" | "startable" | "warnings" | "effects" | "findings"
  > {
  server: string;
  jobs: ProjectJob[];
  counts: Pick<ProjectPlan["counts"], "create" | "update" | "unchanged">;
  hasTasks: boolean;
  tags: string[];
  fingerprints: ReturnType<typeof fingerprintOf>[];
  undecided: ProjectItem[];
  skipped: ProjectItem[];
  unread: ProjectItem[];
  stale: Entry[];
  refusals: string[];
  obstacles: string[];
}

export async function planServer(
  aem: Connection,
  brief: Brief,
  { withHashes }: { withHashes: boolean },
): Promise<ServerPlan> {
  const found = await survey(aem, brief);
  const decision = new Decision(brief, found, aem.clock.now());
  const [{ items }, { jobs }, server] = [found, decision, brief.info.name];
  const onServer = <T extends object>(values: T[]): (T & { server: string })[] =>
    values.map((value) => ({ server, ...value }));
  const named = (list: { kind: ProjectItem["kind"]; name: string }[]): ProjectItem[] =>
    list.map(({ kind, name }) => ({ server, kind, name }));
  const prefixed = (texts: Iterable<string>): string[] => Array.from(texts, (text) => `${server}: ${text}`);
  const sent = items.filter(({ isSent }) => isSent);
  const created = sent.filter(({ live }) => !live).length;
  const secrets = sent.flatMap(({ kind, name, wanted }) => {
    const variables = listOf([...new Set(variablesIn(wanted))]);
    const subject = kind === "schedule" ? {} : { [kind]: name };
    return variables
      ? { kind: "secrets-sent", ...subject, message: `The ${kind} ${name} gets its secrets from ${variables}.` }
      : [];
  });
  const jobOf = new Map(jobs.map((job) => [job.stage.action.task, job]));
  const { ignore } = brief.settings;
  const release = brief.files.definition.release?.version ?? "";
  return {
    server,
    jobs,
    counts: { create: created, update: sent.length - created, unchanged: items.length - sent.length },
    tags: found.tags,
    hasTasks: items.some(({ kind }) => kind === "task"),
    effects: onServer([...jobs.flatMap(({ effects }) => effects), ...secrets]),
    changes: onServer(sent.flatMap(({ differences }) => differences.map(asChange))),
    notes: [...items.flatMap(({ notes }) => notes), ...found.notes].map((message) => ({ server, message })),
    findings: findingsOf(brief, found, sent),
    unmanaged: named(found.unmanaged),
    renames: onServer(found.renames),
    startable: startableIn(brief, found, jobs),
    fingerprints: (withHashes ? items : []).map((item) =>
      fingerprintOf(item, { server, ignore, release, job: item.kind === "task" ? jobOf.get(item.name) : undefined }),
    ),
    undecided: named(decision.undecided),
    unread: named(found.unread),
    skipped: named(decision.skipped),
    stale: decision.stale,
    warnings: prefixed([
      ...decision.warnings,
      ...jobs.flatMap(({ warnings, steps }) => warnings.map((text) => `${steps[0]?.name}: ${text}`)),
    ]),
    refusals: prefixed(decision.refusals),
    obstacles: prefixed(decision.obstacles),
  };
}

function findingsOf({ files }: Brief, { live }: Survey, sent: Compared[]): LintFinding[] {
  const definitions = KINDS.flatMap((kind) => {
    const wanted = sent.filter((item) => item.kind === kind).map((item) => item.wanted);
    return wanted.length > 0 ? definitionOf(kind, wanted, files.definition) : [];
  });
  if (definitions.length === 0) return [];
  const coverage = live.readVia === "server" ? "whole" : "part";
  return lintChange({
    server: live.server,
    live: live.definition,
    coverage,
    listed: live.endpoints,
    sent: definitions,
    settings: files.lint,
  });
}
