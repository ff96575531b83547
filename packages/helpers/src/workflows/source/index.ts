export { type DefinitionSet, type DefinitionSource, readDefinitions, type ServerDefinition } from "./read.js";
