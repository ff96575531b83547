// The test copies this file beside the client that hey-api made.
import { client } from "./client/client.gen";
import { exportTask, importTask, login } from "./client/sdk.gen";
import type { ExportAllResponses, ExportAuditTrailResponses, ExportTaskResponses } from "./client/types.gen";

// The client returns parsed JSON by default, and text or a Blob with `parseAs`. The types must allow all three.
type Returned = Record<string, unknown> | unknown[] | string | Blob;
export const asTask = (file: Returned): ExportTaskResponses[200] => file;
export const asServer = (file: Returned): ExportAllResponses[200] => file;
export const asAuditTrail = (file: Returned): ExportAuditTrailResponses[200] => file;

export async function roundTrip(manager: { url: string; username: string; password: string }, definition: string) {
  client.setConfig({ baseUrl: `${manager.url}/api/v1`, throwOnError: true });
  const { response } = await login({ auth: `${manager.username}:${manager.password}` });
  client.setConfig({ auth: response.headers.get("EnterpriseManager.APISessionID") ?? "" });

  await importTask({
    path: { server: "prod-1", task_to_import: "nightly" },
    query: { action: "import" },
    body: {},
    bodySerializer: () => definition,
  });
  const task = { path: { server: "prod-1", task_to_export: "nightly" }, query: { action: "export" } } as const;
  return { parsed: (await exportTask(task)).data, text: (await exportTask({ ...task, parseAs: "text" })).data };
}
