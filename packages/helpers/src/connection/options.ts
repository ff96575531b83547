/// <reference lib="esnext.disposable" preserve="true" />
import type { CommonOptions, Credentials, Methods } from "@aem-sdk/client";
import type { OperationId } from "@aem-sdk/types";

/** How to trust the manager's certificate. Give one. It applies to this connection alone. */
export interface TlsOptions {
  /** A private CA or a self-signed certificate, as PEM or DER. The issuing CA is enough, without its root. */
  ca?: string | Uint8Array;
  /** The certificate's SHA-256 fingerprint in hex, with or without colons or dashes. Checked before anything is sent. */
  fingerprint?: string;
  /** Trusts any certificate, so that anybody on the network can read your credentials. */
  insecure?: boolean;
}

export interface RetryOptions {
  /**
   * Further attempts after the first.
   * @defaultValue 3
   */
  retries?: number;
  /**
   * The longest first wait. It doubles each time.
   * @defaultValue 250
   */
  baseDelayMs?: number;
  /** @defaultValue 10000 */
  maxDelayMs?: number;
}

/** The time by which retries and workflows wait. In tests, pass the simulator's. */
export interface Clock {
  now(): number;
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
}

/** No event holds a header or a body. */
export type ConnectionEvent =
  | {
      type: "request";
      operation: OperationId;
      method: string;
      url: string;
      status: number | undefined;
      durationMs: number;
    }
  | { type: "retry"; operation: OperationId; attempt: number; delayMs: number; code: string }
  | { type: "login"; renewed: boolean };

export interface ConnectionSettings extends CommonOptions {
  tls?: TlsOptions;
  /**
   * The most requests in flight at once.
   * @defaultValue 8
   */
  concurrency?: number;
  retry?: RetryOptions | false;
  /** Set to false to ignore `HTTPS_PROXY`. */
  useProxy?: boolean;
  /** Called after each request and login, and before each retry. What it throws is ignored. */
  onEvent?: (event: ConnectionEvent) => void;
  clock?: Clock;
  /** Ends the waiting for the first login. */
  signal?: AbortSignal;
}

export type ConnectOptions = ConnectionSettings & Credentials;

/** The API's operations over a session that renews itself. */
export interface Connection extends Omit<Methods, "login">, AsyncDisposable {
  /** The API's address. */
  readonly url: string;
  /** Whether the other end is the simulator. */
  readonly simulated: boolean;
  /** The `name` that the simulator was started with, if any. */
  readonly simulatorName?: string;
  readonly concurrency: number;
  readonly clock: Clock;
  /** The manager's own time, to the second, at its latest reply. */
  managerTime(): Date | null;
  /** Opens a session unless one is open. Every call does this by itself. */
  login(): Promise<void>;
  /** Gives the calls in flight five seconds, logs out and closes the sockets. It never throws. */
  close(): Promise<void>;
}
