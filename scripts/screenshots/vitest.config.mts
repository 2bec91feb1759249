import { defineConfig } from "vitest/config";

/** `npm run screenshots` runs each `*.shots.ts` here against the build. They write to docs/images. */
export default defineConfig({
  test: {
    include: ["scripts/screenshots/*.shots.ts"],
    globalSetup: "test/support/buildAll.ts",
    fileParallelism: false,
    testTimeout: 600_000,
  },
});
