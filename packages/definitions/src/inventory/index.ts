export { buildInventory } from "./build.js";
export { formatMermaid } from "./mermaid.js";
export type { EndpointUse, Inventory, InventoryEndpoint, InventoryRow, TaskFlow } from "./types.js";
