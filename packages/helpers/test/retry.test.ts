import { AemApiError, AemError, AemLoginError } from "@aem-sdk/client";
import { afterEach, expect, test, vi } from "vitest";
import { failure } from "../../client/test/support/server.js";
import { createRetry, isOutage } from "../src/connection/retry.js";

afterEach(() => void vi.restoreAllMocks());

const http = (status, more = {}) => new AemApiError("refused", { code: "HTTP_ERROR", status, ...more });
const coded = (code, outcomeUnknown = false) => new AemError("failed", { code, outcomeUnknown });
const signal = new AbortController().signal;

/** Fails every attempt with `error`. */
async function keepFailing(operation, error, options?) {
  const [sleep, emit, send] = [vi.fn(), vi.fn(), vi.fn().mockRejectedValue(error)];
  expect(await failure(createRetry(options, { now: () => 0, sleep }, emit)(operation, signal, send))).toBe(error);
  return { attempts: send.mock.calls.length, waits: sleep.mock.calls.map(([ms]) => ms), sleep, emit };
}

test.each([
  // The fault, the attempts of a read and of a change, and whether it is an outage.
  ["no connection", coded("CONNECTION_FAILED"), 4, 4, true],
  ["a lost reply", coded("CONNECTION_FAILED", true), 4, 1, true],
  ...[429, 502, 503, 504].map((status) => [`a ${status}`, http(status), 4, 1, true]),
  ["a time-out", coded("TIMEOUT"), 1, 1, true],
  ["an ended session", http(440), 1, 1, true],
  ["a pause between logins", coded("LOGIN_PAUSED"), 1, 1, true],
  ["a 500", http(500), 1, 1, false],
  ["a refused login", new AemLoginError("refused", { status: 503 }), 1, 1, false],
  ["a rejected certificate", coded("CERTIFICATE_REJECTED"), 1, 1, false],
  ["a foreign error", Object.assign(new Error("bug"), { code: "CONNECTION_FAILED", status: 503 }), 1, 1, false],
])("decides on %s", async (_name, error, reads, changes, outage) => {
  const [read, change] = [await keepFailing("getServerList", error), await keepFailing("runTask", error)];
  expect([read.attempts, change.attempts, isOutage(error)]).toEqual([reads, changes, outage]);
});

test("gives the result of the first attempt that works", async () => {
  const send = vi.fn().mockRejectedValueOnce(http(503)).mockResolvedValue("reply");
  const retry = createRetry({}, { now: () => 0, sleep: async () => {} }, () => {});
  expect([await retry("getServerList", signal, send), send.mock.calls.length]).toEqual(["reply", 2]);
});

test.each([
  ["double", 1, undefined, undefined, [250, 500, 1000]],
  ["are shortened by up to half", 0, undefined, undefined, [125, 250, 500]],
  ["stop growing at 10 s", 1, { baseDelayMs: 4000 }, undefined, [4000, 8000, 10_000]],
  ["are shortened after the cap", 0, { retries: 2, baseDelayMs: 100, maxDelayMs: 120 }, undefined, [50, 60]],
  ["last as long as the server asks", 1, undefined, 600, [600, 600, 1000]],
  ["keep the cap whatever the server asks", 1, { retries: 1 }, 60_000, [10_000]],
  ["are switched off", 1, false, undefined, []],
])("the waits %s", async (_name, random, options, retryAfterMs, waits) => {
  vi.spyOn(Math, "random").mockReturnValue(random);
  expect((await keepFailing("getServerList", http(503, { retryAfterMs }), options)).waits).toEqual(waits);
});

test("reports each retry, and lets the signal end its wait", async () => {
  vi.spyOn(Math, "random").mockReturnValue(1);
  const { emit, sleep } = await keepFailing("runTask", coded("CONNECTION_FAILED"), { retries: 1 });
  expect(emit.mock.calls).toEqual([
    [{ type: "retry", operation: "runTask", attempt: 1, delayMs: 250, code: "CONNECTION_FAILED" }],
  ]);
  expect(sleep.mock.calls[0][1]).toBe(signal);
});
