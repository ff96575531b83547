import { AemError } from "@aem-sdk/client";
import type { EndpointInfo, EndpointTestResult } from "@aem-sdk/types";
import { checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { Failure } from "../work/bulk.js";
import { chooseServers, productOf } from "./choose-servers.js";
import { READ_OPTIONS, type ReadOptions, readEach, warningsOf } from "./read-each.js";
import {
  checkMatches,
  checkSelector,
  describeSelector,
  matcher,
  SERVER_FIELDS,
  type ServerSelector,
} from "./selector.js";

/** An `EndpointSelector` chooses endpoints. A name can hold `*` and `?`, and its letter case is ignored. */
export interface EndpointSelector extends ServerSelector {
  /** Selects the endpoints with these names. By default all endpoints are selected. */
  endpoints?: readonly string[];
}

/** An `EndpointRow` describes an endpoint as the server's list shows it. */
export interface EndpointRow extends Omit<EndpointInfo, "name"> {
  /** The server's name in Enterprise Manager. */
  server: string;
  /** The endpoint's name. */
  endpoint: string;
}

/**
 * Lists the endpoints of the selected Replicate servers. A server that cannot be read goes into `failures`.
 *
 * @example
 * const { endpoints, failures } = await listEndpoints(aem, { servers: ["prod-*"] });
 */
export async function listEndpoints(
  aem: Connection,
  selector: EndpointSelector = {},
  options: ReadOptions = {},
): Promise<{ endpoints: EndpointRow[]; failures: Failure[]; warnings?: string[] }> {
  checkOptions(options, READ_OPTIONS);
  checkSelector(selector, [...SERVER_FIELDS, "endpoints"]);
  const choice = await chooseServers(aem, selector.servers, options, selector.excludeServers);
  const { asked, failures, warnings } = choice;
  const rows = await readEach(
    aem,
    asked.filter(({ info }) => productOf(info) === "Replicate"),
    failures,
    async ({ server }) => {
      const { endpointList } = await aem.getEndpointList({ server }, { signal: options.signal });
      return endpointList.map(({ name, ...rest }) => ({ server, endpoint: name, ...rest }));
    },
  );
  const names = rows.map(({ endpoint }) => endpoint);
  if (failures.length === 0) warnings.push(...checkMatches("endpoint", selector.endpoints, names, options));
  const fits = matcher(selector.endpoints);
  return { endpoints: rows.filter(({ endpoint }) => fits(endpoint)), failures, ...warningsOf(choice) };
}

/**
 * Asks each server to connect to the databases of the selected endpoints. Check each test's `status`, because a failed
 * connection does not throw. The call fails with `NO_MATCH` if no endpoint matches.
 *
 * @example
 * const { tests, failures } = await testEndpoints(aem, { servers: ["prod-1"] });
 * for (const { endpoint, status } of tests) console.log(endpoint, status);
 */
export async function testEndpoints(
  aem: Connection,
  selector: EndpointSelector,
  options: ReadOptions = {},
): Promise<{
  tests: (EndpointTestResult & { server: string; endpoint: string })[];
  failures: Failure[];
  warnings?: string[];
}> {
  checkOptions(options, READ_OPTIONS);
  const { endpoints, ...gaps } = await listEndpoints(aem, selector, options);
  const { failures } = gaps;
  if (endpoints.length + failures.length === 0)
    throw new AemError(`No endpoint matches ${describeSelector(selector)}.`, { code: "NO_MATCH" });
  const tests = await readEach(
    aem,
    endpoints,
    failures,
    async ({ server, endpoint }) => [
      { server, endpoint, ...(await aem.testEndpoint({ server, endpoint }, { signal: options.signal })) },
    ],
    options.onProgress,
  );
  return { tests, ...gaps };
}
