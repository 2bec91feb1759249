import { LIMITS } from "../../limits";
import { memoise } from "../../memoise";
import { attempt, Problem } from "../../message";
import type { Mortality } from "../../mortality/mortality";
import { LONGEST_CONTRACT } from "../lifelong";
import { contractMessages } from "../messages";
import { copulaParameter, type Policy } from "../policy";
import { AtLeast } from "./atLeast";
import { type Copula, COPULAS, INDEPENDENCE } from "./copulas";
import { Couple } from "./couple";
import { FirstDeath } from "./firstDeath";
import { statusMessages } from "./messages";
import { Shocked } from "./shock";
import type { ExitWeights, Life, Status } from "./status";

/** The multipliers of the death benefit by exit, where they differ. */
export function exitWeights({ causes }: Policy): ExitWeights | undefined {
  return causes?.some((weight) => weight !== causes[0]) ? causes : undefined;
}

/** Turning Frank's tau into θ takes a search, so each policy does it once. */
const copulaOf = memoise(16, (policy: Policy): Copula => {
  if (policy.copula === "none") return INDEPENDENCE;
  const [family, theta] = [COPULAS[policy.copula], copulaParameter(policy, policy.copula)];
  return Math.abs(theta - family.independence) < 1e-100 ? INDEPENDENCE : family.copula(theta);
});

function knownFromBirth({ mortality }: Life): boolean {
  if (mortality.selection || mortality.improvement) return false;
  return attempt(() => mortality.lifespan(0) > 0).value ?? false;
}

function couple(lives: readonly Life[], policy: Policy, alone: readonly [number, number]): Status {
  const copula = copulaOf(policy);
  const coupling = copula === INDEPENDENCE ? "issue" : policy.coupling;
  if (lives.length !== 2)
    throw new Problem(statusMessages.twoLives({ key: policy.shares ? "shares" : "copula", lives: lives.length }));
  if (coupling === "birth" && !lives.every(knownFromBirth)) throw new Problem(statusMessages.notFromBirth());
  return new Couple(lives, 0, { copula, coupling, alone });
}

function checkCauses({ causes, shock }: Policy, lives: number, dependent: boolean): void {
  if (!causes) return;
  if (causes.length !== lives) throw new Problem(statusMessages.causesAndLives({ causes: causes.length, lives }));
  if ((dependent || shock > 0) && causes.some((weight) => weight !== 1))
    throw new Problem(contractMessages.notTogether({ first: "causes", second: dependent ? "copula" : "shock" }));
}

/** One life's survival on a table or a law depends on neither interest nor policy, so each whole age keeps it. */
const keptByAge = memoise(16, (_: Mortality): (Status | undefined)[] => new Array(LIMITS.age + 1));

function firstDeath(lives: readonly Life[]): Status {
  const { mortality, age } = lives[0];
  if (lives.length > 1 || !Number.isInteger(age)) return new FirstDeath(lives, 0);
  const kept = keptByAge(mortality);
  const status = kept[age] ?? new FirstDeath(lives, 0);
  // Under a tiny constant force the columns may run for thousands of years, which is too much to keep.
  if (!kept[age] && (mortality.rates || status.survivalTo(LONGEST_CONTRACT) === 0)) kept[age] = status;
  return status;
}

const withShock = (status: Status, { shock }: Policy): Status => (shock > 0 ? new Shocked(status, shock) : status);

/** For the functions of one life, on which these keys have no bearing. */
export const forOneLife = memoise(16, (policy: Policy): Policy => ({ ...policy, status: "joint", copula: "none" }));

/** The status that a policy describes on these lives, from issue. */
export function statusOf(lives: readonly Life[], policy: Policy): Status {
  const count = lives.length;
  const k = policy.status === "joint" ? count : policy.status === "last" ? 1 : policy.status;
  if (k > count) throw new Problem(statusMessages.tooFewLives({ status: k, lives: count }));
  const dependent = policy.copula !== "none" && copulaOf(policy) !== INDEPENDENCE;
  checkCauses(policy, count, dependent);
  if (dependent) return withShock(couple(lives, policy, k === 1 ? [1, 1] : [0, 0]), policy);
  return withShock(k < count || exitWeights(policy) ? new AtLeast(lives, 0, k) : firstDeath(lives), policy);
}

/** For `shares`: the statuses that last while both of two lives do, while the first does, and while the second does. */
export function sharedStatuses(lives: readonly Life[], policy: Policy): Status[] {
  return (
    [
      [0, 0],
      [1, 0],
      [0, 1],
    ] as const
  ).map((alone) => withShock(couple(lives, policy, alone), policy));
}
