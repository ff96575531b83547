import type { Document, MediaType, Operation, OperationObject, Parameter, Payload, Schema } from "../model.js";
import { listOperations, mediaOf, resolve } from "../source.js";
import { actionParameter, describe, withPaths } from "./shared.js";

const NO_RESULT: Schema = {
  type: "object",
  maxProperties: 0,
  description: "The empty reply of an action that has no result.",
};

/**
 * Operations that joined a route after its merged operation was released. Generated clients name a method after the
 * merged id, and number an enum by its order. So these operations stay out of the id, and come last in the route.
 */
const JOINED_LATER = ["cloneTask"];
const joinedLater = ({ id }: Operation): boolean => JOINED_LATER.includes(id);

/** Strictly standard OpenAPI: operations that share a path and method become one, with `action` as an enum. */
export function deriveStandard(document: Document): Document {
  const operations = listOperations(document).sort((a, b) => Number(joinedLater(a)) - Number(joinedLater(b)));
  const paths: Document["paths"] = {};
  for (const { path, method } of operations) {
    const group = operations.filter((other) => other.path === path && other.method === method);
    paths[path] = { ...paths[path], [method]: merge(document, group) };
  }
  const derived = withPaths(document, paths, document.components.schemas);
  // A shared response takes the example of its schema, so that every body shows one.
  const shared: Record<string, Payload> = structuredClone(derived.components.responses ?? {});
  for (const media of Object.values(shared).flatMap((response) => Object.values(response.content ?? {}))) {
    media.example ??= resolve(document, media.schema).example;
  }
  // A gateway's page can have these statuses too, and a validator must let it pass.
  for (const response of [shared.Denied, shared.Refused])
    Object.assign(response?.content ?? {}, shared.Unexpected?.content);
  return { ...derived, components: { ...derived.components, responses: shared } };
}

function merge(document: Document, group: Operation[]): OperationObject {
  const [first] = group;
  if (!first) throw new Error("A route needs an operation");
  const actions = group.flatMap(({ action }) => action ?? []);
  const action = actions.length > 0 ? [actionParameter(actions, { required: actions.length === group.length })] : [];
  const parameters = [...action, ...mergeParameters(group)];
  const body = mergePayloads(document, group, "body");
  const { "x-aem": _facts, parameters: _parameters, ...source } = first.source;
  return {
    ...source,
    description: describe(first),
    ...(group.length > 1 && {
      operationId: group.flatMap((one) => (joinedLater(one) ? [] : one.id)).join("_or_"),
      summary: group.map(({ source }) => source.summary).join(" / "),
      description: group
        .map((one) => `### ${one.id} (${one.action ? `\`action=${one.action}\`` : "no `action`"})\n\n${describe(one)}`)
        .join("\n\n"),
      "x-codeSamples": group.flatMap(({ id, source }) =>
        (source["x-codeSamples"] ?? []).map((sample) => ({ ...sample, label: `${id} (${sample.label})` })),
      ),
    }),
    "x-aem-operations": Object.fromEntries(group.map(({ id, facts }) => [id, facts])),
    ...(parameters.length > 0 && { parameters }),
    ...(body && { requestBody: { ...body, required: group.every((one) => one.body?.required) } }),
    responses: { ...source.responses, 200: mergePayloads(document, group, "reply") ?? first.reply },
  };
}

function mergeParameters(group: Operation[]): Parameter[] {
  const byName = new Map(group.flatMap(({ parameters }) => parameters).map((one) => [one.name, one]));
  return [...byName.values()].map((parameter) => ({
    ...parameter,
    required: group.every((one) => one.parameters.some(({ name, required }) => name === parameter.name && required)),
  }));
}

/** Each operation's example goes under its own name, so that a mock can be asked for it. */
function mergePayloads(document: Document, group: Operation[], side: "body" | "reply"): Payload | undefined {
  const content: Record<string, MediaType> = {};
  const schemas = new Map<string | undefined, Schema>();
  const descriptions: string[] = [];
  const withoutResult = side === "reply" && group.some(({ reply }) => !reply.content) ? [NO_RESULT] : [];
  for (const operation of group) {
    const media = mediaOf(operation[side]);
    if (operation[side])
      descriptions.push(`${group.length > 1 ? `${operation.id}: ` : ""}${operation[side].description}`);
    if (!media) continue;
    schemas.set(media.schema.$ref, media.schema);
    const forms = [...schemas.values(), ...withoutResult];
    content[media.type] = {
      schema: forms.length > 1 ? { anyOf: forms } : media.schema,
      examples: {
        ...content[media.type]?.examples,
        [operation.id]: { value: resolve(document, media.schema).example },
      },
    };
  }
  // An empty body is no JSON, so a validating proxy needs another media type to accept it.
  if (withoutResult.length > 0)
    content["text/plain"] = { schema: { type: "string", enum: [""] }, examples: { empty: { value: "" } } };
  return schemas.size > 0 ? { description: descriptions.join("\n\n"), content } : undefined;
}
