import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const CA = ["basicConstraints=critical,CA:TRUE", "keyUsage=critical,keyCertSign"];
/** Makes the list of names longer than 127 bytes, where DER changes how it writes a length. */
const LONG_NAME = `URI:https://example.test/${"x".repeat(130)}`;

/** A private CA as companies run one: a root, which clients trust, and an issuing CA, which servers send along. */
export function createAuthority(folder, prefix) {
  const file = (name) => join(folder, `${prefix}-${name}`);
  const read = (name) => readFileSync(file(name), "utf8");
  const openssl = (words, files, input) =>
    execFileSync("openssl", [...words.split(" "), ...files], { input, stdio: "pipe" });

  function sign(name, issuer, extensions, days = 2) {
    const key = file(`${name}.key`);
    const request = openssl(`req -newkey rsa:2048 -nodes -subj /CN=${name}`, ["-keyout", key]);
    const signer = issuer ? ["-CA", file(`${issuer}.pem`), "-CAkey", file(`${issuer}.key`)] : ["-signkey", key];
    writeFileSync(file("extensions"), extensions.join("\n"));
    openssl(
      `x509 -req -days ${days}`,
      [...signer, "-extfile", file("extensions"), "-out", file(`${name}.pem`)],
      request,
    );
  }

  sign("root", undefined, CA);
  sign("issuing", "root", CA);
  return {
    caFile: file("root.pem"),
    issue(host, { days } = {}) {
      sign("server", "issuing", ["extendedKeyUsage=serverAuth", `subjectAltName=${LONG_NAME},DNS:${host}`], days);
      return { key: read("server.key"), cert: read("server.pem") + read("issuing.pem") };
    },
  };
}
