// A switch to a standby as the middle of a stage.
import { AemError } from "@aem-sdk/client";
import { diffDefinitions, retarget } from "@aem-sdk/definitions";
import { extract } from "@aem-sdk/definitions/internal";
import type { Connection } from "../connection/options.js";
import { neverShowed } from "../tasks/command.js";
import { watching } from "../work/watch.js";
import { connectionFault } from "./connection-fault.js";
import { IMPORT_DELAY_MS } from "./import.js";
import { exportServer, isDenied } from "./live.js";
import type { Operation, StageContext } from "./operation.js";
import type { SwitchAction } from "./stage.js";

export class Switch implements Operation {
  afterFailure: Operation["afterFailure"];

  constructor(
    private readonly aem: Connection,
    private readonly action: SwitchAction,
    private readonly whileStopped: (() => void | Promise<void>) | undefined,
    private readonly context: StageContext,
  ) {
    this.afterFailure = context.continuesEarlierRun ? "leave-stopped" : "nothing";
  }

  async check(): Promise<void> {}

  async undo(): Promise<string[]> {
    return [];
  }

  async apply(): Promise<void> {
    const { aem, context, whileStopped } = this;
    const { server, options } = context;
    const { endpoint, standby, recycle } = this.action;
    // From here on the database may have moved, so a person must decide whether the tasks resume against the old one.
    this.afterFailure = "leave-stopped";
    await whileStopped?.();
    await watching(aem, `"${endpoint}" to get the settings of "${standby}"`, options, async (watch) => {
      const { signal } = watch;
      const fault =
        whileStopped && (await watch.read(() => connectionFault(aem, { server, endpoint: standby }, { signal })));
      if (fault) throw new AemError(fault, { code: "STANDBY_UNREACHABLE" });
      const configuration = standby.slice(endpoint.length + 2);
      const sent = await watch.send(() =>
        aem.reconfigureEndpointNoWait({ server, endpoint, configuration, recycle }, { signal }),
      );
      await watch.poll(async (sinceSentMs) => {
        const shows = await this.#shows(signal);
        watch.lastSeen = shows === "no" ? "the old settings" : "nothing, since only an Admin can read the settings";
        if (shows === "yes" || (shows === "unreadable" && sent)) return true;
        if (shows === "no" && sinceSentMs < 2 * IMPORT_DELAY_MS) return undefined;
        if (!sent) throw neverShowed(`the switch of "${endpoint}"`, watch);
        throw new AemError(`The server accepted the switch, but "${endpoint}" still has its old settings.`, {
          code: "OUTCOME_UNKNOWN",
          outcomeUnknown: true,
        });
      });
    });
    this.afterFailure = "nothing";
  }

  async #shows(signal: AbortSignal): Promise<"yes" | "no" | "unreadable"> {
    const { endpoint, standby } = this.action;
    const all = await exportServer(this.aem, this.context.server, signal).catch((error: unknown) => {
      if (!isDenied(error)) throw error;
    });
    if (!all) return "unreadable";
    const overlay = { version: 1, endpoints: { [standby]: { name: endpoint } } } as const;
    const wanted = retarget(extract(all, { endpoints: [standby] }), overlay).definition;
    const differs = diffDefinitions(extract(all, { endpoints: [endpoint] }), wanted).some(
      ({ path, secret }) => path.startsWith("db_settings") && !secret,
    );
    return differs ? "no" : "yes";
  }
}
