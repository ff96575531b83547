import { isDeepStrictEqual } from "node:util";
import { AemApiError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import type { Server } from "@aem-sdk/types";
import { checkKeys, checkOptions, mustBe, notEmpty, refuseBulkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { inTurn, writeChecked } from "../work/read-modify-write.js";

const ATTEMPTS = 3;

/** A `ServerUpdate` says which connection settings of a server to change. */
export interface ServerUpdate {
  /** The server's name in Enterprise Manager. */
  server: string;
  /**
   * The settings to change, or a function that gets the current settings and returns the changes. `updateServer` may
   * call that function more than once.
   */
  set: Partial<Server> | ((current: Server) => Partial<Server> | Promise<Partial<Server>>);
}

/**
 * Changes some of a server's connection settings and keeps the rest, the password included.
 *
 * @example
 * const { changed } = await updateServer(aem, { server: "prod-1", set: { description: "Orders and billing" } });
 */
export async function updateServer(
  aem: Connection,
  what: ServerUpdate,
  options: {
    /** Cancels the call when it aborts. */
    signal?: AbortSignal;
  } = {},
): Promise<{ changed: boolean }> {
  checkKeys(what, ["server", "set"]);
  checkOptions(what, {
    server: notEmpty,
    set: mustBe("an object or a function", (set) => isRecord(set) || typeof set === "function"),
  });
  checkOptions(options, { signal: "signal" });
  refuseBulkOptions(undefined, options);
  const { server, set } = what;
  const { signal } = options;
  const read = (): Promise<Server> => aem.getServer({ server }, { signal });
  return inTurn(aem, async () => {
    for (let attempt = 1; ; attempt++) {
      const current = await read();
      const changes = typeof set === "function" ? await set({ ...current }) : set;
      const body: Server = {
        ...current,
        ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
      };
      if (isDeepStrictEqual(body, current)) return { changed: false };
      const keepsPassword = body.password === current.password;
      try {
        await writeChecked(
          () => aem.putServer({ server, body }, { signal }),
          // A new password cannot be read back, so nothing proves that it arrived.
          async () => keepsPassword && isDeepStrictEqual({ ...(await read()), password: body.password }, body),
        );
        return { changed: true };
      } catch (error) {
        // The password placeholder is valid only in the session that read it, and the error code for an old one is not
        // documented. A refusal changed nothing, so it is safe to read a new placeholder and write again.
        const refused = error instanceof AemApiError && error.status === 500 && !error.outcomeUnknown;
        const invalid = refused && /^AEM_(EMPTY|INVALID|NAME|HOST)_(?!PASSWORD)/.test(error.code);
        if (!refused || invalid || !keepsPassword || attempt === ATTEMPTS) throw error;
      }
    }
  });
}
