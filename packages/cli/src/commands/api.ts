import type { Connection } from "@aem-sdk/helpers";
import { notApproved, readTask } from "@aem-sdk/helpers/internal";
import { type OperationInfo, operationTable, type ParameterInfo } from "@aem-sdk/types";
import { type Command, Option } from "commander";
import { readBody } from "../api/body.js";
import { whyResumeLoads } from "../api/resume.js";
import { about, action, type Context, type Define, example } from "../command.js";
import { EXIT, type ExitCode } from "../exit-codes.js";
import { count, flagOf, oneOf } from "../flags.js";
import { claimStdin, type EncodingFlags, readText, withEncoding } from "../input.js";
import { withoutHeaderComment } from "../output/text.js";
import { withOutputFile } from "../output/to-file.js";
import { confirm } from "../prompt.js";
import { withConnection } from "../session.js";

type Flags = Record<string, string | number | boolean | undefined> & EncodingFlags;

const truth = oneOf(["true", "false"]);

function optionOf(parameter: ParameterInfo): Option {
  const { type, values, required } = parameter;
  const description =
    parameter.description + (parameter.default === undefined ? "" : ` (default: ${parameter.default})`);
  const option = new Option(
    `${flagOf(parameter.name)} ${type === "boolean" ? "[true|false]" : `<${type}>`}`,
    description,
  ).makeOptionMandatory(required);
  if (type === "boolean") return option.argParser((text) => truth(text) === "true");
  if (type === "integer") return option.argParser(count);
  return values ? option.choices(values) : option;
}

function sampleOf({ id, parameters, body, reply }: OperationInfo): string {
  const flags = parameters
    .filter(({ required }) => required)
    .map((one) => `${flagOf(one.name)} ${/\s/.test(`${one.example}`) ? `"${one.example}"` : one.example}`);
  return ["aem api", id, ...flags, ...(body ? ["--body FILE"] : []), ...(reply?.file ? ["--output FILE"] : [])].join(
    " ",
  );
}

async function call(operation: OperationInfo, context: Context<Flags>): Promise<ExitCode> {
  const { io, out, flags } = context;
  const { id, parameters, body, effect, summary } = operation;
  claimStdin(context, flags.body);
  const given = parameters.filter(({ name }) => flags[name] !== undefined);
  const args: Record<string, unknown> = Object.fromEntries(given.map(({ name }) => [name, flags[name]]));
  if (body && flags.body !== undefined)
    args.body = (await readText(context, String(flags.body), (...file) => readBody(body, ...file))).content;
  const line = `${summary}: ${given.map(({ name }) => `${name} ${flags[name]}`).join(", ")}`;
  // The prompt and the dry run come before the connection, which would name the manager too late.
  const manager = context.namesManager && (await context.manager());
  if (manager) out.note(`Manager: ${manager.label}`);
  if (flags.dryRun) {
    out.table({ operation: id, ...args, body: undefined }, ["would call"], [[line]]);
    return EXIT.done;
  }
  // Every run option but a plain resume reloads, recreates or skips something.
  const isResume = id === "runTask" && flags.option === "RESUME_PROCESSING";
  const harmful = !isResume && (effect === "destroy" || id === "runTask");
  if (harmful && !(await confirm(context, [line]))) throw notApproved();

  const names = Object.fromEntries(given.map(({ name }) => [name, String(flags[name])]));
  const result: unknown = await withConnection(
    { ...context, namesManager: false },
    async (aem) => {
      if (isResume && !flags.yes) await confirmLoadingResume(aem, context, line);
      return Reflect.apply(aem[id], aem, [args, { signal: io.signal }]);
    },
    names,
  );
  if (typeof result === "string") out.file(flags.json ? withoutHeaderComment(result) : result);
  else if (result !== undefined || flags.json) out.json(result);
  if (result === undefined)
    out.note(id === "login" ? "The credentials are accepted. Each command has a session of its own." : "Done.");
  // A run, a stop and a connection test report their failure with status 200.
  const { state, status }: { state?: unknown; status?: unknown } = Object(result);
  return (effect === "change" && state === "ERROR") || status === "ERROR" ? EXIT.failed : EXIT.done;
}

/** Only the task's details tell whether a resume would load. */
async function confirmLoadingResume(aem: Connection, context: Context<Flags>, line: string): Promise<void> {
  const { io, flags } = context;
  const task = { server: String(flags.server), task: String(flags.task) };
  const reason = whyResumeLoads(await readTask(aem, task, io.signal));
  if (reason && !(await confirm(context, [line, reason]))) throw notApproved();
}

export const define: Define = (api, host) => {
  about(
    api,
    "Each subcommand sends one request, and prints the reply. It does not wait until a change shows, and it lacks the checks of the other commands. Prefer those commands where one fits.",
    "It asks first if the operation deletes or replaces something, or if a run can load the target or skip changes.",
  );
  example(api, "aem api getTaskDetails --server prod-1 --task orders");
  for (const operation of Object.values(operationTable)) {
    const { id, summary, description, parameters, body, reply, effect, since, resource } = operation;
    const command: Command = api
      .command(id)
      .summary(summary)
      .helpGroup(`${resource}:`)
      .description(`${summary}.\n\n${description} It needs release ${since} or later.`);
    for (const parameter of parameters) command.addOption(optionOf(parameter));
    if (body)
      withEncoding(command).addOption(
        new Option(
          "--body <file>",
          `the file that holds the request body (${body.schema}), or - for stdin`,
        ).makeOptionMandatory(body.required),
      );
    if (effect !== "read") command.option("--dry-run", "show the request, and do not send it");
    const work = (context: Context<Flags>): Promise<ExitCode> => call(operation, context);
    action<Flags>(command, host, sampleOf(operation), reply ? withOutputFile(command, work) : work);
  }
};
