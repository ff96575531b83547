import { join } from "node:path";
import { formatDefinition } from "@aem-sdk/definitions";
import {
  BODY,
  extract,
  objectsAt,
  replaceSecrets,
  SecretReference,
  textAt,
  treeOf,
} from "@aem-sdk/definitions/internal";
import { exportServer } from "../../../change/live.js";
import type { Connection } from "../../../connection/options.js";
import { chooseServers, productOf } from "../../../estate/list.js";
import type { Selector } from "../../../estate/selector.js";
import { readIfThere, writeWhole } from "../../../storage/files.js";
import { printJson } from "../../../storage/format.js";
import { outcome, type Report, reportWithGaps } from "../../../work/bulk.js";
import type { ProjectSource } from "./load.js";

/**
 * Creates or updates a project's files from the servers.
 *
 * @example
 * const { ok, outcomes } = await pullProject(aem, { dir: "estate" });
 */
export async function pullProject(aem: Connection, { dir, servers }: ProjectSource & Selector): Promise<Report> {
  const { asked, ...gaps } = await chooseServers(aem, servers, { strict: true });
  if (!(await readIfThere(join(dir, "aem.json"))))
    await writeWhole(join(dir, "aem.json"), printJson({ format: "aem-project", version: 1 }));
  const outcomes = [];
  for (const { server } of asked.filter(({ info }) => productOf(info) === "Replicate")) {
    const whole = await exportServer(aem, server, undefined);
    treeOf(whole).delete("description");
    for (const endpoint of objectsAt(treeOf(whole), BODY, "databases"))
      replaceSecrets(endpoint, { inEndpoint: true }, (_, path) => {
        const name = `${server}_${textAt(endpoint, "name")}_${path.at(-1)}`;
        return new SecretReference(`AEM_SECRET_${name.toUpperCase().replace(/\W+/g, "_")}`);
      });
    const write = (path: string, parts: Parameters<typeof extract>[1]): Promise<void> =>
      writeWhole(join(dir, "servers", server, `${path}.json`), formatDefinition(extract(whole, parts)));
    for (const { name } of whole.tasks) await write(`tasks/${name}`, { tasks: [name] });
    for (const { name } of whole.endpoints) await write(`endpoints/${name}`, { endpoints: [name] });
    await write("schedules", { sections: ["scheduler"] });
    outcomes.push(outcome({ server }, "done", "pulled"));
  }
  return reportWithGaps(outcomes, gaps, {});
}
