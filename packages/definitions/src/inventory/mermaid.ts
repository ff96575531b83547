import type { Inventory, TaskFlow } from "./types.js";

const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/**
 * Mermaid reads HTML, Markdown, icons, maths and its own directives in a label, even between quotes. So only letters,
 * digits, and a space, `_` or `-` between two of them stay as they are. `direction TB` is a directive on any line.
 */
const SPECIAL = /[^\p{L}\p{M}\p{N} _-]|(?<![\p{L}\p{N}])[ _-]|[ _-](?![\p{L}\p{N}])|(?<=direction) /gu;

function quoted(name: string): string {
  const visible = name.replace(/[\t\r\n]+/g, " ").replace(INVISIBLE, "\uFFFD") || " ";
  return `"${visible.replace(SPECIAL, (char) => `#${char.codePointAt(0)};`)}"`;
}

const SHAPES = { endpoint: ["[(", ")]"], task: ["[", "]"], staging: ["[[", "]]"] } as const;

/** No name is part of an id, so a name such as `end` is safe, and two servers can have the same names. */
function drawServer(flows: TaskFlow[], prefix: string): string[] {
  const ids = new Map<string, string>();
  const [nodes, arrows] = [new Set<string>(), new Set<string>()];
  const node = (shape: keyof typeof SHAPES, name: string): string => {
    const key = `${shape} ${name}`;
    const id = ids.get(key) ?? `${prefix}n${ids.size + 1}`;
    if (!ids.has(key)) nodes.add(`${id}${SHAPES[shape][0]}${quoted(name)}${SHAPES[shape][1]}`);
    ids.set(key, id);
    return id;
  };
  const endpoint = (name: string): string => node("endpoint", name);
  const byTask = new Map(flows.map((flow) => [flow.task, flow]));
  const read = new Set(flows.map(({ stagingTask }) => stagingTask));

  for (const { task, isStaging, source, targets, stagingTask, needs } of flows) {
    const self = node(isStaging || read.has(task) ? "staging" : "task", task);
    if (source !== null) arrows.add(`${endpoint(source)} --> ${self}`);
    for (const target of targets) arrows.add(`${self} --> ${endpoint(target)}`);
    for (const need of needs) arrows.add(`${endpoint(need.endpoint)} -. needed by .-> ${endpoint(need.neededBy)}`);
    if (stagingTask === null) continue;
    const [folder] = byTask.get(stagingTask)?.targets ?? [];
    const stream = folder === undefined ? node("staging", stagingTask) : endpoint(folder);
    arrows.add(`${stream} -. log stream .-> ${source === null ? self : endpoint(source)}`);
  }
  return [...nodes, ...arrows];
}

/**
 * Draws the flow from sources through staging tasks to targets, as the text of a Mermaid flowchart. Each server is a box.
 *
 * @example
 * const definition = parseDefinition(await readFile("prod-1.json"));
 * await writeFile("flow.mmd", formatMermaid(buildInventory([{ server: "prod-1", definition }])));
 */
export function formatMermaid({ flows }: Pick<Inventory, "flows">): string {
  const servers = new Map<string | null, TaskFlow[]>();
  for (const flow of flows) {
    const group = servers.get(flow.server) ?? [];
    group.push(flow);
    servers.set(flow.server, group);
  }
  const indent = (line: string): string => `  ${line}`;
  const lines = [...servers].flatMap(([server, group], index) => {
    const id = `s${index + 1}`;
    const drawn = drawServer(group, id);
    return server === null
      ? drawn
      : [`subgraph ${id}[${quoted(server)}]`, ...["direction LR", ...drawn].map(indent), "end"];
  });
  return `${["flowchart LR", ...lines.map(indent)].join("\n")}\n`;
}
