// For the other packages of this SDK. It can change in any release.
export { createCaller, timeLimit } from "./core/caller.js";
export { NotSentError } from "./core/connection-error.js";
export { type HttpReply, type HttpRequest, type Send, sendWithFetch } from "./core/http.js";
export { type Call, createMethods, type Results } from "./core/methods.js";
export { basicAuthorization } from "./core/request.js";
export { apiUrl } from "./utils/api-url.js";
export { abortError, startDeadline, untilAborted } from "./utils/deadline.js";
export { checkNumber, isRecord } from "./utils/guards.js";
