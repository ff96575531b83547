import { get } from "node:https";
import { text } from "node:stream/consumers";
import { connect, snapshot } from "@aem-sdk/helpers";
import { Agent, fetch, request } from "undici";
import { inProcess, type Manager, print, sideBySide, withSimulator } from "./measure.js";

const HEADER = "enterprisemanager.apisessionid";
const estate = (tasksPerServer: number): string => `--servers 20 --tasks-per-server ${tasksPerServer} --latency 20ms`;

/** One request on a TLS connection of its own. */
function alone(
  { url, tls }: Manager,
  path: string,
  headers: Record<string, string>,
): Promise<{ session: string; body: string }> {
  return new Promise((resolve, reject) => {
    get(`${url}/api/v1${path}`, { ...tls, agent: false, headers }, async (response) => {
      resolve({ session: String(response.headers[HEADER]), body: await text(response) });
    }).on("error", reject);
  });
}

async function sessionHeader(manager: Manager): Promise<Record<string, string>> {
  const { session } = await alone(manager, "/login", {
    authorization: `Basic ${btoa(`${manager.username}:${manager.password}`)}`,
  });
  return { [HEADER]: session };
}

export function oneCall(): Promise<void> {
  return withSimulator("", async (manager) => {
    const [aem, headers, dispatcher] = [
      await connect(manager),
      await sessionHeader(manager),
      new Agent({ connect: manager.tls }),
    ];
    const url = `${manager.url}/api/v1/servers/prod-1/tasks/orders`;
    const batch = (call: () => Promise<unknown>) => async (): Promise<void> => {
      for (let index = 0; index < 500; index++) await call();
    };
    const [ours, bare] = await sideBySide(
      11,
      batch(() => aem.getTaskDetails({ server: "prod-1", task: "orders" })),
      batch(async () => JSON.parse(await (await fetch(url, { headers, dispatcher })).text())),
    );
    print(
      "One call, against undici's `fetch`",
      `${Math.round(ours * 2)} and ${Math.round(bare * 2)} µs`,
      ours / bare,
      "at most 1.15",
      ours / bare <= 1.15,
    );
    await Promise.all([aem.close(), dispatcher.close()]);
  });
}

export function againstFloor(): Promise<void> {
  return withSimulator(estate(100), async (manager) => {
    let requests = 0;
    const aem = await connect({ ...manager, concurrency: 16, onEvent: () => requests++ });
    const { tasks } = await snapshot(aem);
    const [count, headers, dispatcher] = [requests, await sessionHeader(manager), new Agent({ connect: manager.tls })];
    const url = `${manager.url}/api/v1/servers/${tasks[0]?.server}/tasks/${tasks[0]?.task}`;
    const bareLoop = (): Promise<unknown> => {
      let left = count;
      const worker = async (): Promise<void> => {
        while (left-- > 0) await (await request(url, { headers, dispatcher })).body.json();
      };
      return Promise.all(Array.from({ length: 16 }, worker));
    };
    const [ms, bare] = await sideBySide(5, () => snapshot(aem), bareLoop);
    const floor = (count * 20) / 16;
    print(
      "`snapshot` of 2,000 tasks, against the floor",
      `${Math.round(ms)} and ${Math.round(floor)} ms`,
      ms / floor,
      "at most 1.1",
      ms / floor <= 1.1,
    );
    print(
      "The same, against as many bare undici requests",
      `${Math.round(ms)} and ${Math.round(bare)} ms`,
      ms / bare,
      "at most 1.1",
      ms / bare <= 1.1,
    );
    await Promise.all([aem.close(), dispatcher.close()]);
  });
}

export function againstSerial(): Promise<void> {
  return withSimulator(estate(10), async (manager) => {
    const [aem, headers] = [await connect({ ...manager, concurrency: 16 }), await sessionHeader(manager)];
    const read = async (path: string): Promise<Record<string, { name: string }[]>> =>
      JSON.parse((await alone(manager, path, headers)).body);
    const serially = async (): Promise<void> => {
      for (const server of (await read("/servers")).serverList ?? []) {
        await read(`/servers/${server.name}`);
        for (const task of (await read(`/servers/${server.name}/tasks`)).taskList ?? [])
          await read(`/servers/${server.name}/tasks/${task.name}`);
      }
    };
    const [ours, serial] = await sideBySide(3, () => snapshot(aem), serially);
    print(
      "A new connection for each call, against `snapshot`, 200 tasks",
      `${Math.round(serial)} and ${Math.round(ours)} ms`,
      serial / ours,
      "at least 12",
      serial / ours >= 12,
    );
    await aem.close();
  });
}

export async function atScale(): Promise<void> {
  const run = (tasks: number): ReturnType<typeof inProcess> =>
    withSimulator(estate(tasks), (manager) => inProcess("snapshot", JSON.stringify(manager)));
  const [small, large] = [await run(100), await run(1000)];
  print(
    "`snapshot` of 20,000 tasks, against 2,000",
    `${Math.round(large.ms)} and ${Math.round(small.ms)} ms`,
    large.ms / small.ms,
    "at most 11",
    large.ms / small.ms <= 11,
  );
  print(
    "Its peak memory, against 300 MB",
    `${Math.round(large.peakMb)} MB`,
    large.peakMb / 300,
    "under 1",
    large.peakMb < 300,
  );
}
