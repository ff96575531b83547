/// <reference lib="esnext.disposable" preserve="true" />
import type { CommonOptions, Credentials, Methods } from "@aem-sdk/client";
import type { OperationId } from "@aem-sdk/types";

/** These options say how to check the manager's certificate. Give at most one. They apply only to this connection. */
export interface TlsOptions {
  /**
   * Trusts this private CA or self-signed certificate. Pass the file's contents, as PEM or DER. The CA that issued the
   * certificate is enough, without its root.
   */
  ca?: string | Uint8Array;
  /**
   * Trusts only the certificate with this SHA-256 fingerprint. Write it in hex, with or without colons or dashes. The
   * connection checks it before it sends anything.
   */
  fingerprint?: string;
  /** Trusts any certificate. Anybody on the network can then read your credentials. */
  insecure?: boolean;
}

/**
 * These options say how a connection retries after a network fault or a busy reply. It retries a change only if the
 * request never left this machine.
 */
export interface RetryOptions {
  /**
   * The connection retries a request at most this many times.
   * @defaultValue 3
   */
  retries?: number;
  /**
   * The connection waits at most this many milliseconds before the first retry. The limit doubles with each retry.
   * @defaultValue 250
   */
  baseDelayMs?: number;
  /**
   * The connection never waits longer than this many milliseconds before a retry.
   * @defaultValue 10000
   */
  maxDelayMs?: number;
}

/**
 * Retries and workflows use this clock to wait. In a test, pass the simulator's clock, so that the test does not really
 * wait.
 */
export interface Clock {
  /** Returns the current time in milliseconds, like `Date.now`. */
  now(): number;
  /** Resolves after `ms` milliseconds. It rejects if the signal aborts first. */
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
}

/**
 * A connection reports each request, retry and login to `onEvent` as one of these events. No event holds a header or a
 * body.
 */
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

/** These are the options of `connect`, without the credentials. */
export interface ConnectionSettings extends CommonOptions {
  /** Says how to check the manager's certificate. By default the connection trusts the CAs that Node trusts. */
  tls?: TlsOptions;
  /**
   * The connection sends at most this many requests at once. Further calls wait for their turn.
   * @defaultValue 8
   */
  concurrency?: number;
  /** Says how the connection retries. Pass `false` to turn retries off. */
  retry?: RetryOptions | false;
  /** By default the connection uses the proxy in `HTTPS_PROXY`. Pass `false` to ignore that variable. */
  useProxy?: boolean;
  /**
   * The connection calls this after each request and login, and before each retry. It ignores any error that this
   * throws.
   */
  onEvent?: (event: ConnectionEvent) => void;
  /** Replaces the system's clock for retries and waits. Use it in tests. */
  clock?: Clock;
  /** Cancels the first login when it aborts. It has no effect on later calls. */
  signal?: AbortSignal;
}

/** These are the options of `connect`: the settings, and one kind of credentials. */
export type ConnectOptions = ConnectionSettings & Credentials;

/** A connection has a method for each operation of the API. It logs in again when its session ends. */
export interface Connection extends Omit<Methods, "login">, AsyncDisposable {
  /** The connection sends its requests to this base address. */
  readonly url: string;
  /** This is true if the connection talks to the simulator. */
  readonly simulated: boolean;
  /** This is the `name` that the simulator was started with, if it has one. */
  readonly simulatorName?: string;
  /** The connection sends at most this many requests at once. */
  readonly concurrency: number;
  /** Retries and workflows on this connection use this clock to wait. */
  readonly clock: Clock;
  /** Returns the manager's time at its latest reply, to the second. Returns `null` if no reply has given the time. */
  managerTime(): Date | null;
  /** Logs in, unless a session is open. You rarely need it, because every call logs in when it has to. */
  login(): Promise<void>;
  /** Waits up to five seconds for calls that are under way, then logs out and closes the sockets. It never throws. */
  close(): Promise<void>;
}
