// How often INTERVAL's 90% bounds hold the true values, on simulated monthly histories. See docs/estimating.md.
// After a build: node bench/coverage.mjs [histories] [seed]
import { loadAddin } from "./addin.mjs";

const [histories = 500, seed = 1] = process.argv.slice(2).map(Number);
const THETA = 0.05;
/** Each path runs this long before its history starts, so that the history does not start at theta. */
const EARLIER_YEARS = 30;
const SETTINGS = [
  { model: "CIR", kappa: 0.1, sigma: 0.04, years: 5 },
  { model: "CIR", kappa: 0.3, sigma: 0.04, years: 5 },
  { model: "VASICEK", kappa: 0.1, sigma: 0.009, years: 20 },
  { model: "CIR", kappa: 0.6, sigma: 0.04, years: 5 },
  { model: "VASICEK", kappa: 0.3, sigma: 0.009, years: 20 },
  { model: "VASICEK", kappa: 2, sigma: 0.009, years: 5 },
  { model: "CIR", kappa: 0.6, sigma: 0.04, years: 20 },
  { model: "CIR", kappa: 0.6, sigma: 0.2, years: 20 },
  { model: "CIR", kappa: 2, sigma: 0.04, years: 20 },
];

const call = loadAddin();
const percent = (share) => `${Math.round(100 * share)}%`;

/** Whether each interval holds its true value, and the premium's width. Undefined if the history gives no model. */
function trial({ model, kappa, sigma }, rates) {
  const spilled = call(`${model}.INTERVAL`, 30, 20, 1, rates, "SULT", "pure", 0.9, 1 / 12, "decimal", null);
  const rows = Object.fromEntries(spilled.map(([name, ...cells]) => [name, cells]));
  if (rows.premium[0] === "") return undefined;
  const [[premium]] = call(`${model}.PREMIUM`, 30, 20, 1, kappa, THETA, sigma, rates.at(-1)[0], "SULT", "pure", null);
  const bounds = ([, lower, upper]) => [lower === "" ? -Infinity : lower, upper === "" ? Infinity : upper];
  const holds = (name, truth) => bounds(rows[name])[0] <= truth && truth <= bounds(rows[name])[1];
  const [lower, upper] = bounds(rows.premium);
  return {
    premium: holds("premium", premium),
    kappa: holds("kappa", kappa),
    sigma: holds("sigma", sigma),
    width: (upper - lower) / premium,
  };
}

console.log("| Model | kappa | sigma | Years | kappa × years | Premium held | kappa held | sigma held | Width |");
console.log(`|${" --- |".repeat(9)}`);
for (const setting of SETTINGS) {
  const { model, kappa, sigma, years } = setting;
  const paths = call(`${model}.SIMULATE`, EARLIER_YEARS + years, kappa, THETA, sigma, THETA, histories, 12, seed);
  const history = (path) => paths.slice(-12 * years).map((row) => [row[1 + path]]);
  const trials = Array.from({ length: histories }, (_, path) => trial(setting, history(path))).filter(Boolean);
  const held = ["premium", "kappa", "sigma"].map((name) => trials.filter((each) => each[name]).length / trials.length);
  const width = trials.map((each) => each.width).sort((a, b) => a - b)[trials.length >> 1];
  console.log(`| ${[model, kappa, sigma, years, kappa * years, ...[...held, width].map(percent)].join(" | ")} |`);
}
