import type { SelectRates } from "../../engine/mortality/deathRates";
import type { Heading } from "./headings";
import type { Strip } from "./strip";

/** One table among those that a range may hold. It is read only when needed, as another's fault is no reason to refuse. */
export interface Candidate {
  readonly heading: Heading;
  /** Every column that it takes values from. */
  readonly columns: readonly number[];
  /** Its rates by attained age: for a select table, the ultimate ones. */
  readonly strip: () => Strip;
  readonly select?: (ultimate: Strip) => SelectRates;
}
