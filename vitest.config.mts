import { defineConfig } from "vitest/config";

/** These load the build. The other Node tests import the source. */
const BUILT = ["test/hosts/excel/**/*.test.ts", "test/cli/**/*.test.ts"];
const BROWSER = ["test/browser/**/*.test.ts"];
/** These need LibreOffice. */
const OFFICE = ["test/office/**/*.test.ts"];

// The limits only end a test that hangs. They are long so that a slow machine passes.
const patient = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...patient,
          name: "source",
          include: ["test/**/*.test.{ts,tsx}"],
          exclude: [...BUILT, ...BROWSER, ...OFFICE],
        },
      },
      {
        test: {
          ...patient,
          name: "office",
          include: OFFICE,
          testTimeout: 900_000,
          hookTimeout: 900_000,
          fileParallelism: false,
        },
      },
      { test: { ...patient, name: "built", include: BUILT, globalSetup: "test/support/buildAddin.ts" } },
      {
        test: {
          ...patient,
          name: "browser",
          include: BROWSER,
          globalSetup: "test/support/buildAll.ts",
          fileParallelism: false,
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
  },
});
