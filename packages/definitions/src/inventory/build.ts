import { bodyOf, type Definition, treeOf } from "../definition.js";
import { objectsAt } from "../json/tree.js";
import { endpointFactsOf, endpointsOf, flowOf } from "./flows.js";
import { addRows, compareText } from "./rows.js";
import type { Inventory } from "./types.js";

/**
 * Lists each table and pattern of the definitions with its name on the target, and the tasks that depend on each
 * endpoint. The result is sorted by name, and holds none of the endpoints' settings.
 *
 * @example
 * const definition = parseDefinition(await readFile("prod-1.json"));
 * const { tables } = buildInventory([{ server: "prod-1", definition }]);
 * for (const row of tables) console.log(row.task, row.sourceTable, row.targetTable);
 */
export function buildInventory(servers: readonly { server?: string; definition: Definition }[]): Inventory {
  const inventory: Inventory = { tables: [], endpoints: [], flows: [] };
  const inOrder = [...servers].sort((a, b) => compareText(a.server ?? "", b.server ?? ""));
  for (const { server = null, definition } of inOrder) {
    const body = bodyOf(treeOf(definition));
    const facts = endpointFactsOf(objectsAt(body, "databases"), definition.tasks);
    const tasks = objectsAt(body, "tasks")
      .flatMap((tree, index) => {
        const view = definition.tasks[index];
        return view ? { tree, view, flow: flowOf(server, tree, view, facts) } : [];
      })
      .sort((a, b) => compareText(a.view.name, b.view.name));
    for (const { tree, view, flow } of tasks) {
      addRows(inventory.tables, tree, view, flow);
      inventory.flows.push(flow);
    }
    const flows = tasks.map(({ flow }) => flow);
    for (const endpoint of endpointsOf(server, flows, facts)) inventory.endpoints.push(endpoint);
  }
  return inventory;
}
