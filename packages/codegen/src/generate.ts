import { stringify } from "yaml";
import { deriveForGenerators } from "./documents/for-generators.js";
import { standAlone } from "./documents/stand-alone.js";
import { deriveStandard } from "./documents/standard.js";
import type { Document } from "./model.js";
import { derivePostman } from "./postman/collection.js";
import { printMethods } from "./typescript/methods.js";
import { printRoutes } from "./typescript/routes.js";
import { printOperationId, printTable } from "./typescript/table.js";
import { printNames, printSchema } from "./typescript/types.js";

const NOTICE = "Generated from openapi/src by `pnpm generate`. Do not edit.";

const yaml = (purpose: string, document: Document): string =>
  `# ${purpose}\n# ${NOTICE}\n${stringify(document, { aliasDuplicateObjects: false, lineWidth: 120, version: "1.1" })}`;

const code = (text: string): string => `// ${NOTICE}\n${text}`;

/** Every generated file, by its path in the repository. */
export async function generate(source: Document): Promise<Record<string, string>> {
  const shipped = standAlone(source);
  return {
    "openapi/aem.yaml": yaml(
      "Strictly standard OpenAPI, for mocks, validators and gateways. Operations that share a route are merged.",
      deriveStandard(shipped),
    ),
    "openapi/aem.codegen.yaml": yaml(
      "For client generators: one operation for each call, open enums as text, and unions flattened.",
      deriveForGenerators(shipped),
    ),
    "openapi/aem.postman.json": `${JSON.stringify(derivePostman(source, NOTICE), null, 2)}\n`,
    "packages/types/src/generated/schema.ts": code(await printSchema(source)),
    "packages/types/src/generated/names.ts": code(printNames(source)),
    "packages/types/src/generated/operation-id.ts": code(printOperationId(source)),
    "packages/types/src/generated/table.ts": code(printTable(source)),
    "packages/client/src/generated/methods.ts": code(printMethods(source)),
    "packages/client/src/generated/routes.ts": code(printRoutes(source)),
  };
}
