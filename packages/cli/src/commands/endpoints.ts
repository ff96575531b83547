import { AemError, listEndpoints, switchEndpoint, testEndpoints } from "@aem-sdk/helpers";
import type { Command } from "commander";
import { action, type Define, example } from "../command.js";
import { UsageError } from "../exit-codes.js";
import {
  type ChangeFlags,
  repeated,
  type ServerFlags,
  serversOf,
  withChanges,
  withCsv,
  withServerSelector,
} from "../flags.js";
import { actionWithOutput } from "../output/to-file.js";
import { ask, canAsk, changeOptions } from "../prompt.js";
import { withConnection } from "../session.js";
import { defineRotate } from "./rotate.js";

interface ListFlags extends ServerFlags {
  endpoint?: string[];
}

interface SwitchFlags extends ChangeFlags {
  server: string;
  endpoint: string;
  configuration: string;
  journal?: string;
  force?: boolean;
  wait?: boolean;
}

const withEndpoints = (command: Command): Command =>
  withCsv(withServerSelector(command).option("--endpoint <name>", "only this endpoint; likewise", repeated));

export const define: Define = (endpoints, host) => {
  example(endpoints, "aem endpoints list --server prod-1");

  actionWithOutput<ListFlags>(
    withEndpoints(endpoints.command("list").description("List endpoints")),
    host,
    "aem endpoints list --csv",
    (context) =>
      withConnection(context, async (aem) => {
        const { io, out, flags } = context;
        const result = await listEndpoints(
          aem,
          { ...serversOf(flags), endpoints: flags.endpoint },
          { signal: io.signal, strict: true },
        );
        out.table(
          result,
          ["server", "endpoint", "role", "type"],
          result.endpoints.map(({ server, endpoint, role, type }) => [server, endpoint, role, type]),
        );
        out.warnings(result);
        return out.failures(result.failures);
      }),
  );

  const test = withEndpoints(
    endpoints.command("test").description("Have the server connect to each endpoint's database"),
  );
  actionWithOutput<ListFlags>(
    test,
    host,
    "aem endpoints test --server prod-1 --endpoint warehouse",
    async (context) => {
      const { io, out, flags } = context;
      if (!flags.server && !flags.endpoint)
        throw new UsageError('Say which endpoints, with --server or --endpoint. For all of them, pass --endpoint "*".');
      return withConnection(context, async (aem) => {
        const result = await testEndpoints(
          aem,
          { ...serversOf(flags), endpoints: flags.endpoint },
          { signal: io.signal, strict: true, onProgress: out.reading },
        );
        out.warnings(result);
        out.table(
          result,
          ["server", "endpoint", "status", "message"],
          result.tests.map(({ server, endpoint, status, message }) => [server, endpoint, status, message]),
        );
        const broken = result.tests.filter(({ status }) => status !== "CONNECTED");
        return out.failures([
          ...result.failures,
          ...broken.map(({ server, endpoint }) => ({
            server,
            error: new AemError(`The test of "${endpoint}" failed.`),
          })),
        ]);
      });
    },
  );

  const change = withChanges(
    endpoints.command("switch").description("Point an Oracle source at its standby, after testing that"),
  )
    .requiredOption("--server <name>", "the server")
    .requiredOption("--endpoint <name>", "the endpoint that the tasks use")
    .requiredOption("--configuration <name>", "picks the standby, named <endpoint>__<configuration>")
    .option("--journal <file>", "a planned switch: stop and resume the tasks from here, recording them in this file")
    .option("--force", "in a planned switch, stop tasks that are loading too")
    .option("--wait", "in a failover, wait until the server has restarted the tasks");
  action<SwitchFlags>(
    change,
    host,
    'aem endpoints switch --server prod-1 --endpoint "Shop Oracle" --configuration Secondary',
    (context) =>
      withConnection(context, async (aem) => {
        const { io, out, flags } = context;
        const waitForPerson = async (): Promise<void> => {
          out.clearProgress();
          const manager = (await context.manager())?.label;
          await ask(io, `The tasks on ${manager} are stopped. Switch the database over, then press Enter. `);
        };
        const whileStopped = flags.journal && !flags.yes && canAsk(io) ? waitForPerson : undefined;
        return out.report(
          await switchEndpoint(
            aem,
            { server: flags.server, endpoint: flags.endpoint, configuration: flags.configuration },
            {
              ...changeOptions(context),
              journal: flags.journal,
              force: flags.force,
              wait: flags.wait,
              whileStopped,
            },
          ),
        );
      }),
  );

  defineRotate(endpoints.command("rotate"), host);
};
