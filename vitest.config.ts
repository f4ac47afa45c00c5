import { defineConfig } from "vitest/config";

// The packaging test installs from the registry, so it runs only as `npm run test:package`.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "package" ? "test/package/*.slow.ts" : "test/**/*.test.ts"],
    testTimeout: mode === "package" ? 900_000 : 120_000,
    hookTimeout: mode === "package" ? 900_000 : 300_000,
  },
}));
