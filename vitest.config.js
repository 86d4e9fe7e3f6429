import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    // Many tests start git, a hub or the bundled program; none measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
