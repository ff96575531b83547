import { X509Certificate } from "node:crypto";
import { connect as connectSocket } from "node:net";
import { afterEach, expect, test, vi } from "vitest";
import { failure, serve } from "../../client/test/support/server.js";
import { createCertificate } from "../../simulator/src/certificate.js";
import { startManager } from "./support/manager.js";

const [certificate, other] = await Promise.all([createCertificate(), createCertificate()]);
const { cert, fingerprint } = certificate;
afterEach(() => void vi.unstubAllEnvs());

test.each([
  ["a CA", { ca: cert }],
  ["a CA saved as UTF-16 with CRLF", { ca: Buffer.from(`\uFEFF${cert.replaceAll("\n", "\r\n")}`, "utf16le") }],
  ["a CA in DER", { ca: new X509Certificate(cert).raw }],
  ["a fingerprint", { fingerprint }],
  ["a bare lower-case fingerprint", { fingerprint: fingerprint.replaceAll(":", "").toLowerCase() }],
  ["insecure", { insecure: true }],
])("%s lets that connection through, and no other", async (_name, tls) => {
  const manager = await startManager(certificate);
  const aem = await manager.open({ tls });
  expect(await Promise.all([1, 2, 3].map(() => aem.getServerList()))).toHaveLength(3);
  expect(manager.seen[0].httpVersion).toBe("1.1");
  const error = await failure(manager.open());
  expect(error).toMatchObject({
    code: "CERTIFICATE_REJECTED",
    message: expect.stringMatching(/tls\.ca.*tls\.fingerprint/),
  });
  expect(manager.sleeps).toEqual([]);
});

test.each([{ fingerprint: other.fingerprint }, { ca: other.cert }])(
  "sends nothing to a certificate other than the trusted one",
  async (tls) => {
    const manager = await startManager(certificate);
    expect(await failure(manager.open({ tls }))).toMatchObject({ code: "CERTIFICATE_REJECTED" });
    expect(manager.seen).toEqual([]);
  },
);

test.each([{ ca: "ca.pem" }, { fingerprint: "AB:CD" }, { ca: cert, insecure: true }])(
  "refuses unusable trust settings",
  async (tls) => {
    expect(await failure((await startManager(certificate)).open({ tls }))).toMatchObject({ code: "INVALID_ARGUMENT" });
  },
);

test("goes through HTTPS_PROXY with the pin still checked, unless NO_PROXY names the host", async () => {
  const manager = await startManager(certificate);
  const proxy = await serve(() => {});
  let tunnels = 0;
  proxy.server.on("connect", (_request, client) => {
    tunnels++;
    const upstream = connectSocket(manager.server.address().port, "127.0.0.1", () =>
      client.write("HTTP/1.1 200 OK\r\n\r\n"),
    );
    client
      .on("error", () => {})
      .pipe(upstream)
      .on("error", () => {})
      .pipe(client);
  });
  vi.stubEnv("HTTPS_PROXY", proxy.url).stubEnv("no_proxy", undefined).stubEnv("NO_PROXY", "");
  await manager.open({ tls: { ca: cert } });
  await manager.open({ tls: { fingerprint } });
  expect(await failure(manager.open({ tls: { fingerprint: other.fingerprint } }))).toMatchObject({
    code: "CERTIFICATE_REJECTED",
  });
  expect([tunnels, manager.logins]).toEqual([3, 2]);

  await manager.open({ tls: { ca: cert }, useProxy: false });
  vi.stubEnv("NO_PROXY", "127.0.0.1");
  await manager.open({ tls: { ca: cert } });
  expect([tunnels, manager.logins]).toEqual([3, 4]);
});
