// An import of endpoints that has worked only when the server can connect through them.
import { AemError, isAemError } from "@aem-sdk/client";
import { type Watch, watching } from "../work/watch.js";
import { connectionFault } from "./connection-fault.js";
import { Import } from "./import.js";
import { endpointFinder, partsOf } from "./parts.js";

export class TestedImport extends Import {
  override async apply(): Promise<void> {
    await super.apply();
    const { server, warn } = this.context;
    const faults: string[] = [];
    for (const endpoint of this.action.test ?? []) {
      const fault = await this.#watch(`the test of "${endpoint}"`, (watch) =>
        watch.read(() => connectionFault(this.aem, { server, endpoint }, { signal: watch.signal })),
      );
      if (fault && this.#isStandby(endpoint)) warn(`${fault} A standby may connect only after it has taken over.`);
      else if (fault) faults.push(fault);
    }
    if (faults.length > 0) throw new AemError(faults.join(" "), { code: "ENDPOINT_TEST_FAILED" });
  }

  /** A new endpoint goes again. If it stayed, the next plan would show no difference, and its secret would never be mended. */
  override async undo(): Promise<string[]> {
    await super.undo();
    const { server } = this.context;
    const old = new Set(partsOf(this.sources.live.definition).endpoints);
    const stays: string[] = [];
    for (const endpoint of this.action.parts.endpoints.filter((name) => !old.has(name))) {
      const sent = await this.#watch(`the removal of "${endpoint}"`, (watch) =>
        watch.send(() => this.aem.deleteEndpoint({ server, endpoint }, { signal: watch.signal })),
      ).catch((error: unknown) => {
        if (!isAemError(error) || this.context.options.signal?.aborted) throw error;
      });
      if (!sent) stays.push(`endpoint ${endpoint} is new, and may have stayed.`);
    }
    return stays;
  }

  /** A standby is named `<endpoint>__<configuration>`, and no task uses it. */
  #isStandby(endpoint: string): boolean {
    const definitions = [this.sources.live.definition, this.sources.wanted];
    const isUsed = definitions.some((one) => one.tasks.flatMap(endpointFinder(one)).includes(endpoint));
    return !isUsed && definitions.some((one) => one.endpoints.some(({ name }) => endpoint.startsWith(`${name}__`)));
  }

  #watch<T>(goal: string, body: (watch: Watch) => Promise<T>): Promise<T> {
    return watching(this.aem, `${goal} on ${this.context.server}`, this.context.options, body);
  }
}
