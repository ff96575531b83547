// The ACLs below a server's own: those of its tasks, its endpoints, and the two collections of them.
import { isDeepStrictEqual } from "node:util";
import { AemApiError, AemError, AemLoginError, AemReplyError, isAemError } from "@aem-sdk/client";
import type { Acl } from "@aem-sdk/types";
import type { Connection } from "../../connection/options.js";
import { isOutage } from "../../connection/retry.js";
import { readEach } from "../../estate/read-each.js";
import { asAemError, type Failure, failed, type Outcome, outcome, type Subject } from "../../work/bulk.js";
import { type AclScope, getAcl, writeAcl } from "../acl.js";

export type Part = Omit<AclScope, "server">;

/** The file `acls.json`. A part that stands in neither list had no ACL. */
export interface SavedAcls {
  acls: (Part & { acl: Acl })[];
  /** The parts whose ACL no backup could read so far. */
  unread: Part[];
}

/** An ACL to put back. `null` removes the one that is set. */
export interface WantedAcl {
  scope: AclScope;
  acl: Acl | null;
}

function nameOf({ task, endpoint, all }: Part): string {
  if (all) return `all ${all}`;
  return task === undefined ? `endpoint "${endpoint}"` : `task "${task}"`;
}

export const partsOf = (tasks: string[], endpoints: string[]): Part[] => [
  ...tasks.map((task) => ({ task })),
  ...endpoints.map((endpoint) => ({ endpoint })),
  { all: "tasks" },
  { all: "endpoints" },
];

/** An outcome has a field for a task, and none for an endpoint. So its message names the part. */
const subjectOf = ({ server, task }: AclScope): Subject => ({ server, ...(task !== undefined && { task }) });

function failureOf(scope: AclScope, verb: string, error: unknown): Failure {
  const cause = asAemError(error);
  const { code, outcomeUnknown } = cause;
  const message = `The ACL of ${nameOf(scope)} was not ${verb}. ${cause.message}`;
  return { ...subjectOf(scope), error: new AemError(message, { code, cause, outcomeUnknown }) };
}

/**
 * Whether the manager has ACLs for tasks and endpoints, which came with release 2026.5. The manager does not report its
 * release, and an older one may refuse the request in any way. But a manager is never older than its servers. So if the
 * server is new enough, the manager has these ACLs, and a refusal has another cause.
 */
export async function hasPartAcls(
  aem: Connection,
  { server, version }: { server: string; version?: string | null },
  signal: AbortSignal | undefined,
): Promise<boolean> {
  try {
    await getAcl(aem, { server, all: "tasks" }, { signal });
    return true;
  } catch (error) {
    const isAnswer = error instanceof AemApiError || error instanceof AemReplyError;
    if (!isAnswer || isOutage(error) || error instanceof AemLoginError) throw error;
    if (error.status === 404 || error.status === 405) return false;
    const serverIsNew = (version ?? "").localeCompare("2026.5", "en", { numeric: true }) >= 0;
    return serverIsNew || error.code === "UNAUTHORIZED_REQUEST";
  }
}

/** A task or an endpoint that does not exist has no ACL. */
function aclOrNone(aem: Connection, scope: AclScope, signal: AbortSignal | undefined): Promise<Acl | null> {
  return getAcl(aem, scope, { signal }).catch((error: unknown) => {
    if (isAemError(error, "AEM_TASK_NOT_FOUND") || isAemError(error, "AEM_ENDPOINT_NOT_FOUND")) return null;
    throw error;
  });
}

/** Looks a part up in a backup. It gives `undefined` where the backup does not know. */
function lookUpIn(saved: SavedAcls | undefined): (part: Part) => Acl | null | undefined {
  const acls = new Map(saved?.acls.map((entry) => [nameOf(entry), entry.acl]));
  const unread = new Set(saved?.unread.map(nameOf));
  return (part) => (!saved || unread.has(nameOf(part)) ? undefined : (acls.get(nameOf(part)) ?? null));
}

/** Reads the ACL of each part, with one request for each. A part that fails keeps what `earlier` holds for it. */
export async function readAcls(
  aem: Connection,
  server: string,
  parts: Part[],
  earlier: SavedAcls | undefined,
  signal: AbortSignal | undefined,
): Promise<{ saved: SavedAcls; failures: Failure[] }> {
  const failures: Failure[] = [];
  const read = new Map<Part, Acl | null>();
  const subjects = parts.map((part) => ({ server, part }));
  // `readEach` throws when no call can succeed. Its own failures cannot name an endpoint.
  await readEach(aem, subjects, [], async ({ part }) => {
    const scope = { server, ...part };
    try {
      read.set(part, await getAcl(aem, scope, { signal }));
      return [];
    } catch (error) {
      failures.push(failureOf(scope, "saved", error));
      throw error;
    }
  });
  const earlierOf = lookUpIn(earlier);
  const saved: SavedAcls = { acls: [], unread: [] };
  for (const part of parts) {
    const acl = read.has(part) ? read.get(part) : earlierOf(part);
    if (acl === undefined) saved.unread.push(part);
    else if (acl) saved.acls.push({ ...part, acl });
  }
  return { saved, failures };
}

/** What a backup holds for these parts. A part whose ACL it could not read is a failure. */
export function wantedAcls(
  server: string,
  parts: Part[],
  saved: SavedAcls,
): { wanted: WantedAcl[]; failures: Failure[] } {
  const savedOf = lookUpIn(saved);
  const unknown = new AemError("The backup could not read it.", { code: "BACKUP_INCOMPLETE" });
  const all = parts.map((part) => ({ scope: { server, ...part }, acl: savedOf(part) }));
  return {
    wanted: all.flatMap(({ scope, acl }) => (acl === undefined ? [] : [{ scope, acl }])),
    failures: all.flatMap(({ scope, acl }) => (acl === undefined ? [failureOf(scope, "restored", unknown)] : [])),
  };
}

/**
 * Returns the wanted ACLs that the server does not have. An ACL that cannot be read is included, so that the restore
 * tries to write it.
 */
export async function differingAcls(
  aem: Connection,
  wanted: WantedAcl[],
  signal: AbortSignal | undefined,
): Promise<WantedAcl[]> {
  const subjects = wanted.map((one) => ({ server: one.scope.server, one }));
  const same = await readEach(aem, subjects, [], async ({ one }) =>
    isDeepStrictEqual(await aclOrNone(aem, one.scope, signal), one.acl) ? [one] : [],
  );
  const matching = new Set(same);
  return wanted.filter((one) => !matching.has(one));
}

export const aclOutcome = ({ scope, acl }: WantedAcl, status: "planned" | "done"): Outcome =>
  outcome(subjectOf(scope), status, `ACL of ${nameOf(scope)} ${acl ? "replaced" : "removed"}`);

/** Writes one after another, since an ACL can take away the right to write those below it. */
export async function writeAcls(
  aem: Connection,
  wanted: WantedAcl[],
  signal: AbortSignal | undefined,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const one of wanted) {
    try {
      await writeAcl(aem, one.scope, one.acl, signal);
      outcomes.push(aclOutcome(one, "done"));
    } catch (error) {
      outcomes.push(failed(failureOf(one.scope, "restored", error)));
    }
  }
  return outcomes;
}
