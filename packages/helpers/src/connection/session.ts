import { AemApiError } from "@aem-sdk/client";
import { untilAborted } from "@aem-sdk/client/internal";

/** A 401 or 403 without the code means a missing permission. A new login would not help. */
export function isExpiry(error: unknown): boolean {
  return error instanceof AemApiError && (error.code === "INVALID_SESSION_ID" || error.status === 440);
}

/** The session id that all calls of a connection share. */
export class Session {
  #current: Promise<string> | undefined;
  readonly #login: () => Promise<string>;

  constructor(login: () => Promise<string>) {
    this.#login = login;
  }

  open(): Promise<string> {
    this.#current ??= this.#login().catch((error: unknown) => {
      this.#current = undefined;
      throw error;
    });
    return this.#current;
  }

  /** If the session had ended, this logs in and sends once more. That is safe, because the server ignored the first request. */
  async use<T>(signal: AbortSignal, send: (sessionId: string) => Promise<T>): Promise<T> {
    for (let renewed = false; ; renewed = true) {
      const used = this.open();
      const sessionId = await untilAborted(used, signal);
      try {
        return await send(sessionId);
      } catch (error) {
        if (!isExpiry(error)) throw error;
        // Only the first call that notices the expiry drops the session. The other calls wait for that call's login.
        if (this.#current === used) this.#current = undefined;
        if (renewed) throw error;
      }
    }
  }

  /** Forgets the session, and gives its id for logging out. */
  async take(): Promise<string | undefined> {
    const current = this.#current;
    this.#current = undefined;
    return current?.catch(() => undefined);
  }
}
