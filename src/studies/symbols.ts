import type { Measure, Policy, Term } from "./study";

const MACRON = "\u0304";

/** x, xy, or u for a larger group or a last survivor. */
export function statusSubscript(lives: number, policy: Policy): string {
  if (lives === 1) return "ₓ";
  return lives === 2 && policy.status !== "last" ? "ₓᵧ" : "ᵤ";
}

const often = (value: string | undefined): string => (Number(value) > 1 ? "⁽ᵐ⁾" : "");

function insurance(status: string, term: Term, policy: Policy): string {
  if (/pure|murni/.test(policy.product)) return `ₙE${status}`;
  const letter = policy.claims === "continuous" ? "Ā" : "A";
  const shaped = { increasing: `(I${letter})`, decreasing: `(D${letter})` }[policy.pattern] ?? letter;
  const onDeathOnly = term !== "life" && !/endowment|dwiguna/.test(policy.product) ? "¹" : "";
  const deferred = Number(policy.defer) > 0 ? "ₖ|" : "";
  return `${deferred}${shaped}${often(policy.claims)}${onDeathOnly}${status}${term === "life" ? "" : ":ₙ⌉"}`;
}

/** A column's symbol in international actuarial notation, as near as plain text comes. */
export function symbolOf(measure: Measure, lives: number, term: Term, policy: Policy): string {
  const status = statusSubscript(lives, policy);
  const continuous = policy.frequency === "continuous";
  const paid = continuous ? MACRON : often(policy.frequency);
  const years = term === "life" ? "" : ":ₙ⌉";
  switch (measure) {
    case "apv":
      return `b ${insurance(status, term, policy)}`;
    case "annuity":
      return `${continuous ? "ā" : `ä${paid}`}${status}${policy.pay || policy.defer ? ":ₕ⌉" : years}`;
    case "premium":
      return `P${paid}`;
    case "gross":
      return `G${paid}`;
    case "loading":
      return `G${paid} − P${paid}`;
    case "variance":
      return "Var(Z)";
    case "accumulated":
      return `b s${continuous || /arrears|immediate/.test(policy.timing) ? "" : "\u0308"}${paid}${status}${years}`;
  }
}
