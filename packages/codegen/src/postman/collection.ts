import { readFileSync } from "node:fs";
import { describe } from "../documents/shared.js";
import type { Document, Operation, Parameter, Schema } from "../model.js";
import { listOperations, mediaOf, refName, resolve, root } from "../source.js";
import { BODY_VARIABLES, DEFINITION_VARIABLES, OWN_VARIABLES, VARIABLES } from "./variables.js";

const INTRODUCTION = `Set \`baseUrl\`, \`username\` and \`password\` in an environment. The collection logs in for you.

**The collection skips every request that changes something**, so "Run collection" only reads. To send a change, check its
variables and its body. Then set the variable \`allowChanges\` to the name of the request, such as \`stopTask\`. The
permission counts once.

The collection is not affiliated with Qlik, and it has not been run against a real Enterprise Manager.`;

/** These come last in their folder. Each needs an earlier request, or takes away what that request needs. */
const LAST_IN_FOLDER = ["runTask", "deleteTask", "reloadTable", "putTaskTableSelection"];

/** A collection in Postman's format 2.1, with one request for each operation. */
export function derivePostman(document: Document, notice: string): object {
  const place = ({ id }: Operation): number => LAST_IN_FOLDER.indexOf(id);
  const operations = listOperations(document).sort((a, b) => place(a) - place(b));
  const itemsOf = (tag: string): object[] =>
    operations.filter(({ source }) => source.tags.includes(tag)).map((operation) => item(document, operation));
  const [login, logout] = itemsOf("Sessions");
  const folders = document.tags
    .filter(({ name }) => name !== "Sessions")
    .map(({ name, description }) => ({ name, description, item: itemsOf(name) }));
  return {
    info: {
      name: document.info.title,
      description: `${INTRODUCTION}\n\n${notice}`,
      schema: "https://schema.getpostman.com/json/collection/v2.1.0/collection.json",
    },
    // A redirect would carry the session header to another host.
    protocolProfileBehavior: { followRedirects: false },
    event: [script("prerequest", "before-request.js"), script("test", "after-response.js")],
    variable: Object.entries(VARIABLES).map(([key, [value, description]]) => ({ key, value, description })),
    item: [login, ...folders, logout],
  };
}

function script(listen: string, file: string): object {
  const exec = readFileSync(`${root}openapi/src/postman/${file}`, "utf8").trimEnd().split("\n");
  return { listen, script: { type: "text/javascript", exec } };
}

function item(document: Document, operation: Operation): object {
  const { id, method, source, facts } = operation;
  const media = mediaOf(operation.body);
  const warning = facts.effect === "read" ? "" : ` This request is sent only if \`allowChanges\` holds \`${id}\`.`;
  const basic = ["username", "password"].map((key) => ({ key, value: `{{${key}}}`, type: "string" }));
  return {
    name: id,
    request: {
      method: method.toUpperCase(),
      description: `**${source.summary}.**${warning}\n\n${describe(operation)}`,
      ...(id === "login" && { auth: { type: "basic", basic } }),
      header: media ? [{ key: "Content-Type", value: media.type }] : [],
      url: urlOf(operation),
      ...(media && { body: bodyOf(document, media.schema.$ref ?? "") }),
    },
  };
}

function urlOf({ id, path: template, action, parameters }: Operation): object {
  const path = template.replace(/\{(\w+)\}/g, (_match, name: string) => `{{${OWN_VARIABLES[id]?.[name] ?? name}}}`);
  const query = [
    ...(action ? [{ key: "action", value: action, disabled: undefined }] : []),
    ...parameters.filter((one) => one.in === "query").map(queryParameter),
  ];
  const search = query.flatMap(({ key, value, disabled }) => (disabled ? [] : `${key}=${value}`)).join("&");
  return {
    raw: `{{baseUrl}}${path}${search && `?${search}`}`,
    host: ["{{baseUrl}}"],
    path: path.slice(1).split("/"),
    ...(query.length > 0 && { query }),
  };
}

function queryParameter(parameter: Parameter): { key: string; value: string; description: string; disabled?: true } {
  const { name, required, schema, example, description, "x-sdk-name": variable = name } = parameter;
  const hasVariable = variable in VARIABLES;
  if (required && !hasVariable) throw new Error(`postman/variables.ts needs a variable for ${variable}`);
  const isFilter = !required && schema.type === "string";
  const value = hasVariable ? `{{${variable}}}` : String(example);
  return { key: name, value, description, ...(isFilter && { disabled: true }) };
}

function bodyOf(document: Document, $ref: string): object {
  const { example } = resolve<Schema>(document, { $ref });
  if (typeof example === "string") return { mode: "raw", raw: example };
  const schema = refName($ref);
  const withVariable = (key: string, value: unknown): unknown => {
    const isName = schema === "DefinitionFile" && typeof value === "string";
    const variable = isName ? DEFINITION_VARIABLES[value] : BODY_VARIABLES[schema]?.[key];
    return variable ? `{{${variable}}}` : value;
  };
  return { mode: "raw", raw: JSON.stringify(example, withVariable, 2), options: { raw: { language: "json" } } };
}
