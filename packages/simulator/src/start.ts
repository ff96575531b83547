import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import type { Socket } from "node:net";
import { readBehaviours } from "./behaviours.js";
import { createCertificate } from "./certificate.js";
import { createClock, createWaits } from "./clock.js";
import { createControls } from "./controls.js";
import { CONSOLE_PATH } from "./http/route.js";
import { Accounts, userOf } from "./model/accounts.js";
import { Estate } from "./model/estate.js";
import { checkAmounts, checkName, type SimulatorOptions } from "./options.js";
import { createControlListener, isControlRequest } from "./remote/listener.js";
import { chooseSeed } from "./seed/estates.js";
import { createListener } from "./serve.js";
import type { Simulator } from "./simulator.js";
import { Traffic } from "./traffic.js";

const NEWEST_RELEASE = "2026.5";

/**
 * Starts a stand-in for Enterprise Manager on loopback.
 *
 * @example
 * await using sim = await startSimulator();
 * await using aem = await connect({ url: sim.url, username: sim.username, password: sim.password, tls: { ca: sim.ca } });
 * sim.failTask({ server: "prod-1", task: "orders" });
 */
export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const {
    port = 0,
    servers,
    tasksPerServer,
    tablesPerTask,
    release = NEWEST_RELEASE,
    // The other users of this machine must not read your definitions with a password that everybody knows.
    password = options.from ? randomBytes(12).toString("hex") : "Sim-Pa55word",
  } = options;
  const {
    latencyMs = 0,
    stateLagMs = 0,
    stopDelayMs = 0,
    startDelayMs = 0,
    importDelayMs = 0,
    loadMs = 1500,
  } = options;
  const timing = { latencyMs, stateLagMs, stopDelayMs, startDelayMs, importDelayMs, loadMs };
  checkAmounts({ port, servers, tasksPerServer, tablesPerTask, ...timing });
  checkName(options.name);
  const behaviours = readBehaviours(options.behaviours ?? {});
  const seed = chooseSeed(options);
  const accounts = new Accounts(password);
  const frozen = options.frozenClock ?? false;
  const { clock, rewind } = createClock({ frozen });
  const waits = createWaits(clock, { frozen });
  const estate = new Estate(clock, waits.wait, { ...timing }, release, accounts);
  const traffic = new Traffic();
  const reset = (): void => {
    waits.abort();
    rewind();
    traffic.clear();
    estate.clear();
    seed(estate);
    Object.assign(estate.behaviours, behaviours);
    Object.assign(estate.timing, timing);
    accounts.password = password;
  };
  reset();

  const certificate = options.http ? undefined : await createCertificate();
  const server = certificate ? createHttpsServer(certificate) : createHttpServer();
  // Node's own 5 s would close connections just as a polling client reuses them.
  server.keepAliveTimeout = 120_000;
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = server.address();

  const closed = new Promise<void>((resolve) => server.once("close", resolve));
  const close = (): Promise<void> => {
    waits.abort();
    server.close();
    for (const socket of sockets) socket.destroy();
    return closed;
  };
  const users = {
    Admin: userOf("Admin").name,
    Designer: userOf("Designer").name,
    Operator: userOf("Operator").name,
    Viewer: userOf("Viewer").name,
  };
  const sim: Simulator = {
    url: `${certificate ? "https" : "http"}://127.0.0.1:${typeof address === "object" ? address?.port : port}${CONSOLE_PATH}`,
    username: users.Admin,
    get password() {
      return accounts.password;
    },
    ca: certificate?.cert ?? "",
    fingerprint: certificate?.fingerprint ?? "",
    users,
    tokens: { token: accounts.token, jwt: accounts.jwt },
    ...createControls(estate, traffic),
    reset,
    close,
    closed,
    [Symbol.asyncDispose]: close,
  };
  const api = createListener(estate, traffic, options);
  const controls = createControlListener(sim, { firstPassword: password, name: options.name });
  server.on("request", (request, response) => (isControlRequest(request) ? controls : api)(request, response));
  return sim;
}
