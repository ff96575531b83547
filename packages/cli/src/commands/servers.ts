import { listServers } from "@aem-sdk/helpers";
import { type Define, example } from "../command.js";
import { EXIT } from "../exit-codes.js";
import { type ServerFlags, serversOf, withCsv, withServerSelector } from "../flags.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";

export const define: Define = (servers, host) => {
  example(servers, "aem servers list");

  const list = withCsv(withServerSelector(servers.command("list").description("List the manager's servers")));
  actionWithOutput<ServerFlags>(list, host, 'aem servers list --server "prod-*"', (context) =>
    withConnection(context, async (aem) => {
      const { io, out, flags } = context;
      const result = await listServers(aem, serversOf(flags), { signal: io.signal, strict: true });
      out.table(
        result,
        ["server", "product", "state", "version", "host", "message"],
        result.servers.map((row) => [row.server, row.product, row.state, row.version, row.host, row.message]),
      );
      out.warnings(result);
      return EXIT.done;
    }),
  );
};
