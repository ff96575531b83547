// Runs before each request: it holds back changes, logs in, and encodes the variables.
// Only the last step adds the session header. So if this script fails, the server refuses the request.

/** The server ends a session after five minutes without a request. */
const RENEW_AFTER_MS = 4 * 60_000;
const SESSION_HEADER = "EnterpriseManager.APISessionID";

const name = pm.info.requestName;
const { url, body, method } = pm.request;
const read = (variable) => (pm.variables.has(variable) ? pm.variables.replaceIn(`{{${variable}}}`) : "");
const namesIn = (list) =>
  String(list ?? "")
    .split(",")
    .map((one) => one.trim());
const account = `${read("username")} at ${read("baseUrl")}`;
const isChange = method !== "GET";
const allowed = namesIn(read("allowChanges"));

function skip(reason) {
  console.log(`${name} was not sent. ${reason}`);
  pm.execution.skipRequest();
}

function fail(reason) {
  pm.test(`${name} can be sent`, () => pm.expect.fail(reason));
  skip(reason);
}

/** Replaces the variables that have a value. Postman's own, such as `{{$guid}}`, are left to Postman. */
const fill = (text, encode) =>
  text.replace(/\{\{(\w+)\}\}/g, (whole, variable) => (pm.variables.has(variable) ? encode(read(variable)) : whole));

/** A permission counts for one attempt, so that a later run of the collection does not find it. */
function usePermission() {
  for (const scope of [pm.environment, pm.collectionVariables, pm.globals]) {
    const names = namesIn(scope.get("allowChanges"));
    if (names.includes(name)) scope.set("allowChanges", names.filter((one) => one !== name).join(","));
  }
}

function send(session) {
  if (isChange && !allowed.includes(name) && !session.simulated)
    return fail('"all" in allowChanges works only with the simulator. Give the name of the request instead.');
  // Postman would send `#`, `%`, `&` and `\` as they are, and they would change the meaning of the URL or the JSON.
  url.path = url.path.map((segment) => fill(segment, encodeURIComponent));
  if (url.path.some((segment) => /^\.{0,2}$/.test(segment)))
    return fail(
      'A name in the URL is empty, "." or "..", so the request would reach another operation. Set its variable.',
    );
  url.query.each((parameter) => {
    parameter.value &&= fill(parameter.value, encodeURIComponent);
  });
  if (body?.mode === "raw") body.raw = fill(body.raw, (text) => JSON.stringify(text).slice(1, -1));
  pm.collectionVariables.set("session", JSON.stringify({ ...session, usedAt: Date.now() }));
  pm.request.headers.upsert({ key: SESSION_HEADER, value: session.id });
}

function logInAndSend() {
  // Until a login succeeds, no other request tries one. A run would otherwise repeat a wrong password and lock the account.
  pm.collectionVariables.set("session", JSON.stringify({ account, loginFailed: true }));
  const basic = ["username", "password"].map((key) => ({ key, value: read(key) }));
  pm.sendRequest({ url: `${read("baseUrl")}/login`, auth: { type: "basic", basic } }, (error, response) => {
    const id = response?.headers.get(SESSION_HEADER);
    if (!id) return fail(`The login failed (${error?.message ?? `HTTP ${response.code}`}). Send "login" to see why.`);
    const session = { account, id, simulated: response.headers.has("X-AEM-Simulated"), usedAt: Date.now() };
    pm.collectionVariables.set("session", JSON.stringify(session));
    send(session);
  });
}

const stored = JSON.parse(pm.collectionVariables.get("session") || "{}");
const session = stored.account === account ? stored : {};
const isLogin = url.getPath() === "/login";
const mayTryLogin = !session.loginFailed || (isLogin && pm.info.iteration === 0);

usePermission();
if (isChange && !allowed.includes(name) && !allowed.includes("all"))
  skip(`It changes the server. To send it once, set the variable allowChanges to ${name}.`);
else if (!read("username") || !read("password")) fail("Set the variables username and password.");
else if (!mayTryLogin) fail('The last login failed. Check baseUrl, username and password, and then send "login".');
else if (isLogin) pm.collectionVariables.set("session", JSON.stringify({ account, loginFailed: true }));
else if (session.id && Date.now() - session.usedAt < RENEW_AFTER_MS) send(session);
else logInAndSend();
