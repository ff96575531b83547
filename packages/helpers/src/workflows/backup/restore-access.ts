// The part of a restore that no import covers: ACLs and tags.
import { isDeepStrictEqual } from "node:util";
import { AemLoginError, isAemError } from "@aem-sdk/client";
import type { Definition } from "@aem-sdk/definitions";
import type { Acl } from "@aem-sdk/types";
import type { Connection } from "../../connection/options.js";
import { type Failure, labelOf, type Outcome, outcome } from "../../work/bulk.js";
import { getAcl, writeAcl } from "../acl.js";
import {
  aclOutcome,
  differingAcls,
  hasPartAcls,
  type Part,
  partsOf,
  type SavedAcls,
  wantedAcls,
  writeAcls,
} from "./acls.js";
import { someOf } from "./read-server.js";
import type { ServerEntry } from "./store.js";

/** What a backup holds for the server, or for the one `task`, that is restored. */
export interface SavedAccess {
  server: string;
  task: string | undefined;
  /** Absent for Compose. */
  definition: Definition | undefined;
  serverAcl: Acl | null;
  /** Absent in a backup of version 1, or of a manager that has only the server's ACL. */
  acls: SavedAcls | undefined;
  tags: ServerEntry["tags"];
}

export interface AclPlan {
  planned: Outcome[];
  failures: Failure[];
  /** Call it after the import, since only a task that exists can get an ACL. */
  carryOut(): Promise<Outcome[]>;
}

function restoredParts({ task, definition, acls }: SavedAccess): Part[] {
  if (task !== undefined) return [{ task }];
  const namesOf = (items: readonly { name: string }[]): string[] => items.map(({ name }) => name);
  if (definition) return partsOf(namesOf(definition.tasks), namesOf(definition.endpoints));
  // Of a Compose server's tasks, the backup names only those that have an ACL.
  const known = [...(acls?.acls ?? []), ...(acls?.unread ?? [])];
  return partsOf(
    known.flatMap((part) => part.task ?? []),
    [],
  );
}

export async function planAcls(aem: Connection, saved: SavedAccess, signal: AbortSignal | undefined): Promise<AclPlan> {
  const { server, serverAcl, acls } = saved;
  const serverDiffers = !isDeepStrictEqual(serverAcl, await getAcl(aem, { server }, { signal }));
  const { wanted = [], failures = [] } = acls ? wantedAcls(server, restoredParts(saved), acls) : {};
  // An older manager has no such ACL to remove. A saved ACL is still sent to it, so that the report names the failure.
  const canRemove = wanted.length > 0 && (await hasPartAcls(aem, { server }, signal));
  const relevant = wanted.filter(({ acl }) => acl || canRemove);
  const differing = new Set(await differingAcls(aem, relevant, signal));
  const serverOutcomes = (status: "planned" | "done"): Outcome[] =>
    serverDiffers ? [outcome({ server }, status, "ACL replaced")] : [];
  return {
    planned: [...[...differing].map((one) => aclOutcome(one, "planned")), ...serverOutcomes("planned")],
    failures,
    async carryOut() {
      // An import may drop an ACL that matched before it, so every saved one is compared again.
      const candidates = relevant.filter((one) => one.acl || differing.has(one));
      const outcomes = await writeAcls(aem, await differingAcls(aem, candidates, signal), signal);
      if (serverDiffers) await writeAcl(aem, { server }, serverAcl, signal);
      return [...outcomes, ...serverOutcomes("done")];
    },
  };
}

/** The tags of each task on the server. `undefined` for an account that holds a role on one task alone. */
async function liveTags(
  aem: Connection,
  server: string,
  signal: AbortSignal | undefined,
): Promise<Map<string, string[]> | undefined> {
  try {
    const { taskList } = await aem.getTaskList({ server }, { signal });
    return new Map(taskList.map(({ name, assigned_tags }) => [name, assigned_tags ?? []]));
  } catch (error) {
    if (isAemError(error, "UNAUTHORIZED_REQUEST") && !(error instanceof AemLoginError)) return undefined;
    throw error;
  }
}

/** Warns of what this restore does not bring back. */
export async function whatStaysLost(
  aem: Connection,
  saved: SavedAccess,
  { withAcl, signal }: { withAcl?: boolean; signal?: AbortSignal },
): Promise<string[]> {
  const { server, acls } = saved;
  const live = await liveTags(aem, server, signal);
  const isRestored = (task: string): boolean => task === (saved.task ?? task);
  const warnings: string[] = [];
  if (withAcl && !acls)
    warnings.push(`The backup of ${server} holds no ACLs of tasks or endpoints. Those on the server stay as they are.`);
  if (!live) return [...warnings, `This account cannot list the tasks of ${server}, so their tags were not checked.`];

  const lostWithAcl = (acls?.acls ?? []).flatMap(({ task }) =>
    task !== undefined && isRestored(task) && !live.has(task) ? [task] : [],
  );
  if (!withAcl && lostWithAcl.length > 0)
    warnings.push(`These tasks had an ACL of their own: ${someOf(lostWithAcl)}. Restore with the ACLs to put it back.`);
  for (const { task, tags } of saved.tags ?? []) {
    const lost = tags.filter((tag) => !live.get(task)?.includes(tag));
    if (isRestored(task) && lost.length > 0)
      warnings.push(
        `${labelOf({ server, task })} lacks its tags ${lost.join(", ")}. The API cannot set tags: assign them in the console.`,
      );
  }
  return warnings;
}
