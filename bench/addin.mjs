import { readFileSync } from "node:fs";
import path from "node:path";
import { runInThisContext } from "node:vm";

export const BUNDLE = path.resolve(process.env.DIST ?? "dist", "functions.js");

/** Loads the built bundle, and calls what it associates as Excel does: every argument as a matrix. */
export function loadAddin() {
  const functions = new Map();
  globalThis.CustomFunctions = {
    associate: (name, implementation) => functions.set(name, implementation),
    ErrorCode: { invalidValue: "#VALUE!" },
    Error: class extends Error {
      constructor(code, message) {
        super(`${code} ${message}`);
      }
    },
  };
  runInThisContext(readFileSync(BUNDLE, "utf8"), { filename: BUNDLE });
  return (name, ...given) =>
    functions.get(name)(...given.map((each) => (each === null || Array.isArray(each) ? each : [[each]])));
}
