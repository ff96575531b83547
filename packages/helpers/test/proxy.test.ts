import { X509Certificate } from "node:crypto";
import net from "node:net";
import { generate } from "selfsigned";
import { afterEach, expect, test, vi } from "vitest";
import { failure, serve } from "../../client/test/support/server.js";
import { createCertificate } from "../../simulator/src/certificate.js";
import { diagnose } from "../src/index.js";
import { startManager } from "./support/manager.js";

const HOST = "em.example.test";
const other = await createCertificate();
const named = await generate([{ name: "commonName", value: HOST }], {
  keyType: "ec",
  algorithm: "sha256",
  extensions: [{ name: "subjectAltName", altNames: [{ type: 2, value: HOST }] }],
});
const fingerprint = new X509Certificate(named.cert).fingerprint256;

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** A manager, and a proxy in `HTTPS_PROXY`. Every socket ends at 127.0.0.1, whatever host it names. */
async function start() {
  const manager = await startManager({ key: named.private, cert: named.cert });
  const { port } = manager.server.address();
  const connectSocket = net.Socket.prototype.connect;
  vi.spyOn(net.Socket.prototype, "connect").mockImplementation(function (first, ...rest) {
    const [options] = [first].flat();
    options.host = "127.0.0.1";
    return connectSocket.call(this, first, ...rest);
  });
  const proxy = await serve(() => {});
  const tunnels = [];
  proxy.server.on("connect", (request, client) => {
    tunnels.push(request.url);
    const upstream = net.connect(port, "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
    client
      .on("error", () => {})
      .pipe(upstream)
      .on("error", () => {})
      .pipe(client);
  });
  vi.stubEnv("HTTPS_PROXY", proxy.url).stubEnv("no_proxy", undefined).stubEnv("NO_PROXY", "");
  const open = (host, options = {}) => manager.open({ url: `${host}:${port}`, tls: { fingerprint }, ...options });
  return { manager, port, tunnels, open };
}

test("goes through HTTPS_PROXY with the pin still checked, unless NO_PROXY names the host", async () => {
  const { manager, tunnels, open } = await start();
  await open(HOST, { tls: { ca: named.cert } });
  await open(HOST);
  expect(await failure(open(HOST, { tls: { fingerprint: other.fingerprint } }))).toMatchObject({
    code: "CERTIFICATE_REJECTED",
  });
  expect([tunnels.length, manager.logins]).toEqual([3, 2]);

  await open(HOST, { useProxy: false });
  vi.stubEnv("NO_PROXY", HOST);
  await open(HOST);
  expect([tunnels.length, manager.logins]).toEqual([3, 4]);
});

test.each(["localhost", "LOCALHOST.", "127.0.0.1", "127.8.9.10", "127.1", "[::1]", "[0::1]", "[::ffff:127.0.0.1]"])(
  "%s never goes through the proxy",
  async (host) => {
    const { manager, tunnels, open } = await start();
    await open(host);
    expect([tunnels, manager.logins]).toEqual([[], 1]);
  },
);

test.each(["localhost.example.test", "127.0.0.1.example.test"])("%s is no loopback address", async (host) => {
  const { port, tunnels, open } = await start();
  await open(host);
  expect(tunnels).toEqual([`${host}:${port}`]);
});

test("an unusable proxy variable stops only a connection that would use it", async () => {
  const { manager, open } = await start();
  vi.stubEnv("HTTPS_PROXY", "socks5://127.0.0.1");
  await open("localhost");
  await expect(open(HOST)).rejects.toThrow("HTTPS_PROXY must be");
  expect(manager.logins).toBe(1);
});

test("diagnose reaches loopback without the proxy too", async () => {
  const { manager, tunnels } = await start();
  const { checks } = await diagnose({ url: manager.url, username: "me", password: "secret", tls: { fingerprint } });
  expect([tunnels, checks.find(({ check }) => check === "login").result]).toEqual([[], "ok"]);
});
