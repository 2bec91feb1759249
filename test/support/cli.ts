import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { builtFile } from "./excel/officeJs";

const environment = (env) => ({ ...process.env, PORT: "", ...env });

/** Runs the built CLI to its end. */
export function aktuaria(args: string[], env = {}) {
  const options = { encoding: "utf8", env: environment(env), timeout: 60_000 } as const;
  return spawnSync(process.execPath, [builtFile("cli.js"), ...args], options);
}

/** Starts the built server, until the test ends, and gives the address that it prints. */
export function serving(args: string[], { env = {}, cli = builtFile("cli.js") } = {}) {
  const server = spawn(process.execPath, [cli, ...args], { env: environment(env) });
  onTestFinished(() => void server.kill());
  return new Promise<URL>((resolve, reject) => {
    server.stdout.once("data", (text) => resolve(new URL(/http\S+/.exec(text)[0])));
    server.stderr.once("data", (text) => reject(new Error(String(text))));
  });
}

/** An empty folder that lasts until the test ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "aktuaria-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
