import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import type { Clock } from "@aem-sdk/helpers";

/** All that a command may touch of its process, so that tests can stand in for it. */
export interface Io {
  stdin: Readable & { isTTY?: boolean };
  stdout: Writable & { isTTY?: boolean; columns?: number };
  stderr: Writable & { isTTY?: boolean; columns?: number };
  env: Record<string, string | undefined>;
  /** Aborts on Ctrl-C. */
  signal: AbortSignal;
  clock?: Clock;
}

export function untilInterrupted({ signal }: Io): Promise<unknown> {
  return signal.aborted ? Promise.resolve() : once(signal, "abort");
}
