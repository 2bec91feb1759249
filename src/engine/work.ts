// Bounds the work of one call. Calls are synchronous, so one meter serves them all.
// It counts steps, not time, so that a formula succeeds or fails alike on every machine.
import { LIMITS } from "./limits";
import { catalogue, Problem } from "./message";

const messages = catalogue("work", {
  tooMuch: () => ({
    en: "This call is too much work and would freeze the sheet. Use fewer ages, lives, times t or different bases of interest and mortality, a shorter term, or a lower frequency in policy.",
    id: "Perhitungan ini terlalu berat dan akan membekukan lembar kerja. Kurangi banyaknya usia, jiwa, waktu t, atau basis interest dan mortality yang berbeda, perpendek term, atau turunkan frequency pada policy.",
  }),
});

/** The pace is judged once this many steps are spent. */
const SAMPLE = LIMITS.workSteps / 500;

const meter = { spent: 0, limit: Infinity };

/** Counts steps, each about one evaluation of a survival or discount function. */
export function spend(steps: number): void {
  meter.spent += steps;
  if (meter.spent > meter.limit) throw new Problem(messages.tooMuch());
}

/** Refuses early when, at the pace of the first `done` parts of the call, all `total` would pass the limit. */
export function checkPace(done: number, total: number): void {
  if (meter.spent > SAMPLE && meter.spent * total > meter.limit * done) throw new Problem(messages.tooMuch());
}

/** Such a problem is the whole call's, not that of the cell where it came to light. */
export function isTooMuchWork({ reason }: Problem): boolean {
  return reason.code === messages.tooMuch().code;
}

/** Runs a call within the limit on work. */
export function metered<T>(call: () => T): T {
  meter.spent = 0;
  meter.limit = LIMITS.workSteps;
  try {
    return call();
  } finally {
    meter.limit = Infinity;
  }
}
