import { AemError } from "@aem-sdk/client";
import type { EndpointInfo, EndpointTestResult } from "@aem-sdk/types";
import { checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { Failure } from "../work/bulk.js";
import { chooseServers, productOf, READ_OPTIONS, type ReadOptions, readEach, warningsOf } from "./list.js";
import {
  checkMatches,
  checkSelector,
  describeSelector,
  matcher,
  SERVER_FIELDS,
  type ServerSelector,
} from "./selector.js";

/** All fields take `*` and `?`. */
export interface EndpointSelector extends ServerSelector {
  endpoints?: readonly string[];
}

export interface EndpointRow extends Omit<EndpointInfo, "name"> {
  server: string;
  endpoint: string;
}

/**
 * Lists endpoints across Replicate servers.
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
 * Has each server connect to the selected endpoints' databases. It fails with `NO_MATCH` if there is none.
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
