import type { Frequency, Policy } from "../engine/contracts/policy";
import type { Quantity, Term } from "./study";

const MACRON = "\u0304";
const DOTS = "\u0308";

/** x, xy, or u for any other status. */
export function statusSubscript(lives: number, { status }: Policy): string {
  if (lives === 1) return "ₓ";
  return lives === 2 && status === "joint" ? "ₓᵧ" : "ᵤ";
}

const often = (times: Policy["claims"]): string => (typeof times === "number" && times > 1 ? "⁽ᵐ⁾" : "");

/** ä, a or ā, and the like for s. */
function annuityLetter(letter: string, times: Frequency, timing: Policy["timing"]): string {
  const mark = times === "continuous" ? MACRON : timing === "advance" ? DOTS : "";
  return (letter + mark).normalize() + often(times);
}

function shaped(letter: string, { pattern, defer }: Policy): string {
  const stepped = pattern === "increasing" ? `(I${letter})` : pattern === "decreasing" ? `(D${letter})` : letter;
  return (defer > 0 ? "ₖ|" : "") + stepped;
}

/** A column's symbol in international actuarial notation, as near as plain text comes. */
export function symbolOf(quantity: Quantity, lives: number, term: Term, policy: Policy): string {
  const { product, claims, frequency, payments = frequency, timing, pay, defer } = policy;
  const status = statusSubscript(lives, policy);
  const paid = frequency === "continuous" ? MACRON : often(frequency);
  const years = term === "life" ? "" : ":ₙ⌉";
  const annuity = `b ${shaped(annuityLetter("a", payments, timing), policy)}${status}${years}`;
  switch (quantity) {
    case "apv": {
      if (product === "annuity") return annuity;
      if (product === "pure") return `b ₙE${status}`;
      const onDeathOnly = term !== "life" && product === "term" ? "¹" : "";
      return `b ${shaped(claims === "continuous" ? "Ā" : "A", policy)}${often(claims)}${onDeathOnly}${status}${years}`;
    }
    case "annuity":
      return (
        annuityLetter("a", frequency, "advance") + status + (pay || defer || product === "annuity" ? ":ₕ⌉" : years)
      );
    case "premium":
      return `P${paid}`;
    case "gross":
      return `G${paid}`;
    case "loading":
      return `G${paid} − P${paid}`;
    case "variance":
      return "Var(Z)";
    case "annuityValue":
      return policy.shares ? "" : annuity;
    case "accumulated":
      return `b ${annuityLetter("s", payments, timing)}${status}${years}`;
  }
}
