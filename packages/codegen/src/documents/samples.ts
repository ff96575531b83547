import type { CodeSample, Document, Operation } from "../model.js";
import { mediaOf, resolve } from "../source.js";

/** Samples that a reader can copy with nothing but the document at hand. */
export function codeSamples(document: Document, operation: Operation): CodeSample[] {
  const call = typescriptSample(document, operation);
  const typescript = [
    ...(call.includes("readFile(") ? ['import { readFile } from "node:fs/promises";'] : []),
    'import { connect } from "@aem-sdk/helpers";',
    "",
    'const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;',
    "const aem = await connect({ url, username, password });",
    ...(operation.id === "login" ? [] : [call]),
    "await aem.close();",
  ];
  return [
    { lang: "Shell", label: "curl", source: curlSample(document, operation) },
    { lang: "TypeScript", label: "TypeScript", source: typescript.join("\n") },
  ];
}

function bodyOf(
  document: Document,
  { body }: Operation,
): { type: string; file?: string; example: unknown } | undefined {
  const media = mediaOf(body);
  if (!media) return undefined;
  const schema = resolve(document, media.schema);
  const file = media.type === "text/plain" ? "license.txt" : "definition.json";
  return { type: media.type, example: schema.example, file: schema["x-file"] ? file : undefined };
}

/** One call of the method. `receiver` names the variable that holds the connection or the client. */
export function typescriptSample(document: Document, operation: Operation, receiver = "aem"): string {
  const { id, parameters, reply } = operation;
  if (id === "login") return 'const aem = await connect({ url: "em.example.test", username, password });';
  const body = bodyOf(document, operation);
  const fields = parameters.map((one) => `${one["x-sdk-name"]}: ${JSON.stringify(one.example)}`);
  if (body)
    fields.push(
      `body: ${body.file ? `await readFile("${body.file}")` : JSON.stringify(body.example, null, 2).replaceAll("\n", "\n  ")}`,
    );
  const args = fields.length > 0 ? `{\n${fields.map((field) => `  ${field},\n`).join("")}}` : "";
  return `${reply.content ? "const result = " : ""}await ${receiver}.${id}(${args});`;
}

export function curlSample(document: Document, operation: Operation): string {
  const { id, method, action, parameters } = operation;
  const encoded = (example: unknown): string => encodeURIComponent(String(example));
  const path = operation.path.replace(/\{(\w+)\}/g, (_match, name) =>
    encoded(parameters.find((one) => one.name === name)?.example),
  );
  const query = [
    ...(action ? [`action=${action}`] : []),
    ...parameters.filter((one) => one.in === "query").map((one) => `${one.name}=${encoded(one.example)}`),
  ];
  const body = bodyOf(document, operation);
  const lines = [
    `curl --http1.1 ${method === "get" ? "" : `-X ${method.toUpperCase()} `}"$AEM_URL/api/v1${path}${query.length > 0 ? `?${query.join("&")}` : ""}"`,
  ];
  // curl asks for the password, and reads the session header from a file, so that neither shows among its arguments.
  if (id === "login") lines.push('-u "$AEM_USERNAME" -D - -o /dev/null | grep -i APISessionID > session.txt');
  else lines.push("-H @session.txt");
  if (body)
    lines.push(
      `-H "Content-Type: ${body.type}"`,
      `--data-binary ${body.file ? `@${body.file}` : `'${JSON.stringify(body.example)}'`}`,
    );
  else if (method !== "get") lines.push('-H "Content-Length: 0"');
  return lines.join(" \\\n  ");
}
