import { type Definition, diffDefinitions, type Overlay, parseDefinition, retarget } from "@aem-sdk/definitions";
import type { Context, Define } from "../command.js";
import { EXIT } from "../exit-codes.js";
import { claimStdin, type EncodingFlags, readDefinition, readOverlay, withEncoding } from "../input.js";
import { clean } from "../output/text.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";

interface Flags extends EncodingFlags {
  overlay?: string;
}

const LIVE = /^server:([^/]+)(?:\/(.+))?$/s;

export const define: Define = (command, host) => {
  withEncoding(command)
    .argument("<a>", "a file, - for stdin, or a live one as server:NAME or server:NAME/TASK")
    .argument("<b>", "likewise")
    .option("--overlay <file>", "apply this overlay to B first");
  actionWithOutput<Flags>(command, host, "aem diff server:prod-1/orders orders.json", async (context) => {
    const { io, out, flags } = context;
    claimStdin(context, ...context.args, flags.overlay);
    const [a, b] = await readBoth(context);
    if (!a || !b) return EXIT.usage;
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

async function readBoth(context: Context<Flags>): Promise<(Definition | undefined)[]> {
  const { io, args } = context;
  const files: (Definition | undefined)[] = [];
  for (const arg of args) files.push(LIVE.test(arg) ? undefined : await readDefinition(context, arg));
  if (files.every(Boolean)) return files;
  // A live task brings its endpoints only if the file has some to compare them with.
  const withEndpoints = files.some((file) => file?.endpoints.length);
  const names: { server?: string; task?: string } = {};
  return withConnection(
    context,
    async (aem) => {
      for (const [index, arg] of args.entries()) {
        const [, server, task] = LIVE.exec(arg) ?? [];
        if (!server) continue;
        Object.assign(names, { server, task });
        files[index] = parseDefinition(
          await (task ? aem.exportTask({ server, task, withEndpoints }, io) : aem.exportAll({ server }, io)),
        );
      }
      return files;
    },
    names,
  );
}
