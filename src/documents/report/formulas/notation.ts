// International actuarial notation. A value that has no standard symbol gets the nearest one with a star.
import type { Frequency, Policy } from "../../../engine/contracts/policy";
import { angle, BAR, tex } from "./latex";

/** All that the form of a contract's formulas depends on. */
export interface ContractShape {
  readonly policy: Policy;
  readonly lives: number;
  readonly forLife: boolean;
}

/** A number of years since issue: `years`, plus the term n if `afterTerm`. */
export interface Time {
  readonly years: number;
  readonly afterTerm?: boolean;
}

export function timeOf({ years, afterTerm }: Time, later = 0): string {
  const count = years + later;
  if (count === Infinity) return tex`\infty `;
  return afterTerm ? `n${count > 0 ? "+" : ""}${count || ""}` : String(count);
}

export const coverEnd = ({ policy, forLife }: ContractShape): Time =>
  forLife ? { years: Infinity } : { years: policy.defer, afterTerm: true };

export function premiumEnd(contract: ContractShape): Time {
  const { pay, product, defer } = contract.policy;
  if (pay !== undefined) return { years: pay };
  return product === "annuity" ? { years: defer || 1 } : coverEnd(contract);
}

/** The least number of lives that keep the status in force. */
export function livesNeeded({ policy: { status }, lives }: ContractShape): number {
  return status === "joint" ? lives : status === "last" ? 1 : status;
}

export const lifeSymbol = (life: number, lives: number): string => (lives <= 2 ? "xy"[life] : `x_{${life + 1}}`);

export function statusSymbol(contract: ContractShape): string {
  const { lives, policy } = contract;
  if (lives === 2) return livesNeeded(contract) === 2 ? "xy" : tex`\overline{xy}`;
  return lives === 1 && policy.shock === 0 ? "x" : "u";
}

export const alive = (status: string, time: string): string => `{}_{${time}}p_{${status}}`;
export const dying = (status: string, year: string): string => `{}_{${year}${BAR}}q_{${status}}`;

const scripts = (above: readonly string[], status: string, years?: string): string =>
  (above.some(Boolean) ? `^{${above.filter(Boolean).join(tex`\,`)}}` : "") +
  `_{${status}${years === undefined ? "" : `:${angle(years)}`}}`;

const timesAYear = (frequency: Frequency | "start"): string =>
  typeof frequency === "number" && frequency > 1 ? `(${frequency})` : "";

const STAR = tex`\text{*}`;

function patterned(letter: string, { pattern }: Policy): string {
  if (pattern !== "increasing" && pattern !== "decreasing") return letter;
  return tex`\left(${pattern === "increasing" ? "I" : "D"}${letter}\right)`;
}

const deferred = ({ defer }: Policy): string => (defer > 0 ? `{}_{${defer}${BAR}}` : "");
const irregular = ({ pattern, growth }: Policy): boolean => typeof pattern !== "string" || growth !== 0;

function annuityLetter(letter: string, frequency: Frequency, timing: Policy["timing"]): string {
  if (frequency === "continuous") return tex`\bar{${letter}}`;
  return timing === "advance" ? tex`\ddot{${letter}}` : letter;
}

/** The annuity that is paid to the insured; with the letter s, its accumulated value. */
export function annuitySymbol(contract: ContractShape, letter = "a"): string {
  const { policy, forLife } = contract;
  const frequency = policy.payments ?? policy.frequency;
  const atInterest = letter === "s" && policy.accumulate === "interest";
  const star = irregular(policy) || policy.certain > 0 || policy.shares || atInterest ? STAR : "";
  return (
    deferred(policy) +
    patterned(annuityLetter(letter, frequency, policy.timing), policy) +
    scripts([timesAYear(frequency), star], statusSymbol(contract), forLife ? undefined : "n")
  );
}

/** The value of the benefit, for 1 of it. */
export function benefitSymbol(contract: ContractShape): string {
  const { policy, lives, forLife } = contract;
  const { product, claims, maturity, causes } = policy;
  if (product === "annuity") return annuitySymbol(contract);
  const status = statusSymbol(contract);
  const star = irregular(policy) || (maturity !== undefined && product !== "term");
  if (product === "pure") {
    const level = !star && policy.pattern === "level";
    return `{}_{${timeOf(coverEnd(contract))}}E${scripts([level ? "" : STAR], status)}`;
  }
  const onDeathOnly = product === "term" && !forLife;
  return (
    deferred(policy) +
    patterned(claims === "continuous" ? tex`\bar{A}` : "A", policy) +
    scripts(
      [onDeathOnly ? "1" : "", timesAYear(claims), star || claims === "start" || causes ? STAR : ""],
      // Without brackets, the 1 would say that x must die first.
      onDeathOnly && status === "xy" && lives === 2 ? "(xy)" : status,
      forLife ? undefined : "n",
    )
  );
}

export function premiumAnnuitySymbol(contract: ContractShape): string {
  const { frequency, premiums } = contract.policy;
  const end = premiumEnd(contract);
  return (
    annuityLetter("a", frequency, "advance") +
    scripts(
      [timesAYear(frequency), premiums === "level" ? "" : tex`\pi `],
      statusSymbol(contract),
      end.years === Infinity ? undefined : timeOf(end),
    )
  );
}

/** The net premium P or the gross premium G. */
export function premiumSymbol({ policy: { frequency } }: ContractShape, letter: "P" | "G"): string {
  if (frequency === "continuous") return tex`\bar{${letter}}`;
  return frequency > 1 ? `${letter}^{(${frequency})}` : letter;
}
