import { AemArgumentError } from "../errors/classes.js";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function checkNumber(name: string, value: number, least = 1): number {
  if (typeof value !== "number" || !(value >= least))
    throw new AemArgumentError(`"${name}" must be a number, ${least} or more.`);
  return value;
}
