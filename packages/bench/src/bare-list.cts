// The requests of `aem tasks list`, with nothing but Node. It is CommonJS, which starts faster than a module.
import fs = require("node:fs");
import https = require("node:https");

const SESSION = "enterprisemanager.apisessionid";
const { AEM_URL, AEM_USERNAME, AEM_PASSWORD, AEM_CA_FILE = "" } = process.env;
const agent = new https.Agent({ keepAlive: true, ca: fs.readFileSync(AEM_CA_FILE) });

function get(path: string, headers: Record<string, string>): Promise<{ session: string; body: string }> {
  return new Promise((resolve, reject) => {
    https
      .get(`${AEM_URL}/api/v1${path}`, { agent, headers }, (response) => {
        if (response.statusCode !== 200) reject(new Error(`${path} gave status ${response.statusCode}.`));
        let body = "";
        response.setEncoding("utf8").on("data", (text: string) => {
          body += text;
        });
        response.on("end", () => resolve({ session: String(response.headers[SESSION]), body }));
      })
      .on("error", reject);
  });
}

async function listTasks(): Promise<void> {
  const { session } = await get("/login", { authorization: `Basic ${btoa(`${AEM_USERNAME}:${AEM_PASSWORD}`)}` });
  const headers = { [SESSION]: session };
  const { serverList }: { serverList: { name: string }[] } = JSON.parse((await get("/servers", headers)).body);
  const rows = await Promise.all(
    serverList.map(async ({ name: server }) => {
      const { body } = await get(`/servers/${encodeURIComponent(server)}/tasks`, headers);
      const { taskList }: { taskList: { name: string; state: string }[] } = JSON.parse(body);
      return taskList.map(({ name, state }) => `${server}\t${name}\t${state}\n`);
    }),
  );
  process.stdout.write(rows.flat().join(""));
  await get("/logout", headers);
  agent.destroy();
}

void listTasks();
