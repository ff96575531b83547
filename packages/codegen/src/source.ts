import { fileURLToPath } from "node:url";
import { bundle, createConfig } from "@redocly/openapi-core";
import type { Document, Operation, Payload, Ref, Schema } from "./model.js";

export const root: string = fileURLToPath(new URL("../../..", import.meta.url));

/** Reads `openapi/src` into one document. Its shape is the linter's to check. */
export async function loadSource(): Promise<Document> {
  const result = await bundle({ ref: `${root}openapi/src/openapi.yaml`, config: await createConfig({}) });
  if (result.problems.length > 0) throw new Error(result.problems.map((problem) => problem.message).join("\n"));
  return JSON.parse(JSON.stringify(result.bundle.parsed));
}

export const refName = (ref: string): string => ref.slice(ref.lastIndexOf("/") + 1);

export function resolve<T extends object>(document: Document, node: T | Ref): T {
  if (!("$ref" in node) || typeof node.$ref !== "string") return node as T;
  const keys = node.$ref.split("/").slice(1);
  return keys.reduce<object>((parent, key) => Reflect.get(parent, key), document) as T;
}

export function listOperations(document: Document): Operation[] {
  const codes = document.components.schemas.ErrorCode?.["x-enumDescriptions"] ?? {};
  return Object.entries(document.paths).flatMap(([key, methods]) =>
    Object.entries(methods).map(([method, source]) => {
      const { operationId: id, "x-aem": facts, requestBody, responses } = source;
      if (!facts || !responses["200"]) throw new Error(`${id} needs x-aem and a 200 response`);
      const unknown = facts.errors.find((code) => !(code in codes));
      if (unknown) throw new Error(`${id} lists ${unknown}, which schemas/errors.yaml does not describe`);
      const [path = key, action] = key.split("?action=");
      const parameters = (source.parameters ?? []).map((parameter) => resolve(document, parameter));
      const body = requestBody && resolve(document, requestBody);
      return {
        id,
        method,
        key,
        path,
        action,
        facts,
        parameters,
        body,
        reply: resolve(document, responses["200"]),
        source,
      };
    }),
  );
}

/** The one media type of a body, if there is a body. */
export function mediaOf(payload: Payload | undefined): { type: string; schema: Schema } | undefined {
  const [entry] = Object.entries(payload?.content ?? {});
  return entry && { type: entry[0], schema: entry[1].schema };
}

/** Folds `allOf` and `oneOf` of objects into one object, which requires only what every variant requires. */
export function flatten(document: Document, node: Schema): Schema {
  const { allOf, oneOf, ...own } = resolve(document, node);
  const parts = (allOf ?? oneOf ?? []).map((part) => flatten(document, part));
  if (parts.length === 0 || parts.some((part) => part.type !== "object")) return resolve(document, node);
  const properties: Record<string, Schema> = {};
  for (const [name, property] of parts.flatMap((part) => Object.entries(part.properties ?? {}))) {
    const earlier = properties[name]?.enum;
    properties[name] = earlier && property.enum ? { ...property, enum: [...earlier, ...property.enum] } : property;
  }
  const required = [...new Set(parts.flatMap((part) => part.required ?? []))].filter(
    (name) => allOf || parts.every((part) => part.required?.includes(name)),
  );
  const aliases = Object.assign({}, ...[...parts, own].map((part) => part["x-key-aliases"]));
  return { ...Object.assign({}, ...parts), ...own, required, properties, "x-key-aliases": aliases };
}
