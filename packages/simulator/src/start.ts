/// <reference lib="esnext.disposable" preserve="true" />
import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import type { Socket } from "node:net";
import type { Role } from "@aem-sdk/types";
import { readBehaviours } from "./behaviours.js";
import { createCertificate } from "./certificate.js";
import { createClock, createWait } from "./clock.js";
import { type Controls, createControls, Traffic } from "./controls.js";
import { CONSOLE_PATH } from "./http/route.js";
import { Accounts, userOf } from "./model/accounts.js";
import { Estate } from "./model/estate.js";
import { checkAmounts, checkName, type SimulatorOptions } from "./options.js";
import { seedDefault, seedSized } from "./seed/estates.js";
import { createListener } from "./serve.js";

const NEWEST_RELEASE = "2026.5";

export interface Simulator extends Controls, AsyncDisposable {
  /** The console's address, ending in `/attunityenterprisemanager`. */
  readonly url: string;
  /** The Admin. */
  readonly username: string;
  /** The present one, which `setPassword` changes. */
  readonly password: string;
  /** The certificate, as PEM text. */
  readonly ca: string;
  /** The certificate's SHA-256 fingerprint. */
  readonly fingerprint: string;
  /** A user name for each role. All share `password`. */
  readonly users: Readonly<Record<Role, string>>;
  /** Other ways to log in as the Admin. */
  readonly tokens: { readonly token: string; readonly jwt: string };
  close(): Promise<void>;
}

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
    password = "Sim-Pa55word",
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
  const accounts = new Accounts(password);
  const frozen = options.frozenClock ?? false;
  const clock = createClock(frozen);
  const closing = new AbortController();
  const estate = new Estate(clock, createWait(clock, { frozen, signal: closing.signal }), timing, release, accounts);
  if ((servers ?? tasksPerServer ?? tablesPerTask) === undefined) seedDefault(estate);
  else seedSized(estate, options);
  Object.assign(estate.behaviours, behaviours);

  const traffic = new Traffic();
  const listener = createListener(estate, traffic, options);
  const certificate = options.http ? undefined : await createCertificate();
  const server = certificate ? createHttpsServer(certificate, listener) : createHttpServer(listener);
  // Node's own 5 s would close connections just as a polling client reuses them.
  server.keepAliveTimeout = 120_000;
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = server.address();

  const close = (): Promise<void> =>
    new Promise((resolve) => {
      closing.abort();
      server.close(() => resolve());
      for (const socket of sockets) socket.destroy();
    });
  const users = {
    Admin: userOf("Admin").name,
    Designer: userOf("Designer").name,
    Operator: userOf("Operator").name,
    Viewer: userOf("Viewer").name,
  };
  return {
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
    close,
    [Symbol.asyncDispose]: close,
  };
}
