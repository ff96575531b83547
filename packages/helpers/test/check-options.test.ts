import { expect, test } from "vitest";
import { atLeast, checkOptions, oneOf } from "../src/arguments.js";
import { connect } from "../src/index.js";

const SPEC = {
  force: "boolean",
  offset: "number",
  journal: "string",
  tags: "strings",
  onProgress: "function",
  signal: "signal",
  timeoutMs: atLeast(1),
  reload: oneOf("none", "affected"),
  retry: (value, name) => checkOptions(value, { retries: "number" }, name),
};

test.each([
  [undefined],
  [{ force: false, offset: -1, journal: "j", tags: [], timeoutMs: Infinity, reload: "none", retry: { retries: 0 } }],
  [{ signal: AbortSignal.abort(), onProgress() {}, timeoutMs: 1 }],
  [{ signal: null, onProgress: null, force: undefined, dryrun: undefined }],
  [{ label: "mine", dryRun: true, constructor: 1 }],
])("accepts %o", (options) => {
  expect(() => checkOptions(options, SPEC)).not.toThrow();
});

test.each([
  [null, "The options must be an object."],
  [true, "The options must be an object."],
  [[], "The options must be an object."],
  [{ timeout_ms: 5 }, '"timeout_ms" is not an option. Write "timeoutMs".'],
  [{ force: true, "--Force": true }, '"--Force" is not an option. Write "force".'],
  [{ "dry-run": true }, '"dry-run" is not an option. This function has no "dryRun" either.'],
  [{ Approve: () => false }, '"Approve" is not an option. This function has no "approve" either.'],
  [{ force: "false" }, '"force" must be true or false.'],
  [{ force: null }, '"force" must be true or false.'],
  [{ offset: Number.NaN }, '"offset" must be a number.'],
  [{ journal: 1 }, '"journal" must be a string.'],
  [{ tags: "a" }, '"tags" must be a list of strings.'],
  [{ tags: ["a", 1] }, '"tags" must be a list of strings.'],
  [{ onProgress: true }, '"onProgress" must be a function.'],
  [{ signal: new AbortController() }, '"signal" must be an AbortSignal.'],
  [{ timeoutMs: "5" }, '"timeoutMs" must be a number, 1 or more.'],
  [{ timeoutMs: 0 }, '"timeoutMs" must be a number, 1 or more.'],
  [{ reload: "all" }, '"reload" must be one of none, affected.'],
  [{ retry: 3 }, '"retry" must be an object.'],
  [{ retry: { Retries: 3 } }, '"retry.Retries" is not an option. Write "retry.retries".'],
  [{ retry: { retries: "3" } }, '"retry.retries" must be a number.'],
])("refuses %o", (options, message) => {
  expect(() => checkOptions(options, SPEC)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT", message }));
});

test("connect does not take the user's name before a password with a slash for the host", async () => {
  const { code, message } = await connect({ url: "https://localhost:1/MARK@127.0.0.1", token: "t" }).catch(
    (error) => error,
  );
  expect([code, message]).toEqual([
    "INVALID_ARGUMENT",
    '"url" must not hold a user name or password. Give the credentials separately.',
  ]);
});
