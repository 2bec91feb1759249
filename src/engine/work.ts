// Bounds the work of one call. Work is counted in steps, each about one evaluation of a survival or discount function,
// and is judged from the arguments alone, so that a formula succeeds or fails alike on every machine and at every time.
import { LIMITS } from "./limits";
import { catalogue, Problem } from "./message";

const messages = catalogue("work", {
  tooMuch: () => ({
    en: "This call is too much work and would freeze the sheet. Use fewer ages, lives, times t or different bases of interest and mortality, a shorter term, or a lower frequency in policy.",
    id: "Perhitungan ini terlalu berat dan akan membekukan lembar kerja. Kurangi banyaknya usia, jiwa, waktu t, atau basis interest dan mortality yang berbeda, perpendek term, atau turunkan frequency pada policy.",
  }),
});

export function checkWork(steps: number): void {
  if (steps > LIMITS.workSteps) throw new Problem(messages.tooMuch());
}

/** Such a problem is the whole call's, not that of the cell where it came to light. */
export function isTooMuchWork({ reason }: Problem): boolean {
  return reason.code === messages.tooMuch().code;
}
