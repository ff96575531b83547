import { decodeText } from "@aem-sdk/definitions/internal";
import {
  AemLoginError,
  type Connection,
  type ConnectionEvent,
  type ConnectionSettings,
  type Credentials,
  connect,
  type GivenNames,
  type ResolvedProfile,
  suggestName,
  type TlsOptions,
} from "@aem-sdk/helpers";
import type { Context } from "./command.js";
import { UsageError } from "./exit-codes.js";
import { rememberProfile } from "./explain.js";
import { positiveCount, timeLimit } from "./flags.js";
import { claimStdin, readInput } from "./input.js";
import { type Manager, variablesOf } from "./manager.js";
import { ask, canAsk } from "./prompt.js";

export interface Target {
  settings: ConnectionSettings;
  /** Asked for only when they are needed. */
  credentials(): Promise<Credentials>;
}

export async function requireManager(context: Context): Promise<Manager> {
  const manager = await context.manager();
  if (manager) return manager;
  throw new UsageError("No manager is named. Set AEM_URL, pass --url or --profile, or try the command with --demo.");
}

/** Runs `work` against the manager that the flags, variables or profiles name or, with `--demo`, against a simulator. */
export async function withTarget<T>(context: Context, work: (target: Target) => Promise<T>): Promise<T> {
  const { io, flags, out } = context;
  const common = {
    signal: io.signal,
    clock: io.clock,
    concurrency:
      flags.concurrency === undefined ? undefined : parsed("--concurrency", flags.concurrency, positiveCount),
    timeoutMs:
      flags.requestTimeout === undefined ? undefined : parsed("--request-timeout", flags.requestTimeout, timeLimit),
    onEvent: flags.verbose ? (event: ConnectionEvent): void => out.note(describe(event)) : undefined,
  };
  const manager = await requireManager(context);
  if (context.namesManager) out.note(`Manager: ${manager.label}`);
  if (manager.kind === "profile") {
    const settings = { ...common, ...manager.settings };
    return work({ settings, credentials: () => credentialsOf(manager, context) }).catch((error: unknown) => {
      rememberProfile(error, manager.profile.name);
      throw error;
    });
  }
  if (manager.kind === "address") {
    const settings = {
      ...common,
      url: manager.url,
      tls: await readTls(context),
      allowHttp: flags.allowHttp,
      doubleEncode: flags.doubleEncode,
    };
    return work({ settings, credentials: () => readCredentials(context) });
  }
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
    const usesVariables = (await context.manager())?.kind === "address";
    const aem = await connect({ ...settings, ...given }).catch((error: unknown) => {
      // The user may have forgotten that AEM_TOKEN or AEM_JWT is set. Either one is used in place of the password.
      if (error instanceof AemLoginError && usesVariables && !("password" in given))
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

/** A flag overrides the variables. Of the two variables the fingerprint, which is stricter, wins. */
async function readTls({ io, flags }: Context): Promise<TlsOptions> {
  const { AEM_FINGERPRINT, AEM_CA_FILE } = variablesOf(io);
  const fromEnvironment = AEM_FINGERPRINT ? { fingerprint: AEM_FINGERPRINT } : { caFile: AEM_CA_FILE };
  const { caFile, fingerprint, insecure }: Context["flags"] =
    flags.caFile || flags.fingerprint || flags.insecure ? flags : fromEnvironment;
  return { fingerprint, insecure, ca: caFile ? await readInput(io, caFile, (bytes) => bytes) : undefined };
}

async function readSecret({ io, out, manager }: Context, label: string): Promise<string> {
  // The decoder's own warning would show the secret.
  const warn = (): void => out.note("Warning: the secret may be misread. If the login fails, give it as UTF-8.");
  // A terminal would echo what is typed, so there stdin means the hidden prompt.
  const secret = await (canAsk(io)
    ? ask(io, `${label} on ${(await manager())?.label}: `, { hidden: true })
    : readInput(io, "-", (bytes) => decodeText(bytes, {}, warn)));
  if (!secret.trim())
    throw new UsageError("The secret that was given is empty. Check what you typed, or what you piped to stdin.");
  return secret;
}

/** A profile's credentials never come from the AEM_ variables. If it names no secret, stdin or a prompt supplies one. */
async function credentialsOf({ profile, credentials }: ResolvedProfile, context: Context): Promise<Credentials> {
  const { io, flags } = context;
  const own = await credentials();
  if (own) return own;
  claimStdin(context);
  if (flags.tokenStdin) return { token: await readSecret(context, "Token") };
  if (flags.jwtStdin) return { jwt: await readSecret(context, "JWT") };
  const { name, username } = profile;
  if (username && (flags.passwordStdin || canAsk(io)))
    return { username, password: await readSecret(context, `Password for ${username}`) };
  throw new UsageError(
    `The profile "${name}" names no ${username ? "secret" : "account"}, and a profile does not use AEM_USERNAME, AEM_PASSWORD or AEM_TOKEN. ` +
      `Add it again with --replace and ${username ? "--password-env, --password-command" : "--username"} or --token-env.`,
  );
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
  if (event.type === "retry")
    return `${event.operation} failed with ${event.code}; trying again in ${event.delayMs} ms`;
  return `${event.method} ${event.url} -> ${event.status ?? "no reply"} (${Math.round(event.durationMs)} ms)`;
}
