export { type Client, createClient } from "./create-client.js";
export {
  AemAbortError,
  AemApiError,
  AemArgumentError,
  AemConnectionError,
  AemError,
  AemLoginError,
  AemReplyError,
  AemTimeoutError,
  type ErrorDetails,
  isAemError,
} from "./errors/classes.js";
export type * from "./generated/methods.js";
export type { CallOptions, ClientOptions, CommonOptions, Credentials, LoginResult } from "./options.js";
