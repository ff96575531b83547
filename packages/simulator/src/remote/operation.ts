import type { Simulator } from "../simulator.js";
import { assertFits, type Fields, type Schema } from "./fields.js";

interface Description<Values> {
  summary: string;
  description: string;
  /** Those of the query for a GET, and of the JSON body for a POST. */
  fields: Fields<Values>;
  example: Partial<NoInfer<Values>>;
  /** An empty object by default. */
  reply?: Schema;
}

export interface RemoteOperation extends Description<Record<string, unknown>> {
  method: "GET" | "POST";
  /** Checks the values, and then acts. */
  run(sim: Simulator, values: unknown): unknown;
}

const operation =
  (method: RemoteOperation["method"]) =>
  <Values extends Record<string, unknown>>(
    description: Description<Values>,
    act: (sim: Simulator, values: Values) => unknown,
  ): RemoteOperation => ({
    ...description,
    method,
    run(sim, values) {
      assertFits(description.fields, values);
      return act(sim, values);
    },
  });
export const get = operation("GET");
export const post = operation("POST");
