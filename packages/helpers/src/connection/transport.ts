import type { Socket } from "node:net";
import { TLSSocket } from "node:tls";
import { AemArgumentError } from "@aem-sdk/client";
import { apiUrl, NotSentError, type Send, sendWithFetch } from "@aem-sdk/client/internal";
import type { buildConnector, Dispatcher } from "undici";
import type { ConnectionSettings } from "./options.js";
import { checkRuntime } from "./runtime.js";
import { certificateAdvice, readTrust } from "./tls.js";

export interface Transport {
  send: Send;
  close(): Promise<void>;
}

/** `onCertificate` sees the server's certificate before any request goes out. */
export async function createTransport(
  settings: ConnectionSettings,
  onCertificate?: (socket: TLSSocket) => void,
): Promise<Transport> {
  checkRuntime();
  if (settings.fetch) {
    if (settings.tls) throw new AemArgumentError('"tls" cannot apply to your own "fetch". Give one of them.');
    return { send: sendWithFetch(settings.fetch), close: async () => {} };
  }
  const { options, pin } = readTrust(settings.tls);
  // undici loads only now, so that a command that never connects starts faster.
  const { buildConnector, EnvHttpProxyAgent, Pool } = await import("undici");
  // A resumed TLS session shows no certificate, so a pinned connection never resumes one.
  const tls = { ...options, allowH2: false, ...(pin && { maxCachedSessions: 0 }) };
  const check = (socket: Socket): Error | undefined => {
    if (!(socket instanceof TLSSocket)) return pin ? pinMismatch("plain http has none") : undefined;
    onCertificate?.(socket);
    const actual = pin && socket.getPeerCertificate().fingerprint256;
    return actual === pin ? undefined : pinMismatch(`its fingerprint is ${actual}, not the pinned one`);
  };
  const dispatcher = new EnvHttpProxyAgent({
    // Plain http never goes through a proxy, which could read the credentials.
    httpProxy: "",
    httpsProxy: settings.useProxy === false || isLoopback(settings) ? "" : proxyFromEnvironment(),
    connect: buildConnector(tls),
    requestTls: tls,
    // Each call has a deadline of its own, which may be longer than undici's 300 s.
    headersTimeout: 0,
    bodyTimeout: 0,
    allowH2: false,
    factory: (origin, pool: { connect?: buildConnector.connector }) =>
      new Pool(origin, { ...pool, connect: pool.connect && guard(pool.connect, check) }),
  });
  return { send: sendWith(dispatcher), close: () => dispatcher.destroy() };
}

const pinMismatch = (message: string): Error => Object.assign(new Error(message), { code: "CERT_PIN_MISMATCH" });

/** The host names of this machine, as `URL` spells them. The last is 127.0.0.0/8 within IPv6. */
const LOOPBACK = /^(localhost\.?|127(\.\d+){3}|\[::1\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/;

/** Such an address must not go through a proxy, because the proxy would connect to its own machine. */
const isLoopback = (settings: ConnectionSettings): boolean => LOOPBACK.test(new URL(apiUrl(settings)).hostname);

function proxyFromEnvironment(): string {
  const value = process.env.https_proxy || process.env.HTTPS_PROXY;
  if (!value) return "";
  const url = value.includes("://") ? value : `http://${value}`;
  if (!/^https?:/i.test(url) || !URL.canParse(url))
    throw new AemArgumentError("HTTPS_PROXY must be an http or https address, such as http://proxy.example.com:8080.");
  return url;
}

/** Checks each new socket, direct or tunnelled, before undici gets it. */
function guard(
  connect: buildConnector.connector,
  check: (socket: Socket) => Error | undefined,
): buildConnector.connector {
  return (options, callback) =>
    connect(options, (...result) => {
      const error = result[1] && check(result[1]);
      if (!error) return callback(...result);
      result[1]?.destroy();
      callback(error, null);
    });
}

/** Dispatches directly: it is faster than fetch, and tells whether a failed request had begun to leave. */
function sendWith(dispatcher: Dispatcher): Send {
  return ({ method, url, headers, body, signal }, reply) =>
    new Promise((resolve, reject) => {
      let started: Dispatcher.DispatchController | undefined;
      const fail = (error: Error): void => {
        signal.removeEventListener("abort", abort);
        reject(started ? error : new NotSentError(certificateAdvice(error), { cause: error }));
      };
      const abort = (): void => (started ? started.abort(new Error("Aborted")) : fail(new Error("Aborted")));
      const feed = (step: () => void): void => {
        try {
          step();
        } catch (error) {
          reject(error);
          abort();
        }
      };
      signal.addEventListener("abort", abort);
      const pathAt = url.indexOf("/", "https://".length);
      dispatcher.dispatch(
        // `idempotent: false` keeps undici from ever resending by itself.
        { origin: url.slice(0, pathAt), path: url.slice(pathAt), method, headers, body, idempotent: false },
        {
          onRequestStart(controller) {
            started = controller;
            if (signal.aborted) abort();
          },
          onResponseStart(_controller, status, received) {
            if (status >= 200) feed(() => reply.start(status, (name) => received[name]?.toString()));
          },
          onResponseData: (_controller, chunk) => feed(() => reply.data(chunk)),
          onResponseEnd() {
            signal.removeEventListener("abort", abort);
            resolve();
          },
          onResponseError: (_controller, error) => fail(error),
        },
      );
    });
}
