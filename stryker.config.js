// `.ci/mutation` picks the sources.
export default {
  mutate: [process.env.SOURCES],
  plugins: ["@stryker-mutator/vitest-runner"],
  testRunner: "vitest",
  vitest: { configFile: "vitest.mutation.config.ts", related: false },
  ignorePatterns: ["/release", "/site", "/openapi/interop", ".turbo", ".stryker-tmp"],
  disableTypeChecks: false,
  // A mutant in a module's constants would need every test, since no coverage is known for it.
  ignoreStatic: true,
  timeoutMS: 60_000,
  dryRunTimeoutMinutes: 30,
  concurrency: 2,
  // Each mutant runs in a new thread, which ends before optimised code pays off.
  testRunnerNodeArgs: ["--no-opt", "--liftoff-only", "--single-threaded"],
  thresholds: { high: 90, low: 85, break: 85 },
  reporters: ["progress-append-only", "clear-text"],
  clearTextReporter: { reportTests: false },
  incremental: true,
};
