import { isDeepStrictEqual } from "node:util";
import { AemArgumentError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";

/** The keys that say what a call is about. People also write a selector in the singular, as its flag is. */
const OF_THE_REQUEST = /^(dir|env|encoding|states?|(exclude)?(server|task|tag)s?)$/i;

/**
 * Refuses a key that stands in the wrong one of the two arguments. Unknown options pass elsewhere, but a selector that is
 * ignored would widen the call to the whole project. `known` has a key for each option of the function.
 */
export function refuseMisplacedKeys(request: unknown, options: unknown, known: object): void {
  if (!isRecord(request)) return;
  const option = Object.keys(known).find((key) => request[key] !== undefined);
  if (option) throw new AemArgumentError(`"${option}" is an option. Put it into the third argument.`);
  for (const [key, value] of Object.entries(isRecord(options) ? options : {}))
    if (OF_THE_REQUEST.test(key) && value !== undefined && !isDeepStrictEqual(value, request[key]))
      throw new AemArgumentError(
        `"${key}" is not an option. The environment and the selectors belong in the second argument, beside "dir".`,
      );
}
