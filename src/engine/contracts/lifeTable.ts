import { FlatForce, type Interest } from "../interest/interest";
import { LIMITS } from "../limits";
import { Problem } from "../message";
import { byAttainedAge, type Mortality } from "../mortality/mortality";
import { deathRate, tabulate } from "../mortality/tabulate";
import { discountingOf } from "./discounting";
import { leg } from "./leg";
import { contractMessages } from "./messages";
import { LIFE_ANNUITY, Side } from "./side";
import { FirstDeath } from "./status/firstDeath";
import { Sums } from "./sums";
import { lifeExpectancy, survival } from "./survival";

/** How many are alive at the start of a life table. */
export const RADIX = 100_000;
const WHOLE_LIFE = new Side([leg({ kind: "claims", times: 1, weights: undefined, first: 0 })]);

/** What sums to the end of life is absent for a table that is left open. */
export interface LifeTableRow {
  readonly x: number;
  readonly qx: number;
  readonly px: number;
  readonly lx: number;
  readonly dx: number;
  readonly ex?: number;
  readonly Dx?: number;
  readonly Nx?: number;
  readonly Cx?: number;
  readonly Mx?: number;
}

function ageWithin(name: string, age: number, first: number, last: number): number {
  if (age < first || age > last) throw new Problem(contractMessages.agesOutsideTable({ name, age, first, last }));
  return age;
}

/** Dx = v^x lx, Cx = v^(x+1) dx, Nx = Dx äx and Mx = Dx Ax. It lists ultimate rates, as in the year of issue. */
export function lifeTable(basis: Mortality, interest?: Interest, from?: number, to?: number): LifeTableRow[] {
  if (interest && !(interest instanceof FlatForce)) throw new Problem(contractMessages.notFlat());
  const mortality = byAttainedAge(basis);
  const { firstAge, q } = tabulate(mortality);
  const cohort = { mortality, age: firstAge };
  const years = Math.ceil(mortality.lifespan(firstAge));
  const oldest = Math.min(firstAge + years - 1, mortality.rates ? firstAge + q.length - 1 : LIMITS.age);
  const first = ageWithin("from", from ?? firstAge, firstAge, oldest);
  const last = ageWithin("to", to ?? Math.min(oldest, Math.max(first, firstAge + q.length - 1)), first, oldest);
  const open = mortality.knownUntil !== undefined && years === Infinity;

  return Array.from({ length: last - first + 1 }, (_, index) => {
    const life = { mortality, age: first + index };
    const x = life.age;
    const qx = deathRate(mortality, x);
    const lx = RADIX * survival(cohort, x - firstAge);
    const row = {
      x,
      qx,
      px: survival(life, 1),
      lx,
      dx: lx * qx,
      ex: open ? undefined : lifeExpectancy(life, "curtate"),
    };
    if (!interest) return row;
    const Dx = interest.discount(x) * lx;
    const Cx = interest.discount(x + 1) * row.dx;
    if (open) return { ...row, Dx, Cx };
    const flows = new Sums(new FirstDeath([life], 0), discountingOf(interest));
    return { ...row, Dx, Cx, Nx: Dx * flows.total(LIFE_ANNUITY, Infinity), Mx: Dx * flows.total(WHOLE_LIFE, Infinity) };
  });
}
