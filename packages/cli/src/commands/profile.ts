import {
  AemArgumentError,
  addProfile,
  listProfiles,
  type Profile,
  removeProfile,
  setDefaultProfile,
} from "@aem-sdk/helpers";
import { about, action, type Context, type Define, example } from "../command.js";
import { EXIT, type ExitCode, UsageError } from "../exit-codes.js";
import { flagOf, withCsv } from "../flags.js";
import { hostOf, labelOf, STDIN_FLAGS } from "../manager.js";
import { actionWithOutput } from "../output/to-file.js";

type AddFlags = Partial<Profile> & { replace?: boolean };

export const define: Define = (profile, host) => {
  about(
    profile,
    "A profile holds a manager's address, certificate settings and account under a short name. These commands use only the file of profiles on this machine, and send nothing to a manager.",
  );
  example(profile, "aem profile list", "aem status --profile prod");

  // Some of these are shared flags, which the top-level program parses. They are repeated here so that the help lists them.
  const adding = profile
    .command("add")
    .description("Save a manager as a profile")
    .argument("<name>", "a short name, such as prod")
    .option("--url <address>", "the manager's host name or address (required)")
    .option("--username <name>", "the account, as DOMAIN\\user or user@domain")
    .option("--password-env <variable>", "the name of the variable that holds the password")
    .option("--token-env <variable>", "the name of the variable that holds a personal access token")
    .option("--jwt-env <variable>", "the name of the variable that holds a JWT")
    .option("--password-command <command>", "a program that prints the password; it runs without a shell")
    .option("--ca-file <file>", "trust the CA or the certificate in this file")
    .option("--fingerprint <sha256>", "trust only the certificate with this fingerprint")
    .option("--insecure", "do not check the manager's certificate; this is unsafe")
    .option("--allow-http", "allow plain HTTP to another machine; the password then travels unencrypted")
    .option("--double-encode", "percent-encode the names in a URL twice, which some old servers need")
    .option("--replace", "replace the profile of this name; none of its old settings are kept");
  about(
    adding,
    "A profile never holds a secret. It names the variable or the program that supplies one. If it names neither, each command asks for the password.",
    "The command does not test the connection. Run `aem doctor --profile NAME` for that.",
  );
  const sample = 'aem profile add prod --url em.example.com --username "CORP\\svc-aem" --password-env PROD_PASSWORD';
  action<AddFlags>(adding, host, sample, add);

  const listing = withCsv(profile.command("list").description("List the profiles"));
  actionWithOutput(listing, host, "aem profile list", list);

  const removing = profile
    .command("remove")
    .description("Delete a profile")
    .argument("<name>", "the profile to delete");
  about(
    removing,
    "The command deletes the profile from this machine, and does not ask first. The manager stays as it is.",
  );
  action(removing, host, "aem profile remove test", async (context) => {
    const [name = ""] = context.args;
    await removeProfile(name, context.io);
    return done(context, `Removed the profile ${name}.`);
  });

  const using = profile
    .command("use")
    .description("Set the default profile")
    .argument("[name]", "the profile to use as the default")
    .option("--none", "clear the default, and keep all profiles");
  about(
    using,
    "A command uses the default profile only if no flag names a manager, and AEM_PROFILE and AEM_URL are not set.",
  );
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
    const message = error.message.replace(/^"name"/, "The profile's name");
    throw new UsageError(message.replace(keys, (_quoted, key: string) => flagOf(key)));
  });
  const variable = passwordEnv ?? tokenEnv ?? jwtEnv ?? "";
  if (/^AEM_(PASSWORD|TOKEN|JWT)$/.test(variable))
    out.note(`Warning: ${variable} also serves the manager in AEM_URL. Give each manager a variable of its own.`);
  return done(context, `Saved the profile ${labelOf(saved)}. Check it with \`aem doctor --profile ${name}\`.`);
}

async function use(context: Context<{ none?: boolean }>): Promise<ExitCode> {
  const { io, out, flags } = context;
  const [name = null] = context.args;
  const hasExactlyOneChoice = flags.none ? name === null : name !== null;
  if (!hasExactlyOneChoice) throw new UsageError("Give either a profile's name or --none.");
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
