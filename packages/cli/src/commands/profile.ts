import {
  AemArgumentError,
  addProfile,
  listProfiles,
  type Profile,
  removeProfile,
  setDefaultProfile,
} from "@aem-sdk/helpers";
import { action, type Context, type Define, example } from "../command.js";
import { EXIT, type ExitCode, UsageError } from "../exit-codes.js";
import { withCsv } from "../flags.js";
import { flagOf, hostOf, labelOf, STDIN_FLAGS } from "../manager.js";
import { actionWithOutput } from "../output/to-file.js";

type AddFlags = Partial<Profile> & { replace?: boolean };

export const define: Define = (profile, host) => {
  example(profile, "aem profile list", "aem status --profile prod");

  // The program reads the shared flags among these. They stand here for the help.
  const adding = profile
    .command("add")
    .description("Save a manager's address, trust and account, but never its secret")
    .argument("<name>", "a short name, such as prod")
    .option("--url <address>", "the manager's host or address (required)")
    .option("--username <name>", "DOMAIN\\user or user@domain")
    .option("--password-env <variable>", "the name of the variable that holds the password")
    .option("--token-env <variable>", "the name of the variable that holds a personal access token")
    .option("--jwt-env <variable>", "the name of the variable that holds a JWT")
    .option("--password-command <command>", "a program that prints the password; it runs without a shell")
    .option("--ca-file <file>", "trust this CA or certificate")
    .option("--fingerprint <sha256>", "trust only this certificate")
    .option("--insecure", "trust any certificate")
    .option("--allow-http", "allow plain http beyond loopback")
    .option("--double-encode", "encode names twice, for old servers")
    .option("--replace", "overwrite a profile of this name, as a whole");
  const sample = 'aem profile add prod --url em.example.com --username "CORP\\svc-aem" --password-env PROD_PASSWORD';
  action<AddFlags>(adding, host, sample, add);

  const listing = withCsv(profile.command("list").description("List the profiles"));
  actionWithOutput(listing, host, "aem profile list", list);

  const removing = profile.command("remove").description("Delete a profile").argument("<name>", "the profile");
  action(removing, host, "aem profile remove test", async (context) => {
    const [name = ""] = context.args;
    await removeProfile(name, context.io);
    return done(context, `Removed the profile ${name}.`);
  });

  const using = profile
    .command("use")
    .description("Set the profile that applies when nothing else names a manager")
    .argument("[name]", "the profile")
    .option("--none", "have no default");
  action<{ none?: boolean }>(using, host, "aem profile use test", use);
};

async function add(context: Context<AddFlags>): Promise<ExitCode> {
  const { io, out, flags } = context;
  const [name = ""] = context.args;
  const { url, username, caFile, fingerprint, insecure, allowHttp, doubleEncode } = flags;
  const { passwordEnv, tokenEnv, jwtEnv, passwordCommand, replace } = flags;
  if (!url) throw new UsageError("Give the manager's address with --url. A profile takes nothing from AEM_URL.");
  if (STDIN_FLAGS.some((key) => flags[key]))
    throw new UsageError("A profile never holds a secret. Pass --password-env, --token-env or --password-command.");
  const unsaved = (["concurrency", "requestTimeout", "demo"] as const).find((key) => flags[key]);
  if (unsaved) throw new UsageError(`A profile does not hold ${flagOf(unsaved)}. Pass it to each command.`);

  const trust = { caFile, fingerprint, insecure, allowHttp, doubleEncode };
  const account = { username, passwordEnv, tokenEnv, jwtEnv, passwordCommand };
  const options = { env: io.env, signal: io.signal, replace };
  const saved = await addProfile({ name, url, ...account, ...trust }, options).catch((error: unknown) => {
    if (!(error instanceof AemArgumentError)) throw error;
    const keys = new RegExp(`"(url|${Object.keys({ ...account, ...trust }).join("|")})"(?! exists)`, "g");
    throw new UsageError(error.message.replace(keys, (_quoted, key: string) => flagOf(key)));
  });
  const variable = passwordEnv ?? tokenEnv ?? jwtEnv ?? "";
  if (/^AEM_(PASSWORD|TOKEN|JWT)$/.test(variable))
    out.note(`Warning: ${variable} also serves the manager in AEM_URL. Give each manager a variable of its own.`);
  return done(context, `Saved the profile ${labelOf(saved)}. Check it with \`aem doctor --profile ${name}\`.`);
}

async function use(context: Context<{ none?: boolean }>): Promise<ExitCode> {
  const { io, out, flags } = context;
  const [name = null] = context.args;
  if ((name === null) !== !!flags.none) throw new UsageError("Give either a profile's name or --none.");
  await setDefaultProfile(name, io);
  const stronger = ["AEM_PROFILE", "AEM_URL"].find((variable) => io.env[variable]?.trim());
  if (name && stronger) out.note(`Warning: ${stronger} is set, and wins over the default. Unset it to use ${name}.`);
  return done(context, name ? `The default profile is now ${name}.` : "There is no default profile now.");
}

/** With `--json`, each change prints the profiles as they are now. */
async function done({ io, out, flags }: Context, message: string): Promise<ExitCode> {
  const all = await listProfiles(io);
  out.warnings(all);
  out.note(message);
  if (flags.json) out.json(all);
  return EXIT.done;
}

async function list({ io, out }: Context): Promise<ExitCode> {
  const all = await listProfiles(io);
  const rows = all.profiles.map((one) => [
    one.name,
    one.name === all.default ? "default" : "",
    // A terminal shortens a long cell in its middle, which is where the host stands.
    out.screen ? hostOf(one.url) : one.url,
    one.username,
    secretOf(one),
    trustOf(one),
  ]);
  out.table(all, ["name", "default", "url", "username", "secret", "trust"], rows);
  out.warnings(all);
  if (rows.length === 0) out.note(`${all.file} holds no profile. Save one with \`aem profile add\`.`);
  return EXIT.done;
}

function secretOf({ passwordEnv, tokenEnv, jwtEnv, passwordCommand }: Profile): string {
  const variable = passwordEnv ?? tokenEnv ?? jwtEnv;
  if (variable) return `$${variable}`;
  return passwordCommand ? "command" : "prompt";
}

function trustOf({ caFile, fingerprint, insecure }: Profile): string {
  if (insecure) return "insecure";
  if (fingerprint) return "fingerprint";
  return caFile ? "CA file" : "public CAs";
}
