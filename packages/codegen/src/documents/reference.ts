import type { Document } from "../model.js";
import { listOperations } from "../source.js";
import { curlSample, typescriptSample } from "./samples.js";
import { describe } from "./shared.js";
import { standAlone } from "./stand-alone.js";

export { curlSample, typescriptSample };

/** The source as people should read it: each operation with its facts, and samples made from its examples. */
export function deriveReference(source: Document): Document {
  const document = standAlone(source);
  const paths: Document["paths"] = {};
  for (const operation of listOperations(document)) {
    // Redoc's sample panel shows curl alone, so the TypeScript goes into the text.
    const description = `${describe(operation)}\n\n\`\`\`typescript\n${typescriptSample(document, operation)}\n\`\`\``;
    const samples = [{ lang: "curl", source: curlSample(document, operation) }];
    paths[operation.key] = {
      ...paths[operation.key],
      [operation.method]: { ...operation.source, description, "x-codeSamples": samples },
    };
  }
  return { ...document, paths };
}
