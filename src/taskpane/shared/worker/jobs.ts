import { analyse } from "../../estimate/analyse";
import { boundPremium, runBacktest } from "../../estimate/trust";
import { planImport } from "../../import/importPlan";
import { examineTables } from "../../mortality/examineTables";
import { fitLaws } from "../../mortality/fitLaws";
import { assessRisk } from "../../risk/assessRisk";
import { planStudy } from "../../tables/planStudy";

/** The work that runs off the page's thread: pure functions of `(input, report)`, where `report` takes the share done. */
export const JOBS = {
  estimate: analyse,
  interval: boundPremium,
  backtest: runBacktest,
  import: planImport,
  tables: examineTables,
  lawFits: fitLaws,
  risk: assessRisk,
  study: planStudy,
};
