import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { generate } from "selfsigned";
import { expect, test } from "vitest";
import { failure } from "../../client/test/support/server.js";
import { createCertificate } from "../../simulator/src/certificate.js";
import { startManager } from "./support/manager.js";

const [certificate, other] = await Promise.all([createCertificate(), createCertificate()]);
const { cert, fingerprint } = certificate;
const der = (pem) => new X509Certificate(pem).raw;
const fixture = (name) => readFileSync(new URL(`fixtures/certificates/${name}`, import.meta.url));
const pem = (label, bytes) => `-----BEGIN ${label}-----\n${bytes.toString("base64")}\n-----END ${label}-----\n`;

test.each([
  ["a CA", { ca: cert }],
  ["a CA saved as UTF-16 with CRLF", { ca: Buffer.from(`\uFEFF${cert.replaceAll("\n", "\r\n")}`, "utf16le") }],
  ["a CA in DER", { ca: new X509Certificate(cert).raw }],
  ["the second of two in DER", { ca: Buffer.concat([der(other.cert), der(cert)]) }],
  ["the second of a bundle with notes", { ca: `# Zürich\n${other.cert}\n${pem("TRUSTED CERTIFICATE", der(cert))}` }],
  ["a CA on one line, as a variable holds it", { ca: cert.replaceAll("\n", "\\n") }],
  ["a CA in bare Base64", { ca: der(cert).toString("base64") }],
  ["a fingerprint with dashes and a direction mark", { fingerprint: `\u200e${fingerprint.replaceAll(":", "-")}\r` }],
  ["a fingerprint as OpenSSL prints it", { fingerprint: `sha256 Fingerprint=${fingerprint}` }],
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

test.each([
  ["a path", { ca: "ca.pem" }, "not its path"],
  ["a short fingerprint", { fingerprint: "AB:CD" }, "64 hex digits"],
  ["a thumbprint", { fingerprint: new X509Certificate(cert).fingerprint }, "This one is SHA-1"],
  ["two ways at once", { ca: cert, insecure: true }, "only one"],
  ["a .p7b", { ca: fixture("ca.p7b") }, "PKCS #7"],
  ["a .p7b as text", { ca: cert + pem("PKCS7", fixture("ca.p7b")) }, "PKCS #7"],
  ["a .p7b labelled as a certificate", { ca: pem("CERTIFICATE", fixture("ca.p7b")) }, "PKCS #7"],
  ["a .pfx", { ca: fixture("ca.pfx") }, "PKCS #12"],
  ["a bundle with a lost line", { ca: cert + other.cert.replace(/\n.*/, "") }, "number 2"],
  ["a bundle that is cut off", { ca: cert + other.cert.slice(0, 200) }, "number 2"],
  ["a bundle without one last line", { ca: other.cert.replace(/-+END.*/, "") + cert }, "number 1"],
  ["a bundle without one first line", { ca: cert + other.cert.replace(/.*/, "") }, "number 2"],
])("refuses %s, and names the cause", async (_name, tls, cause) => {
  expect(await failure((await startManager(certificate)).open({ tls }))).toMatchObject({
    code: "INVALID_ARGUMENT",
    message: expect.stringContaining(cause),
  });
});

test("the issuing CA is enough without its root, and its sibling is not", async () => {
  const issue = async (name, ca, extension) => {
    const options = { keyType: "ec", algorithm: "sha256", ca, extensions: [extension] };
    const { private: key, cert } = await generate([{ name: "commonName", value: name }], options);
    return { key, cert };
  };
  const isCa = { name: "basicConstraints", cA: true };
  const root = await issue("Root", undefined, isCa);
  const [issuing, sibling] = [await issue("Issuing", root, isCa), await issue("Sibling", root, isCa)];
  const leaf = await issue("Manager", issuing, { name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] });
  const manager = await startManager(leaf);
  await manager.open({ tls: { ca: issuing.cert } });
  expect(await failure(manager.open({ tls: { ca: sibling.cert } }))).toMatchObject({ code: "CERTIFICATE_REJECTED" });
  expect(manager.logins).toBe(1);
});
