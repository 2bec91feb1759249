// Times one job in a process of its own, and prints the result as JSON.
import { loadAddin } from "./addin.mjs";
import { JOBS } from "./jobs.mjs";

const { repeat, start } = JOBS[process.argv[2]];
const work = start(loadAddin());
const peak = () => process.resourceUsage().maxRSS / 1024;
globalThis.gc();
const before = process.memoryUsage.rss() / 2 ** 20;
let megabytes;
const times = Array.from({ length: 2 * repeat }, (_, repetition) => {
  const began = performance.now();
  work(repetition);
  const time = performance.now() - began;
  megabytes ??= peak() - before;
  return time;
});
// The first half warms the JavaScript engine up.
const warm = times.slice(repeat).sort((a, b) => a - b);
console.log(JSON.stringify({ first: times[0], median: warm[repeat >> 1], megabytes }));
