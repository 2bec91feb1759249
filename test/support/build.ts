import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";

/** Builds into `folder` and points DIST at it, unless DIST already names a build to test. */
export function buildUnlessGiven(folder: string, ...options: string[]) {
  if (process.env.DIST) return;
  process.env.DIST = resolve(folder);
  const webpack = createRequire(import.meta.url).resolve("webpack/bin/webpack.js");
  execFileSync(process.execPath, [webpack, ...options], { stdio: "inherit" });
}
