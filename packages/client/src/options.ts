/** The second argument of every method. */
export interface CallOptions {
  /** Ends the wait for the reply. It does not undo or stop the work on the server. */
  signal?: AbortSignal;
  /**
   * The time limit of this call, in milliseconds. If the call has a longer `timeoutSeconds`, the client raises the
   * limit to match.
   */
  timeoutMs?: number;
}

/**
 * One way to log in: an account as `DOMAIN\user` or `user@domain`, a personal access token (from release 2023), or a
 * JWT (from release 2024).
 */
export type Credentials = { username: string; password: string } | { token: string } | { jwt: string };

/** What `login` returns. */
export interface LoginResult {
  /** Give this to `createClient`. Keep it as secret as the password. */
  sessionId: string;
}

/** The options that `createClient` and `connect` share. */
export interface CommonOptions {
  /**
   * The address of Enterprise Manager. Give a host, `host:port`, the console's address, the API's address, or a proxy's
   * own prefix.
   */
  url: string;
  /** Your own function that sends each request, in place of the default. */
  fetch?: (request: Request) => Promise<Response>;
  /**
   * The time limit of each call, in milliseconds.
   * @defaultValue 120000
   */
  timeoutMs?: number;
  /**
   * The size of the largest reply that the client reads, in bytes. A larger reply is an error.
   * @defaultValue 256 MB
   */
  maxReplyBytes?: number;
  /** Allows plain http to another machine. Your credentials then travel without encryption. */
  allowHttp?: boolean;
  /**
   * Percent-encodes names twice, as the vendor's client of 2020 does. Set it only for an old server that decodes names
   * twice.
   */
  doubleEncode?: boolean;
}

/** The options of `createClient`. */
export interface ClientOptions extends CommonOptions {
  /**
   * The id that `login` returned. This client never renews a session. If you need that, use `connect` from
   * `@aem-sdk/helpers`.
   */
  sessionId?: string;
}
