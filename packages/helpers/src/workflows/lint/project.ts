// A project's rules run on its servers after the overlay, and each finding is led back to its file.
import { join } from "node:path";
import type { LintFinding } from "@aem-sdk/definitions";
import {
  clearTextMessage,
  hasVersion,
  isOffIn,
  type KeyPath,
  LINT_RULES,
  linesIn,
  lintServerParts,
  noVersionMessage,
  textAt,
} from "@aem-sdk/definitions/internal";
import { readIfThere } from "../../storage/files.js";
import type { HeldSecret } from "../project/files/folder.js";
import { loadProject, type ProjectServer, type ProjectSource } from "../project/files/load.js";
import type { PartFile } from "../project/files/server-folder.js";

/** A finding that lacks only its line. `path` is the file's, within the project. */
interface Located {
  finding: LintFinding;
  path: string;
  at: KeyPath;
}

/** These two are about each file as it stands, and not about the server that the files add up to. */
const OF_FILES = ["clear-text-secret", "no-version"] as const;

export async function lintProject(source: ProjectSource): Promise<{ findings: LintFinding[]; warnings: string[] }> {
  const held: HeldSecret[] = [];
  const { servers, lint, warnings } = await loadProject(source, {
    environmentIsOptional: true,
    checksEnvironments: true,
    onSecret: (secret) => held.push(secret),
  });
  const secrets = judgeSecrets(held, servers, lint);
  const ranks = new Map(LINT_RULES.map(({ id }, index) => [id, index]));
  const rankOf = ({ finding }: Located): number => ranks.get(finding.rule) ?? 0;
  const located = [
    ...secrets.located,
    ...servers.flatMap((server) => [...ofServer(server), ...withoutVersion(server)]),
  ];
  const refusals = secrets.others.map(
    ({ path, message }) => `${join(source.dir, path)}: A plan refuses this file. ${message}`,
  );
  const emptiness = servers.length === 0 ? [`${source.dir} holds no server, so nothing was checked.`] : [];
  return {
    findings: await withFileLines(
      located.sort((a, b) => rankOf(a) - rankOf(b)),
      source,
    ),
    warnings: [...warnings, ...new Set(refusals), ...emptiness],
  };
}

function ofServer({ server, definition, lint, origins }: ProjectServer): Located[] {
  const settings = { ...lint, off: [...(lint.off ?? []), ...OF_FILES] };
  return lintServerParts([definition], { server, settings }).flatMap(({ finding, node, path }) => {
    const origin = origins.get(node);
    return origin ? { finding, path: origin.file.path, at: [...origin.root, ...path] } : [];
  });
}

const taskIn = ({ part }: PartFile): string | undefined => textAt(part, "task", "name");

function withoutVersion({ server, lint, origins, skipped }: ProjectServer): Located[] {
  const [isOff, isSkipped] = [isOffIn(lint), new Set(skipped)];
  return [...origins.values()].flatMap(({ file }): Located | [] => {
    const task = taskIn(file);
    if (task === undefined || hasVersion(file.top) || isSkipped.has(task) || isOff("no-version", task)) return [];
    const message = noVersionMessage({ task });
    return { finding: { rule: "no-version", severity: "warning", server, task, message }, path: file.path, at: [] };
  });
}

/** `others` are no findings, but a plan refuses them all the same. */
function judgeSecrets(
  held: HeldSecret[],
  servers: ProjectServer[],
  lint: ProjectServer["lint"],
): { located: Located[]; others: HeldSecret[] } {
  const owners = new Map(
    servers.flatMap(({ server, origins, lint: own }) => {
      const isOff = isOffIn(own);
      return Array.from(origins.values(), ({ file }) => [file.path, { server, file, isOff }] as const);
    }),
  );
  const isOffAsWritten = isOffIn(lint);
  const [located, others]: [Located[], HeldSecret[]] = [[], []];
  for (const secret of held) {
    const { path, at, isClearText } = secret;
    const { server, file, isOff = isOffAsWritten } = owners.get(path) ?? {};
    const names = file ? namesOf(file) : namesInOverlay(at);
    if (!isClearText || isOff("clear-text-secret", names.task)) {
      others.push(secret);
      continue;
    }
    const isInPart = file?.root.every((step, index) => at[index] === step);
    const message = clearTextMessage(names, isInPart ? at.slice(file?.root.length) : at);
    const finding: LintFinding = {
      rule: "clear-text-secret",
      severity: "error",
      ...(server !== undefined && { server }),
      ...names,
      message,
    };
    located.push({ finding, path, at });
  }
  return { located, others };
}

type Names = Pick<LintFinding, "task" | "endpoint">;

function namesOf(file: PartFile): Names {
  const [task, endpoint] = [taskIn(file), textAt(file.part, "name")];
  if (task !== undefined) return { task };
  return endpoint === undefined ? {} : { endpoint };
}

function namesInOverlay([_servers, _folder, overlay, list, name]: KeyPath): Names {
  if (overlay !== "overlay") return {};
  if (list === "tasks") return { task: String(name) };
  return list === "endpoints" ? { endpoint: String(name) } : {};
}

/** Reads each file that has a finding once more. */
async function withFileLines(located: Located[], { dir, encoding }: ProjectSource): Promise<LintFinding[]> {
  const byFile = new Map<string, Located[]>();
  for (const one of located) if (!byFile.get(one.path)?.push(one)) byFile.set(one.path, [one]);
  const lineOf = new Map<Located, number | undefined>();
  for (const [path, ofFile] of byFile) {
    const bytes = await readIfThere(join(dir, path));
    const paths = ofFile.map(({ at }) => at);
    const lines = bytes ? linesIn(bytes, paths, { encoding }) : [];
    for (const [index, one] of ofFile.entries()) lineOf.set(one, lines[index]);
  }
  return located.map((one) => ({ ...one.finding, file: join(dir, one.path), line: lineOf.get(one) ?? 1 }));
}
