import { memoise } from "../memoise";
import type { Mortality } from "../mortality/mortality";
import { FirstDeath } from "./firstDeath";
import { LastDeath } from "./lastDeath";
import type { Policy } from "./policy";
import type { Life, Status } from "./status";

/** One life's survival depends on neither interest nor policy, so each whole age keeps it for later valuations. */
const keptFor = memoise(16, (_: Mortality) => new Map<number, Status>());

/** A status followed for longer than this, as under a tiny constant force, is too large to keep. */
const MOST_KEPT_YEARS = 500;

let latest: Status | undefined;

function keptStatus(lives: readonly Life[]): Status {
  if (latest && latest.deaths.length > MOST_KEPT_YEARS) keptFor(latest.lives[0].mortality).delete(latest.lives[0].age);
  const { mortality, age } = lives[0];
  const kept = keptFor(mortality);
  latest = kept.get(age);
  if (!latest) kept.set(age, (latest = new FirstDeath(lives, 0)));
  return latest;
}

export function statusOf(lives: readonly Life[], kind: Policy["status"], start = 0): Status {
  if (lives.length > 1) return kind === "last" ? new LastDeath(lives, start) : new FirstDeath(lives, start);
  return start === 0 && Number.isInteger(lives[0].age) ? keptStatus(lives) : new FirstDeath(lives, start);
}
