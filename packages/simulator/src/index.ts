export { BEHAVIOURS, type Behaviours } from "./behaviours.js";
export type { SimulatorClock } from "./clock.js";
export type { Controls, Counters } from "./controls.js";
export type { ServerSeed, SimulatorOptions, Timing } from "./options.js";
export type { Simulator } from "./simulator.js";
export { startSimulator } from "./start.js";
export type { Call, Fault, FaultKind } from "./traffic.js";
