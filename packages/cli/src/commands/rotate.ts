import { isUtf8 } from "node:buffer";
import { decodeText } from "@aem-sdk/definitions/internal";
import { type RotateOptions, rotateSecret } from "@aem-sdk/helpers";
import { action, type Context, type Define } from "../command.js";
import { UsageError } from "../exit-codes.js";
import { type ChangeFlags, count, type ServerFlags, serversOf, withChanges, withServerSelector } from "../flags.js";
import { claimStdin, readInput } from "../input.js";
import { clean } from "../output/text.js";
import { ask, canAsk, changeOptions } from "../prompt.js";
import { requireManager, withConnection } from "../session.js";

interface Flags extends ServerFlags, ChangeFlags, Pick<RotateOptions, "parallel" | "force" | "journal"> {
  endpoint: string;
  secretEnv?: string;
  setting?: string;
}

export const defineRotate: Define = (command, host) => {
  command
    .description("Give an endpoint a new password, test it once, and restart its running tasks")
    .requiredOption("--endpoint <name>", "the endpoint")
    .option("--secret-env <variable>", "the name of the variable that holds the new secret (default: read stdin)")
    .option("--setting <name>", "which secret, if the endpoint has several, such as connectioninfo.password");
  withChanges(withServerSelector(command))
    .option("--parallel <count>", "how many tasks may be down at once (default: 4)", count)
    .option("--force", "also restart tasks that are in a full load")
    .option("--journal <file>", "the file that records an unfinished rotation (default: aem-rotate.<endpoint>.json)");
  const sample = 'aem endpoints rotate --server "prod-*" --endpoint warehouse --secret-env NEW_PASSWORD';
  action<Flags>(command, host, sample, async (context) => {
    const { out, flags } = context;
    const { endpoint, setting, parallel, force, journal } = flags;
    if (flags.secretEnv === undefined) claimStdin(context, "-", flags.caFile);
    await requireManager(context);
    // The secret comes first, so that a missing one costs no login.
    const secret = await readSecret(context);
    const what = { ...serversOf(flags), endpoint, setting, secret };
    const options = { ...changeOptions(context), parallel, force, journal };
    return withConnection(context, async (aem) => out.report(await rotateSecret(aem, what, options)));
  });
};

async function readSecret({ io, flags }: Context<Flags>): Promise<string> {
  const { secretEnv, endpoint } = flags;
  if (secretEnv !== undefined) {
    const secret = io.env[secretEnv];
    if (typeof secret === "string" && secret) return secret;
    // The value is not quoted, because a shell may have put the secret itself there.
    throw new UsageError(
      "--secret-env names a variable that is empty or not set. Give the variable's name, without $ or %, and export the variable.",
    );
  }
  if (io.stdin.isTTY && !canAsk(io))
    throw new UsageError("The terminal would show the secret as you type it. Pipe it in, or pass --secret-env.");
  if (!canAsk(io)) return readInput(io, "-", decodeSecret);
  const secret = await ask(io, `New secret for ${clean(endpoint)}: `, { hidden: true });
  // A typing slip would cost a failed login at the database.
  if (secret === (await ask(io, "Type it again: ", { hidden: true }))) return secret;
  throw new UsageError("The two secrets differ. Nothing was changed.");
}

function decodeSecret(bytes: Uint8Array): string {
  if (bytes.length === 0) throw new UsageError("No new secret is given. Pipe it in, or pass --secret-env.");
  const isUtf16 = bytes.includes(0) || /^(fffe|feff)/.test(Buffer.from(bytes.subarray(0, 2)).toString("hex"));
  // To guess a code page would cost a failed login too.
  if (!isUtf16 && !isUtf8(bytes))
    throw new UsageError("The secret on stdin is not UTF-8 or UTF-16. Save it as UTF-8, or pass --secret-env.");
  return decodeText(bytes);
}
