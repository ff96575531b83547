export type { EndpointUse, Inventory, InventoryEndpoint, InventoryRow, TaskFlow } from "@aem-sdk/definitions";
export { type InventoryQuery, type LiveInventory, listInventory } from "./live.js";
export type { InventoryFilter } from "./narrow.js";
export { type InventorySource, readInventory } from "./offline.js";
