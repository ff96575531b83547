import { decodeText } from "@aem-sdk/definitions/internal";
import {
  AemLoginError,
  type Connection,
  type ConnectionEvent,
  type ConnectionSettings,
  type Credentials,
  connect,
  type GivenNames,
  suggestName,
  type TlsOptions,
} from "@aem-sdk/helpers";
import type { Context } from "./command.js";
import { UsageError } from "./exit-codes.js";
import { count, duration } from "./flags.js";
import { ask, canAsk, claimStdin, readInput } from "./input.js";
import type { Io } from "./io.js";

const VARIABLES = ["AEM_URL", "AEM_USERNAME", "AEM_PASSWORD", "AEM_TOKEN", "AEM_JWT", "AEM_CA_FILE", "AEM_FINGERPRINT"];

export interface Target {
  settings: ConnectionSettings;
  /** Asked for only when they are needed. */
  credentials(): Promise<Credentials>;
}

/** Runs `work` against the manager that the flags and variables name or, with `--demo`, against a simulator. */
export async function withTarget<T>(context: Context, work: (target: Target) => Promise<T>): Promise<T> {
  const { io, flags, out } = context;
  const common = {
    signal: io.signal,
    clock: io.clock,
    concurrency: flags.concurrency === undefined ? undefined : parsed("--concurrency", flags.concurrency, count),
    timeoutMs:
      flags.requestTimeout === undefined ? undefined : parsed("--request-timeout", flags.requestTimeout, duration),
    onEvent: flags.verbose ? (event: ConnectionEvent): void => out.note(describe(event)) : undefined,
  };
  if (!flags.demo) {
    const url = flags.url ?? variablesOf(io).AEM_URL;
    if (!url) throw new UsageError("No manager is named. Set AEM_URL or pass --url, or try the command with --demo.");
    const settings = {
      ...common,
      url,
      tls: await readTls(context),
      allowHttp: flags.allowHttp,
      doubleEncode: flags.doubleEncode,
    };
    return work({ settings, credentials: () => readCredentials(context) });
  }
  if (flags.url) throw new UsageError("Give only one of --demo and --url.");
  const { startSimulator } = await import("@aem-sdk/simulator");
  const { url, ca, username, password, close } = await startSimulator();
  return work({
    settings: { ...common, url, tls: { ca }, useProxy: false },
    credentials: async () => ({ username, password }),
  }).finally(close);
}

/** Logs in, and logs out however `work` ends. `names` are what the user typed, for a hint if one is misspelt. */
export function withConnection<T>(
  context: Context,
  work: (aem: Connection) => Promise<T>,
  names: GivenNames = {},
): Promise<T> {
  return withTarget(context, async ({ settings, credentials }) => {
    const given = await credentials();
    const aem = await connect({ ...settings, ...given }).catch((error: unknown) => {
      // A forgotten variable may have won over a good password.
      if (error instanceof AemLoginError && !("password" in given))
        error.message += ` The login used a ${"token" in given ? "token (AEM_TOKEN)" : "JWT (AEM_JWT)"}.`;
      throw error;
    });
    try {
      return await work(aem);
    } catch (error) {
      throw (await suggestName(aem, error, names, { signal: context.io.signal })) ?? error;
    } finally {
      await aem.close();
    }
  });
}

function parsed(flag: string, text: string, parse: (text: string) => number): number {
  try {
    return parse(text);
  } catch (error) {
    throw new UsageError(`${flag} cannot be "${text}". ${error instanceof Error ? error.message : ""}`);
  }
}

/** A file of variables that was saved on Windows leaves a carriage return after each value, also after an empty one. */
const variablesOf = ({ env }: Io): Io["env"] =>
  Object.fromEntries(VARIABLES.map((name) => [name, env[name]?.replace(/[\r\n]+$/, "")]));

/** A flag overrides the variables. Of the two variables the fingerprint, which is stricter, wins. */
async function readTls({ io, flags }: Context): Promise<TlsOptions> {
  const { AEM_FINGERPRINT, AEM_CA_FILE } = variablesOf(io);
  const fromEnvironment = AEM_FINGERPRINT ? { fingerprint: AEM_FINGERPRINT } : { caFile: AEM_CA_FILE };
  const { caFile, fingerprint, insecure }: Context["flags"] =
    flags.caFile || flags.fingerprint || flags.insecure ? flags : fromEnvironment;
  return { fingerprint, insecure, ca: caFile ? await readInput(io, caFile, (bytes) => bytes) : undefined };
}

async function readSecret({ io, out }: Context, label: string): Promise<string> {
  // The decoder's own warning would show the secret.
  const warn = (): void => out.note("Warning: the secret may be misread. If the login fails, give it as UTF-8.");
  // A terminal would echo what is typed, so there stdin means the hidden prompt.
  const secret = await (canAsk(io)
    ? ask(io, `${label}: `, true)
    : readInput(io, "-", (bytes) => decodeText(bytes, {}, warn)));
  if (!secret.trim()) throw new UsageError("The secret that was given is empty.");
  return secret;
}

async function readCredentials(context: Context): Promise<Credentials> {
  const { io, flags } = context;
  claimStdin(context, flags.caFile);
  const { AEM_TOKEN, AEM_JWT, AEM_PASSWORD, AEM_USERNAME } = variablesOf(io);
  if (flags.tokenStdin) return { token: await readSecret(context, "Token") };
  if (flags.jwtStdin) return { jwt: await readSecret(context, "JWT") };
  if (!flags.passwordStdin && !flags.username) {
    if (AEM_TOKEN) return { token: AEM_TOKEN };
    if (AEM_JWT) return { jwt: AEM_JWT };
  }
  const username = flags.username ?? AEM_USERNAME;
  if (!username)
    throw new UsageError("No account is named. Set AEM_USERNAME or pass --username, or set AEM_TOKEN or AEM_JWT.");
  if (AEM_PASSWORD && !flags.passwordStdin) return { username, password: AEM_PASSWORD };
  if (!flags.passwordStdin && !canAsk(io))
    throw new UsageError("No password is given. Set AEM_PASSWORD, or pipe it in with --password-stdin.");
  return { username, password: await readSecret(context, `Password for ${username}`) };
}

function describe(event: ConnectionEvent): string {
  if (event.type === "login") return event.renewed ? "logged in again" : "logged in";
  if (event.type === "retry") return `${event.operation} met ${event.code}; trying again in ${event.delayMs} ms`;
  return `${event.method} ${event.url} -> ${event.status ?? "no reply"} (${Math.round(event.durationMs)} ms)`;
}
