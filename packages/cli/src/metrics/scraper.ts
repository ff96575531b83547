import { type Connection, type Selector, type Snapshot, snapshot } from "@aem-sdk/helpers";
import { labelOf } from "@aem-sdk/helpers/internal";
import { render } from "./render.js";

interface Scrape {
  text: string;
  /** Whether the selector matched something, and all of that could be read. */
  complete: boolean;
}

/** Walks the estate for each scrape. Scrapes that overlap share one walk. */
export class Scraper {
  #walk: Promise<Scrape> | undefined;
  /** The servers of the last walk. While the manager is down, they show as down and not as missing. */
  #servers: string[] = [];
  #problems = "";

  constructor(
    private readonly aem: Connection,
    private readonly selector: Selector,
    private readonly signal: AbortSignal,
    private readonly warn: (problem: string) => void,
  ) {}

  /** Whatever has not answered within `deadlineMs` shows as down. */
  scrape(deadlineMs: number): Promise<Scrape> {
    this.#walk ??= this.#run(deadlineMs).finally(() => {
      this.#walk = undefined;
    });
    return this.#walk;
  }

  async #run(deadlineMs: number): Promise<Scrape> {
    const began = performance.now();
    let fleet: Snapshot | undefined;
    let problems: string;
    try {
      fleet = await snapshot(this.aem, this.selector, { signal: this.signal, deadlineMs, withDetails: true });
      this.#servers = fleet.servers.filter(({ state }) => state !== "NOT_MONITORED").map(({ server }) => server);
      const unread = fleet.failures.map((failure) => `${labelOf(failure)}: ${failure.error.message}`);
      problems = fleet.noMatch ?? unread.sort().join("\n");
    } catch (error) {
      problems = error instanceof Error ? error.message : String(error);
    }
    // A problem is printed when it first appears, and not again at every scrape.
    if (problems && problems !== this.#problems && !this.signal.aborted) this.warn(problems);
    this.#problems = problems;
    return { text: await render(fleet, this.#servers, (performance.now() - began) / 1000), complete: !problems };
  }
}
