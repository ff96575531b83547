import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts"],
    // Generous, because no test measures speed and some start other programs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // A zone far from UTC shows up any time that is read as local. The tests talk to loopback alone, never to a proxy.
    env: { TZ: "Pacific/Auckland", HTTPS_PROXY: "", https_proxy: "" },
    typecheck: {
      enabled: true,
      include: ["packages/client/test/*.test-d.ts"],
      tsconfig: "packages/client/test/tsconfig.json",
    },
  },
});
