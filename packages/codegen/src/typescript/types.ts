import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";
import type { Document, Schema } from "../model.js";
import { comment, json } from "../print.js";
import { refName } from "../source.js";

const knownValues = (schema: Schema): string[] => schema.enum ?? Object.keys(schema["x-enumDescriptions"] ?? {});

/** `paths`, `components` and `operations`, from openapi-typescript. */
export async function printSchema(document: Document): Promise<string> {
  // Examples belong in the reference; here they would bury the descriptions.
  const text = JSON.stringify(document, (key, value) => {
    if (key === "example") return undefined;
    // The default response would turn the `error` of the raw client into a union, and `error.error_code` would not compile.
    return key === "responses" ? { ...value, default: undefined } : value;
  });
  const nodes = await openapiTS(text, {
    defaultNonNullable: false,
    transform(_schema, { path = "" }) {
      const schema = path.split("/").length === 4 ? document.components.schemas[refName(path)] : undefined;
      if (!schema?.["x-open"]) return undefined;
      // `string & {}` admits a new value and keeps the editor's completion of the known ones.
      return ts.factory.createTypeReferenceNode([...knownValues(schema).map(json), "(string & {})"].join(" | "));
    },
  });
  return astToString(nodes);
}

/** A readable name for each schema that a caller meets, and each enum as a value. */
export function printNames(document: Document): string {
  const { schemas } = document.components;
  const mixins = Object.values(schemas).flatMap((schema) => schema.allOf?.map(({ $ref = "" }) => refName($ref)) ?? []);
  const names = Object.entries(schemas)
    .filter(([name, schema]) => !schema["x-file"] && !mixins.includes(name))
    .map(([name, schema]) => {
      const type = `${comment(schema.description)}export type ${name} = components["schemas"]["${name}"];\n`;
      const members = knownValues(schema).map(
        (value) => `${comment(schema["x-enumDescriptions"]?.[value], "  ")}  ${value}: ${json(value)},\n`,
      );
      return members.length > 0 ? `${type}export const ${name} = {\n${members.join("")}} as const;\n` : type;
    });
  return `import type { components } from "./schema.js";\n\n${names.join("\n")}`;
}
