// Runs after each response: it keeps or forgets the session, and checks the result.

function jsonReply() {
  try {
    return pm.response.json() ?? {};
  } catch {
    return {};
  }
}

const { code, headers } = pm.response;
const reply = jsonReply();
const isLogin = pm.request.url.getPath().endsWith("/api/v1/login");
const isLogout = pm.info.requestName === "logout";
const id = headers?.get("EnterpriseManager.APISessionID");

if (isLogin && id) {
  const { account } = JSON.parse(pm.collectionVariables.get("session"));
  const session = { account, id, simulated: headers.has("X-AEM-Simulated"), usedAt: Date.now() };
  pm.collectionVariables.set("session", JSON.stringify(session));
}
// The next request logs in again. This request is not repeated.
const sessionEnded = isLogout || code === 440 || reply.error_code === "INVALID_SESSION_ID";
if (sessionEnded && !isLogin) pm.collectionVariables.unset("session");

pm.test(`${pm.info.requestName} succeeds`, () => {
  const inheritsAllRoles = pm.request.method === "GET" && /_HAS_NO_ACL$/.test(reply.error_code);
  if (inheritsAllRoles) return;
  if (code !== 200 || reply.error_code)
    pm.expect.fail(`HTTP ${code} ${reply.error_code ?? ""} ${reply.error_message ?? ""}`);
  if (isLogin && !id) pm.expect.fail("The reply has no session header. Check baseUrl.");
  if (!isLogin && !isLogout && /^\s*</.test(pm.response.text()))
    pm.expect.fail("The reply is an HTML page, probably from a gateway. Check baseUrl.");
  // A run, a stop and a connection test report their failure with status 200.
  const actionFailed = pm.request.method === "POST" && reply.state === "ERROR";
  if (actionFailed || reply.status === "ERROR") pm.expect.fail(reply.error_message ?? reply.message);
});
