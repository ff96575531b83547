import type { Rule } from "../rule.js";
import { appendOnReload } from "./append-on-reload.js";
import { brokenReference } from "./broken-reference.js";
import { clearTextSecret } from "./clear-text-secret.js";
import { debugLogging } from "./debug-logging.js";
import { duplicateTable } from "./duplicate-table.js";
import { garbledText } from "./garbled-text.js";
import { ignoredErrors } from "./ignored-errors.js";
import { noTables } from "./no-tables.js";
import { noVersion } from "./no-version.js";
import { parallelApplyPolicy } from "./parallel-apply-policy.js";
import { sharedTargetTable } from "./shared-target-table.js";
import { stagingWithoutReaders } from "./staging-without-readers.js";
import { taskName } from "./task-name.js";
import { unusedEndpoint } from "./unused-endpoint.js";

/** Errors first, and notes last. */
export const LINT_RULES: readonly Rule[] = [
  brokenReference,
  duplicateTable,
  clearTextSecret,
  sharedTargetTable,
  debugLogging,
  ignoredErrors,
  parallelApplyPolicy,
  taskName,
  garbledText,
  noVersion,
  noTables,
  unusedEndpoint,
  stagingWithoutReaders,
  appendOnReload,
];
