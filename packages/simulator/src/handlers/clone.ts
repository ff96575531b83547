import { randomUUID } from "node:crypto";
import { DefinitionError, retarget } from "@aem-sdk/definitions";
import { BODY, fromPlain, fromTree, type JsonObject, objectsAt, treeOf } from "@aem-sdk/definitions/internal";
import type { Context } from "../http/context.js";
import { booleanField, textField } from "../http/fields.js";
import type { Server } from "../model/server.js";
import { Task } from "../model/task.js";
import { withValue } from "../model/tree.js";
import { refuse } from "../refusal.js";

/** A guess: the real codes of this operation are not known. The name follows that of other operations' codes. */
const CLONE_FAILED = "AEM_CLONE_TASK_INNER_ERR";

/** The name of the endpoint that the copy uses in place of `oldName`, as the server spells it. */
function replacementFor(server: Server, oldName: string, newName: string): string {
  if (!newName) return oldName;
  const endpoint =
    server.endpoints.get(newName) ?? refuse("AEM_ENDPOINT_NOT_FOUND", `"${server.name}" has no endpoint "${newName}".`);
  const old = server.endpoints.get(oldName)?.view;
  if (endpoint.view.typeId !== old?.typeId || endpoint.view.role !== old?.role)
    refuse(CLONE_FAILED, `"${endpoint.name}" does not have the same type and role as "${oldName}".`);
  return endpoint.name;
}

function copyOf(task: Task, name: string, endpointNames: [old: string, next: string][]): JsonObject {
  try {
    const { definition } = retarget(fromTree(fromPlain({ [BODY]: { tasks: [task.definition] } })), {
      version: 1,
      tasks: { [task.name]: { name } },
      endpoints: Object.fromEntries(endpointNames.map(([old, next]) => [old, { name: next }])),
    });
    const [copy = new Map()] = objectsAt(treeOf(definition), BODY, "tasks");
    return withValue(copy, ["task_settings", "common_settings", "task_uuid"], randomUUID());
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return refuse(CLONE_FAILED, `"${task.name}" cannot be copied to "${name}". Check the new names.`);
  }
}

export function cloneTask(context: Context): undefined {
  const { estate, server, task } = context;
  const body = context.object();
  const name = textField(body, "new_task_name");
  const copiesAcl = booleanField(body, "clone_permissions");
  if (!name.trim()) refuse("AEM_MISSING_FIELD", '"new_task_name" is required.');
  if (server.tasks.get(name)) refuse(CLONE_FAILED, `"${server.name}" already has a task "${name}".`);
  const {
    source,
    targets: [target],
  } = task.view;
  if (!source || !target) refuse(CLONE_FAILED, `"${task.name}" needs both a source and a target.`);
  const definition = copyOf(task, name, [
    [source, replacementFor(server, source, textField(body, "new_source_endpoint"))],
    [target, replacementFor(server, target, textField(body, "new_target_endpoint"))],
  ]);
  const copy = server.tasks.put(new Task(name, () => definition, { at: estate.now }));
  if (copiesAcl) copy.acl = structuredClone(task.acl);
}
