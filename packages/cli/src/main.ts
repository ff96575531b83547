// The build bundles this file, and puts a launcher for the bundle in its place: see packages/release/bundling.
import { run } from "./program.js";

const controller = new AbortController();
// The first signal lets the command log out and report. A second one finds no listener, and kills.
for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => controller.abort());

const { env, argv } = process;
let unwritten: Error | undefined;
// A reader that leaves early, such as `head`, must not end a change half-way. A full disk must not look like success.
process.stderr.on("error", () => {});
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") unwritten = error;
});
process.on("exit", () => {
  if (!unwritten) return;
  process.stderr.write(`aem: The output could not be written (${unwritten.message}).\n`);
  process.exitCode = 1;
});

// A run that ends without a result must not look like success.
process.exitCode = 1;
// The bundle is CommonJS, which has no top-level await.
void run(argv.slice(2), {
  env,
  signal: controller.signal,
  // A getter, because opening the stream costs start-up time.
  get stdin() {
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
}).then((code) => {
  process.exitCode = code;
});
