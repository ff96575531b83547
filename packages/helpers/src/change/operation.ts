import type { Definition } from "@aem-sdk/definitions";
import type { WatchOptions } from "../work/watch.js";
import type { Recorder } from "./journal.js";
import type { Live } from "./live.js";

/** The definitions behind a plan. They hold secrets, so they travel beside the plan. */
export interface Sources {
  wanted: Definition;
  /** What the plan was made from. */
  live: Pick<Live, "server" | "definition" | "readVia">;
  /** What a rollback puts back, where that is older than `live`. */
  previous?: Definition;
}

/** What the executor lends to an operation. */
export interface StageContext {
  server: string;
  options: WatchOptions;
  /** An earlier run stopped some of the tasks, and nobody knows how far it came. */
  continuesEarlierRun: boolean;
  record: Recorder;
  warn(warning: string): void;
  /** Waits until each task shows as stopped, if only the server's reply has said so. False if there is no such task. */
  confirmStops(): Promise<boolean>;
}

/** The middle of a stage: what happens while its tasks are stopped. */
export interface Operation {
  /** Throws unless the server is still as the plan saw it. It changes nothing. */
  check(): Promise<void>;
  /** Makes the change, and returns when it shows. */
  apply(): Promise<void>;
  /** What a failure calls for now. With `leave-stopped` the tasks must not resume. */
  readonly afterFailure: "nothing" | "undo" | "leave-stopped";
  /** Puts back what `apply` changed. It gives what could not be put back by design, and throws if it failed. */
  undo(): Promise<string[]>;
}
