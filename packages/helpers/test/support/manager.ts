import { onTestFinished } from "vitest";
import { reply, serve } from "../../../client/test/support/server.js";
import { connect } from "../../src/index.js";

const PASSWORD = "MARK-password";

/** A small manager that knows sessions. `state.answer` and `state.login` take over a request by returning true. */
export async function startManager(tls?) {
  const state = {
    logins: 0,
    session: "",
    answer: (_request, _response) => false,
    login: (_request, _response) => false,
  };
  const { url, seen, server, close } = await serve((request, response) => {
    if (request.url.endsWith("/login")) {
      state.session = `MARK-session-${++state.logins}`;
      return (
        state.login(request, response) || reply(response, "", 200, { "EnterpriseManager.APISessionID": state.session })
      );
    }
    if (request.headers["enterprisemanager.apisessionid"] !== state.session)
      return reply(response, { error_code: "INVALID_SESSION_ID" }, 500);
    if (request.url.endsWith("/logout") || !state.answer(request, response))
      reply(response, { serverList: [], state: "STOPPED" });
  }, tls);
  const sleeps = [];
  const open = async (options = {}) => {
    const clock = { now: Date.now, sleep: async (ms) => void sleeps.push(ms) };
    const aem = await connect({ url, username: "CORP\\me", password: PASSWORD, clock, ...options });
    onTestFinished(aem.close);
    return aem;
  };
  const count = (part) => seen.filter((request) => request.url.includes(part)).length;
  return Object.assign(state, { url, seen, server, close, sleeps, open, count });
}

export const answering = (body, status, headers?) => (_request, response) => !reply(response, body, status, headers);
