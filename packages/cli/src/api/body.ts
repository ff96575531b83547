import { DefinitionError, type ParseOptions, parseDefinition } from "@aem-sdk/definitions";
import { decodeText, type Json, parseJson, toPlain } from "@aem-sdk/definitions/internal";
import type { BodyInfo } from "@aem-sdk/types";

interface Body {
  content: unknown;
  warnings: readonly string[];
}

/** Turns a user's file into what the server gets from a clean one: UTF-8 with LF. */
export function readBody({ file, schema }: BodyInfo, bytes: Uint8Array, options: ParseOptions): Body {
  if (!file) return readJson(bytes, options);
  const withLf = (text: string): string => text.replace(/\r\n?/g, "\n");
  if (schema === "DefinitionFile") {
    const { warnings } = parseDefinition(bytes, options);
    return { content: withLf(decodeText(bytes, options)), warnings };
  }
  const warnings: string[] = [];
  const text = decodeText(bytes, options, (warning) => warnings.push(warning));
  if (!text.trim()) throw new DefinitionError("INVALID_JSON", "The file is empty.");
  return { content: withLf(text), warnings };
}

/** As bytes, since a JavaScript number would turn 9007199254740993 into 9007199254740992. */
function readJson(bytes: Uint8Array, options: ParseOptions): Body {
  const { tree, warnings } = parseJson(bytes, options);
  const isContainer = tree instanceof Map || Array.isArray(tree);
  // The client says what is wrong with any other body.
  return { content: isContainer ? Buffer.from(print(tree)) : toPlain(tree), warnings };
}

function print(node: Json): string {
  if (Array.isArray(node)) return `[${node.map(print).join(",")}]`;
  if (!(node instanceof Map)) return typeof node === "object" && node ? node.source : JSON.stringify(node);
  // The server reads `$type` only as the first key.
  const members = [...node].sort(([a], [b]) => Number(b === "$type") - Number(a === "$type"));
  return `{${members.map(([key, value]) => `${JSON.stringify(key)}:${print(value)}`).join(",")}}`;
}
