// Prints the benchmark as a Markdown table.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { BUNDLE, loadAddin } from "./addin.mjs";
import { book, GRID_TRIES, history, JOBS } from "./jobs.mjs";

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const ms = (time) => `${Number(time.toPrecision(3)).toLocaleString("en-US")} ms`;

function timePeers() {
  const call = loadAddin();
  const input = JSON.stringify({
    short: history(call, 60),
    long: history(call, 5000),
    book: book(1e5),
    tries: GRID_TRIES,
  });
  const python = spawnSync(process.env.PYTHON ?? "python3", [here("peers.py")], { input, encoding: "utf8" });
  return python.status === 0 ? JSON.parse(python.stdout) : {};
}

/** A shared machine slows for seconds at a time, so everything is timed in several rounds, and each keeps its best. */
const ROUNDS = 3;

const peers = {};
const timed = {};
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, time] of Object.entries(timePeers())) peers[name] = Math.min(time, peers[name] ?? Infinity);
  for (const name of Object.entries(JOBS).flatMap(([name, { tries = 1 }]) => Array(tries).fill(name))) {
    const result = JSON.parse(execFileSync(process.execPath, ["--expose-gc", here("timeJob.mjs"), name]));
    if (!(timed[name]?.median < result.median)) timed[name] = result;
  }
}

function comparison({ peer, goal, beside, policies }, { median, megabytes }) {
  if (peers[peer])
    return `${(peers[peer] / median).toFixed(1)}× as fast as the baseline's ${ms(peers[peer])} (goal ${goal}×)`;
  if (beside) return `${(median / timed[beside].median).toFixed(1)}× the time of the row above`;
  if (!policies) return "";
  return `${Math.round((1e6 * median) / policies)} ns a policy; ${Math.round(megabytes)} MB besides its arguments`;
}

if (!peers.net) console.log("No baselines: they need Python 3 with NumPy and SciPy. PYTHON chooses one.\n");
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}\n`);
console.log("| job | first call | median | |\n| --- | ---: | ---: | --- |");
for (const [name, job] of Object.entries(JOBS)) {
  const result = timed[name];
  console.log(`| ${job.title} | ${ms(result.first)} | ${ms(result.median)} | ${comparison(job, result)} |`);
}
console.log(`\nfunctions.js is ${(gzipSync(readFileSync(BUNDLE)).length / 1000).toFixed(1)} kB gzipped.`);
