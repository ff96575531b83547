import type { Methods } from "../generated/methods.js";
import { routes } from "../generated/routes.js";
import type { CallOptions } from "../options.js";

export type Results = { [Id in keyof Methods]: Awaited<ReturnType<Methods[Id]>> };

export type Call = <Id extends keyof Methods>(
  id: Id,
  args: object | undefined,
  options?: CallOptions,
) => Promise<Results[Id]>;

/** A plain object with a function for each route. The routes and `Methods` are generated from one list. */
export function createMethods(call: Call): Methods {
  const methods: Partial<Record<keyof Methods, unknown>> = {};
  let id: keyof Methods;
  for (id in routes) methods[id] = call.bind(undefined, id);
  return methods as Methods;
}
