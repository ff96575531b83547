// Node ignores a CA that it cannot read, and then blames the server's certificate. So each one is read here first.
import { X509Certificate } from "node:crypto";
import { AemArgumentError } from "@aem-sdk/client";

const EXPORT_AGAIN = 'Export the CA as "Base-64 encoded X.509 (.cer)"';

/** How the two containers of Windows' export wizard begin, in hex. Each is a sequence, with its length. */
const CONTAINERS: [start: RegExp, problem: string][] = [
  [
    /^30(..){1,5}06092a864886f70d010702/,
    `is a PKCS #7 bundle (.p7b). ${EXPORT_AGAIN}, or convert the file with \`openssl pkcs7 -print_certs\`.`,
  ],
  [
    /^30(..){1,5}02010330/,
    `is a PKCS #12 file (.pfx), which is meant for private keys. ${EXPORT_AGAIN}, or convert the file with \`openssl pkcs12 -nokeys\`.`,
  ],
];

const refusal = (problem: string): AemArgumentError => new AemArgumentError(`tls.ca ${problem}`);

/** ASN.1's mark of a sequence, and then a length in the long form, which no text begins with. */
const isDer = (bytes: Buffer): boolean => bytes[0] === 0x30 && (bytes[1] ?? 0) >= 0x80;

/** Gives every certificate of a PEM or DER file as PEM, or says what is wrong with the file. */
export function readCertificates(ca: string | Uint8Array): string[] {
  const bytes = Buffer.from(ca);
  const blocks = isDer(bytes) ? [bytes] : decodePem(bytes);
  if (blocks.length === 0)
    throw refusal(
      "holds no readable certificate. It must be PEM or DER. In code, pass the file's contents, not its path.",
    );
  const certificates: string[] = [];
  for (let rest of blocks) {
    // Files of DER can be joined too.
    do {
      const certificate = parse(rest, certificates.length + 1);
      certificates.push(certificate.toString());
      rest = rest.subarray(certificate.raw.length);
    } while (isDer(rest));
  }
  return certificates;
}

function parse(der: Buffer, position: number): X509Certificate {
  const start = der.toString("hex", 0, 20);
  const container = CONTAINERS.find(([pattern]) => pattern.test(start));
  if (container) throw refusal(container[1]);
  try {
    return new X509Certificate(der);
  } catch {
    throw refusal(`has a damaged or cut-off certificate, number ${position} in the file. ${EXPORT_AGAIN} again.`);
  }
}

/** The bytes of each block. A block that lacks its first or last line is empty, so that it counts as damaged. */
function decodePem(bytes: Buffer): Buffer[] {
  // PEM is ASCII, so dropping zeros reads UTF-16 too. A variable often holds its line ends as the two characters \n.
  const text = bytes.toString("latin1").replace(/\0|\\[rn]/g, "");
  const marks = [...text.matchAll(/(BEGIN|END) (?:(?:TRUSTED |X509 )?CERTIFICATE|PKCS7)-/g)];
  if (marks.length === 0) return [Buffer.from(text, "base64")].filter((bare) => isDer(bare));
  return marks.flatMap((mark, index) => {
    if (mark[1] === "END") return marks[index - 1]?.[1] === "BEGIN" ? [] : [Buffer.alloc(0)];
    const end = marks[index + 1];
    const body = end?.[1] === "END" ? text.slice(mark.index + mark[0].length, end.index) : "";
    return [Buffer.from(body.replaceAll("-", ""), "base64")];
  });
}
