import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const file = (name) => fileURLToPath(new URL(`../../../../openapi/${name}`, import.meta.url));

export const document = JSON.parse(readFileSync(file("aem.json"), "utf8"));

/** Starts `prism mock` or `prism proxy` on a free port, and waits until it listens. */
export async function startPrism(mode, ...upstream) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const prism = createRequire(import.meta.url).resolve("@stoplight/prism-cli/dist/index.js");
  const args = [prism, mode, file("aem.yaml"), ...upstream, "--errors", "-h", "127.0.0.1", "-p", `${port}`];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  await new Promise((resolve, reject) => {
    createInterface(child.stdout).on("line", (line) => line.includes("Prism is listening") && resolve(line));
    child.on("exit", () => reject(new Error("Prism ended before it listened")));
  });
  const url = `http://127.0.0.1:${port}`;
  // Prism serves the paths without their base.
  const fetchFor = (headers) => async (request) =>
    fetch(request.url.replace("/attunityenterprisemanager/api/v1", ""), {
      method: request.method,
      headers: { ...Object.fromEntries(request.headers), ...headers },
      body: request.body && (await request.arrayBuffer()),
    });
  return { url, fetchFor, stop: () => child.kill() };
}

/** An operation's arguments, from the document's examples. */
export function exampleArgs({ id, parameters, body }) {
  if (id === "login") return { username: "CORP\\svc-aem", password: "secret" };
  const args = Object.fromEntries(parameters.map(({ name, example }) => [name, example]));
  const example = body && document.components.schemas[body.schema].example;
  return { ...args, body: body?.file && typeof example !== "string" ? JSON.stringify(example) : example };
}
