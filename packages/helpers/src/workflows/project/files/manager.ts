import { AemError } from "@aem-sdk/client";
import type { Connection } from "../../../connection/options.js";
import { managerOf } from "../../../storage/format.js";

/** People write a manager as a host, or paste its address from the browser. */
const plain = (manager: string): string =>
  manager
    .toLowerCase()
    .replace(/^\w+:\/\/|(\/attunityenterprisemanager)?(\/api\/v1)?\/*$/g, "")
    .replace(/:443(?=\/|$)/, "");

export function isManager(aem: Connection, manager: string): boolean {
  // A simulator's port is chance, so its host alone also names it.
  const names = [managerOf(aem), aem.url, ...(aem.simulated ? [new URL(aem.url).hostname] : [])];
  return names.some((name) => plain(name) === plain(manager));
}

/** Refuses any manager but the one that the environment names. The name is never used to connect. */
export function checkProjectManager(aem: Connection, { manager }: { manager: string | undefined }): void {
  if (manager === undefined || isManager(aem, manager)) return;
  throw new AemError(
    `This environment is for the manager ${manager}, but the connection goes to ${managerOf(aem)}. Connect to ${manager}, or choose another environment.`,
    { code: "WRONG_MANAGER" },
  );
}
