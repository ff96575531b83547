export {
  AemAbortError,
  AemApiError,
  AemArgumentError,
  AemConnectionError,
  AemError,
  AemLoginError,
  AemReplyError,
  AemTimeoutError,
  type CallOptions,
  type Credentials,
  isAemError,
} from "@aem-sdk/client";
export { connect } from "./connection/connect.js";
export type {
  Clock,
  Connection,
  ConnectionEvent,
  ConnectionSettings,
  ConnectOptions,
  RetryOptions,
  TlsOptions,
} from "./connection/options.js";
export { parseLatency, parseTimestamp } from "./time.js";
