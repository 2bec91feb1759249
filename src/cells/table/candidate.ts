import type { SelectRates } from "../../engine/mortality/deathRates";
import type { AgedRow } from "./ages";
import type { Heading } from "./headings";
import type { RowAges } from "./rowAges";
import type { Strip } from "./strip";

export interface SelectReading {
  readonly rates: SelectRates;
  readonly rowAges: RowAges;
  /** Whether its shape or the order of its rates speaks against a header that says "Issue age". */
  readonly doubtful: boolean;
}

/** One table among those that a range may hold. It is read only when needed, as another's fault is no reason to refuse. */
export interface Candidate {
  readonly heading: Heading;
  /** Every column that it takes values from. */
  readonly columns: readonly number[];
  /** The row of its last attained age, which may hold no rate. */
  readonly lastRow?: AgedRow;
  /** Its rates by attained age: for a select table, the ultimate ones. */
  readonly strip: () => Strip;
  readonly select?: (ultimate: Strip) => SelectReading;
}
