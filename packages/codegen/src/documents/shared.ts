import type { Document, Operation, Parameter, Schema } from "../model.js";
import { refName } from "../source.js";

export function actionParameter(actions: string[], { required } = { required: true }): Parameter {
  const schema = { type: "string", enum: actions };
  const description = "Selects which operation the server carries out on this path.";
  return { name: "action", in: "query", required, description, schema, example: actions[0] };
}

/** An operation's description, followed by the facts that a reader of plain OpenAPI would not see. */
export function describe({ source, facts }: Operation): string {
  const levels: Record<string, string> = {
    manager: "Enterprise Manager",
    servers: "All Servers",
    tasks: "All Tasks",
    endpoints: "All Endpoints",
  };
  const roles = Object.entries(facts.roles).map(([level, role]) => `${role} on ${levels[level] ?? `the ${level}`}`);
  return [
    `${source.description}\n`,
    `- **Role:** ${roles.join(", ") || "not documented"}`,
    `- **Errors:** ${[...facts.errors.map((code) => `\`${code}\``), "the general errors of any call, such as `INVALID_SESSION_ID`"].join(", ")}`,
    `- **First release:** ${facts.since}${facts.replicateOnly ? ", for Replicate only" : ""}`,
    `- **Evidence:** ${facts.evidence}`,
    `- **Safe to send twice:** ${facts.safeToRepeat ? "yes" : "no"}`,
  ].join("\n");
}

/** NSwag gives this extension another form, and fails on Redoc's. So the meanings move into the description. */
function withoutEnumDescriptions({ "x-enumDescriptions": meanings, ...schema }: Schema): Schema {
  const lines = Object.entries(meanings ?? {}).map(([value, meaning]) => `- \`${value}\`: ${meaning}`);
  return meanings ? { ...schema, description: `${schema.description}\n\n${lines.join("\n")}` } : schema;
}

/** Gives the document new paths, and keeps only the components that they reach. */
export function withPaths(document: Document, paths: Document["paths"], schemas: Record<string, Schema>): Document {
  const reached = new Set<string>();
  const visit = (node: unknown): void => {
    for (const [, ref = ""] of JSON.stringify(node).matchAll(/"\$ref":"([^"]+)"/g)) {
      if (reached.has(ref)) continue;
      reached.add(ref);
      visit(Reflect.get(all, ref.split("/")[2] ?? "")[refName(ref)]);
    }
  };
  const plain = Object.entries(schemas).map(([name, schema]) => [name, withoutEnumDescriptions(schema)]);
  const all = { ...document.components, schemas: Object.fromEntries(plain) };
  visit(paths);
  const used = Object.entries(all).flatMap(([section, members]) => {
    const kept = Object.entries(members ?? {}).filter(([name]) => reached.has(`#/components/${section}/${name}`));
    return kept.length > 0 ? [[section, Object.fromEntries(kept)]] : [];
  });
  return { ...document, paths, components: { ...Object.fromEntries(used), securitySchemes: all.securitySchemes } };
}
