#!/usr/bin/env node
import { run } from "./program.js";

const controller = new AbortController();
// The first signal lets the command log out and report. A second one finds no listener, and kills.
for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => controller.abort());

const { env, argv } = process;
process.exitCode = await run(argv.slice(2), {
  env,
  signal: controller.signal,
  // Getters, because opening a stream costs start-up time.
  get stdin() {
    return process.stdin;
  },
  stdout: process.stdout.on("error", ignoreClosedPipe),
  stderr: process.stderr.on("error", ignoreClosedPipe),
});

/** A reader that leaves early, such as `head`, must not end a change half-way. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") process.exitCode = 1;
}
