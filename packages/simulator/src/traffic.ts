import type { ErrorCode, OperationId } from "@aem-sdk/types";

/**
 * - `drop-before`, `drop-after`: the connection drops before or after the call takes effect.
 * - `stall`: the call takes effect and no reply ever comes.
 * - `expire-session`: every session ends just before the call.
 * - `refuse`: the call is refused with `code`.
 */
export type FaultKind = (typeof FAULT_KINDS)[number];

export const FAULT_KINDS = ["drop-before", "drop-after", "stall", "expire-session", "refuse"] as const;

/** A fault that the simulator causes in later calls of the API. */
export interface Fault {
  /** What goes wrong. */
  kind: FaultKind;
  /** The error code of the refusal, for the kind `refuse`. */
  code?: ErrorCode;
  /**
   * The calls that get the fault. Name an operation, or give a function that picks calls. By default any call gets it.
   */
  on?: OperationId | ((call: Call) => boolean);
  /**
   * How many calls get the fault.
   * @defaultValue 1
   */
  times?: number;
}

/** A call that the simulator received. It holds no header and no body. */
export interface Call {
  /** When the call arrived, by the simulator's clock. */
  at: number;
  /** The operation that was called. */
  operation: OperationId;
  /** The path and query parameters, by their names in the SDK. */
  params: Record<string, string>;
  /** Whether the simulator acted on the call. That can be true although the caller got no reply. */
  applied: boolean;
  /** The code with which the simulator refused the call. */
  errorCode?: ErrorCode;
  /** The injected fault that the call got. */
  fault?: FaultKind;
}

/** The calls received, and the faults that wait for calls. */
export class Traffic {
  readonly calls: Call[] = [];
  readonly faults: (Fault & { times: number })[] = [];
  /** Until this time a gateway answers in place of the manager. */
  restartingUntil = 0;

  clear(): void {
    this.calls.length = 0;
    this.faults.length = 0;
    this.restartingUntil = 0;
  }

  faultFor(call: Call): Fault | undefined {
    const fault = this.faults.find(
      ({ on, times }) => times > 0 && (typeof on === "function" ? on(call) : !on || on === call.operation),
    );
    if (fault) fault.times--;
    return fault;
  }
}
