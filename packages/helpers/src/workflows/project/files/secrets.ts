// In a loaded project each secret is a `SecretReference`. This file reads them, and puts values in their places.
import { AemError } from "@aem-sdk/client";
import type { Definition } from "@aem-sdk/definitions";
import {
  BODY,
  clearTextIn,
  clone,
  fromTree,
  type Json,
  type JsonObject,
  type KeyPath,
  objectsAt,
  replaceSecrets,
  Secret,
  SecretReference,
  textAt,
  treeOf,
  variableOf,
} from "@aem-sdk/definitions/internal";

const SECRET_VARIABLE = /^AEM_SECRET_\w+$/;

const BAD_VARIABLE =
  'A secret must be { "secret": "AEM_SECRET_<NAME>" }, with only letters, digits and _ in the name. A project reads no other variable.';

/** Why a project cannot hold a value: it is a secret, it is ciphertext or a placeholder, or it names the wrong variable. */
export type SecretFault = "clear-text" | "stand-in" | "bad-reference";

export type ReportSecret = (message: string, at: KeyPath, fault: SecretFault) => void;

/** Turns each `{ "secret": ... }` of a file into a `SecretReference`, and reports each secret that the file holds. */
export function takeReferences(tree: JsonObject, where: { inEndpoint: boolean }, report: ReportSecret): void {
  let clearText: Set<string> | undefined;
  replaceSecrets(tree, where, (value, path) => {
    const variable = variableOf(value);
    if (variable !== undefined && SECRET_VARIABLE.test(variable)) return new SecretReference(variable);
    const key = path.findLast((step) => typeof step === "string");
    const advice = 'Write { "secret": "AEM_SECRET_<NAME>" } in its place, and put the value into that variable.';
    const isBadReference = variable !== undefined || key === "secret";
    clearText ??= new Set(clearTextIn(tree, where).map((one) => JSON.stringify(one)));
    const otherFault = isBadReference ? "bad-reference" : "stand-in";
    report(
      isBadReference ? BAD_VARIABLE : `"${key}" holds a secret or ciphertext, which must stay out of git. ${advice}`,
      [...path],
      clearText.has(JSON.stringify(path)) ? "clear-text" : otherFault,
    );
    return undefined;
  });
}

export interface SecretUse {
  subject: "task" | "endpoint" | "job";
  /** The task's, endpoint's or job's name. */
  name: string;
  /** From that task, endpoint or job to the secret, such as `["db_settings", "password"]`. */
  path: KeyPath;
  variable: string;
}

function visitReferences(tree: JsonObject, replace: (use: SecretUse) => Json | undefined): void {
  const visit = (subject: SecretUse["subject"], list: string[], ...nameAt: string[]): void => {
    for (const part of objectsAt(tree, BODY, ...list))
      replaceSecrets(part, { inEndpoint: subject === "endpoint" }, (value, path) => {
        const variable = variableOf(value);
        return variable && replace({ subject, name: textAt(part, ...nameAt) ?? "", path: [...path], variable });
      });
  };
  visit("task", ["tasks"], "task", "name");
  visit("endpoint", ["databases"], "name");
  visit("job", ["scheduler", "jobs"], "name");
}

/** A copy in which each reference is what `replace` gives for it. With `undefined`, the reference stays. */
export function replaceReferences(definition: Definition, replace: (use: SecretUse) => Json | undefined): Definition {
  const tree = clone(treeOf(definition));
  visitReferences(tree, replace);
  return fromTree(tree, definition);
}

/** A copy with its secrets filled in from `variables`. It fails with `MISSING_SECRET`, and names all that are not set. */
export function fillSecrets(definition: Definition, variables: Record<string, string | undefined>): Definition {
  const missing = new Set<string>();
  const filled = replaceReferences(definition, (use) => {
    const text = SECRET_VARIABLE.test(use.variable) ? variables[use.variable] : undefined;
    if (text) return new Secret(text);
    missing.add(`${use.variable} (${use.subject} ${use.name})`);
    return undefined;
  });
  if (missing.size === 0) return filled;
  throw new AemError(`Set these variables to the secrets that must be sent: ${[...missing].join(", ")}.`, {
    code: "MISSING_SECRET",
  });
}
