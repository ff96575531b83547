import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

// A zone far from UTC shows up any time that is read as local.
const TZ = "Pacific/Auckland";
// Keeps the notes of unfinished stops out of the home folder, and away from a later run on the same ports.
const XDG_STATE_HOME = join(tmpdir(), `aem-test-state-${process.pid}`);
// Keeps every test away from the profiles of the person who runs it.
const NO_PROFILES = { AEM_CONFIG: join(XDG_STATE_HOME, "profiles.json"), AEM_PROFILE: "" };
// Generous, because no test measures speed and some start other programs.
const slow = { testTimeout: 900_000, hookTimeout: 900_000, fileParallelism: false, env: NO_PROFILES };

// These start the command many times, and would take a third of the time of `pnpm test`.
const PROCESS_TESTS = "packages/cli/test/{process,pipelines,*-kill}.test.ts";
// Needs Node alone, and talks to loopback alone.
const local = {
  // The default leaves one core idle, which doubles the time on a machine with two.
  maxWorkers: availableParallelism(),
  // Node loads built code faster than Vite does.
  server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
  testTimeout: 120_000,
  hookTimeout: 120_000,
  env: { TZ, XDG_STATE_HOME, ...NO_PROFILES, HTTPS_PROXY: "", https_proxy: "" },
};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["packages/*/test/**/*.test.ts"],
          exclude: [PROCESS_TESTS],
          ...local,
          typecheck: {
            enabled: true,
            include: ["packages/client/test/*.test-d.ts"],
            tsconfig: "packages/client/test/tsconfig.json",
          },
        },
      },
      { test: { name: "processes", include: [PROCESS_TESTS], ...local } },
      { test: { name: "interop", include: ["openapi/interop/*.test.ts"], ...slow } },
      // Some pages wait 30 seconds for the manager's state, and others can run meanwhile.
      { test: { name: "docs", include: ["packages/release/manual/*.test.ts"], ...slow, maxConcurrency: 6 } },
      { test: { name: "release", include: ["packages/release/checks/*.test.ts"], ...slow } },
    ],
  },
});
