/** The second argument of every method. */
export interface CallOptions {
  /** Ends the waiting. It does not undo or stop the work on the server. */
  signal?: AbortSignal;
  /** The time limit of this call. It is raised where needed to outlast the call's `timeoutSeconds`. */
  timeoutMs?: number;
}

/** An account as `DOMAIN\user` or `user@domain`, a personal access token (from 2023), or a JWT (from 2024). */
export type Credentials = { username: string; password: string } | { token: string } | { jwt: string };

export interface LoginResult {
  /** Give this to `createClient`. Keep it as secret as the password. */
  sessionId: string;
}

/** The options that `createClient` and `connect` share. */
export interface CommonOptions {
  /** A host, `host:port`, the console's address, the API's address, or a proxy's own prefix. */
  url: string;
  /** Sends the requests in place of the default. */
  fetch?: (request: Request) => Promise<Response>;
  /**
   * The time limit of each call.
   * @defaultValue 120000
   */
  timeoutMs?: number;
  /**
   * A larger reply is refused.
   * @defaultValue 256 MB
   */
  maxReplyBytes?: number;
  /** Allows plain http to a host that is not loopback. Credentials then travel in the clear. */
  allowHttp?: boolean;
  /** Percent-encodes names twice, as the vendor's client of 2020 does. For old servers that decode twice. */
  doubleEncode?: boolean;
}

export interface ClientOptions extends CommonOptions {
  /** From `login`. The client never renews it; `connect` in `@aem-sdk/helpers` does. */
  sessionId?: string;
}
