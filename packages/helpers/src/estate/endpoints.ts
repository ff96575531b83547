import type { EndpointInfo, EndpointTestResult } from "@aem-sdk/types";
import type { Connection } from "../connection/options.js";
import type { Failure } from "../work/bulk.js";
import { chooseServers, productOf, type ReadOptions, readEach } from "./list.js";
import { checkSelector, matcher, requireMatches } from "./selector.js";

/** Both fields take `*` and `?`. */
export interface EndpointSelector {
  servers?: readonly string[];
  endpoints?: readonly string[];
}

export interface EndpointRow extends Omit<EndpointInfo, "name"> {
  server: string;
  endpoint: string;
}

/** Lists endpoints across Replicate servers. */
export async function listEndpoints(
  aem: Connection,
  selector: EndpointSelector = {},
  options: ReadOptions = {},
): Promise<{ endpoints: EndpointRow[]; failures: Failure[] }> {
  checkSelector(selector, ["servers", "endpoints"]);
  const { asked } = await chooseServers(aem, selector.servers, options);
  const failures: Failure[] = [];
  const rows = await readEach(
    aem,
    asked.filter(({ info }) => productOf(info) === "Replicate"),
    failures,
    async ({ server }) => {
      const { endpointList } = await aem.getEndpointList({ server }, { signal: options.signal });
      return endpointList.map(({ name, ...rest }) => ({ server, endpoint: name, ...rest }));
    },
  );
  if (options.strict && failures.length === 0)
    requireMatches(
      "endpoint",
      selector.endpoints,
      rows.map(({ endpoint }) => endpoint),
    );
  const fits = matcher(selector.endpoints);
  return { endpoints: rows.filter(({ endpoint }) => fits(endpoint)), failures };
}

/** Has each server connect to the selected endpoints' databases. */
export async function testEndpoints(
  aem: Connection,
  selector: EndpointSelector,
  options: ReadOptions = {},
): Promise<{ tests: (EndpointTestResult & { server: string; endpoint: string })[]; failures: Failure[] }> {
  const { endpoints, failures } = await listEndpoints(aem, selector, options);
  const tests = await readEach(aem, endpoints, failures, async ({ server, endpoint }) => [
    { server, endpoint, ...(await aem.testEndpoint({ server, endpoint }, { signal: options.signal })) },
  ]);
  return { tests, failures };
}
