// How Stryker runs the tests for each mutant. `.ci/mutation` picks the files.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: [`packages/helpers/test/${process.env.TESTS}.test.ts`],
    testTimeout: 120_000,
    env: { XDG_STATE_HOME: `${import.meta.dirname}/reports/state`, HTTPS_PROXY: "", https_proxy: "" },
    // Loading the code takes longer than most tests. So the files share it, and built packages skip Vite.
    isolate: false,
    server: { deps: { external: [/\/dist\//] } },
  },
});
