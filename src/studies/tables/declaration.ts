import type { Text } from "../../engine/message";
import type { Inputs } from "../inputs/inputs";
import type { Report } from "../layout/report";
import type { Study, TableKind } from "../study";

/** All that the builder and the form know of a kind of table. */
export interface TableDeclaration {
  readonly name: Text;
  /** Whether it needs only the interest, or the contract and the mortality too. */
  readonly uses: "rates" | "policy";
  /** A table that only some studies want. The form folds it away, and "the full study" leaves it out. */
  readonly special?: true;
  /** Why a study cannot have this table, if it cannot. */
  lacks?(study: Study): Text | undefined;
  /** The tables whose cells its formulas refer to. They are built with it. */
  requires?(study: Study): readonly (TableKind | "history")[];
  write(report: Report, inputs: Inputs): void;
}
