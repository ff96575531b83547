import { type Definition, diffDefinitions, type Overlay, retarget } from "@aem-sdk/definitions";
import { about, type Context, type Define } from "../command.js";
import { EXIT } from "../exit-codes.js";
import { claimStdin, type EncodingFlags, readDefinition, readOverlay, withEncoding } from "../input.js";
import { clean } from "../output/text.js";
import { actionWithOutput } from "../output/to-file.js";
import { requireManager, withConnection } from "../session.js";
import {
  exportFrom,
  exportLive,
  isLive,
  liveSource,
  otherManager,
  type Source,
  type SourceFlags,
  withFromProfile,
} from "../source.js";

interface Flags extends EncodingFlags, SourceFlags {
  overlay?: string;
}

export const define: Define = (command, host) => {
  about(
    command,
    "Each line says what would change if B replaced A. The command changes nothing. It exits with code 3 if the two definitions differ.",
  );
  const forms = "a file, - for stdin, server:SERVER or server:SERVER/TASK";
  withFromProfile(
    withEncoding(command),
    "read the server: argument from this profile's manager; if A and B both start with server:, this applies to B",
  )
    .argument("<a>", `the old definition: ${forms}`)
    .argument("<b>", `the new definition: ${forms}`)
    .option("--overlay <file>", "apply this overlay to B before the comparison");
  actionWithOutput<Flags>(command, host, "aem diff server:prod-1/orders orders.json", async (context) => {
    const { io, out, flags } = context;
    claimStdin(context, ...context.args, flags.overlay);
    const [a, b] = await readBoth(context);
    const overlay = flags.overlay === undefined ? undefined : await readOverlay(context, flags.overlay);
    const { definition, warnings } = overlay
      ? retarget(b, overlay, { secrets: io.env })
      : { definition: b, warnings: [] };
    // Nothing is deployed here, so it does not matter where an endpoint's secrets open.
    for (const warning of warnings) if (warning.startsWith("task ")) out.note(clean(`Warning: ${warning}`));
    const changes = diffDefinitions(a, definition);
    if (flags.json) out.json(changes);
    else out.lines(changes.map(({ message }) => message));
    const [nameInA, nameInB] = [onlyTask(a), onlyTask(b)];
    if (nameInA && nameInB && nameInA !== onlyTask(definition)) out.note(howToCompare(nameInA, nameInB));
    return changes.length > 0 ? EXIT.findings : EXIT.done;
  });
  command.addHelpText(
    "after",
    "  aem diff server:prod-1/orders server:test-1/orders --profile prod --from-profile test",
  );
};

const onlyTask = ({ tasks }: Definition): string | undefined => (tasks.length === 1 ? tasks[0]?.name : undefined);

function howToCompare(nameInA: string, nameInB: string): string {
  const overlay: Overlay = { version: 1, tasks: { [nameInB]: { name: nameInA } } };
  return [
    "The two tasks have different names, so their settings were not compared.",
    "To compare them, save the next line in a file, and name that file with --overlay.",
    JSON.stringify(overlay),
  ].join("\n");
}

async function readBoth(context: Context<Flags>): Promise<[Definition, Definition]> {
  const { io, out, args } = context;
  const [nameOfA = "", nameOfB = ""] = args;
  const [liveA, liveB] = [liveSource(nameOfA), liveSource(nameOfB)];
  // B is what a deploy would send, so of two live sides it is the source.
  const other = await otherManager(context, liveB ?? liveA);
  let a = liveA ?? (await readDefinition(context, nameOfA));
  let b = liveB ?? (await readDefinition(context, nameOfB));
  // A live task brings its endpoints only if the file has some to compare them with.
  const withEndpoints = [a, b].some((side) => !isLive(side) && side.endpoints.length > 0);
  if (other) {
    if (liveA && liveB) out.note(clean(`A: ${nameOfA} on ${(await requireManager(context)).label}`));
    out.note(clean(`${liveB ? `B: ${nameOfB}` : `A: ${nameOfA}`} on ${other.label}`));
    if (liveB) b = await exportFrom(other, { withEndpoints });
    else a = await exportFrom(other, { withEndpoints });
  }
  if (!isLive(a) && !isLive(b)) return [a, b];
  return withConnection({ ...context, namesManager: !other }, async (aem) => {
    const read = async (side: Source): Promise<Definition> =>
      isLive(side) ? exportLive(aem, side, { withEndpoints, signal: io.signal }) : side;
    return [await read(a), await read(b)];
  });
}
