import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    // The default leaves a core idle, and the tests mostly wait for other processes.
    maxWorkers: "100%",
    // Many tests start git, a hub or the bundled program; none measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
