import { analyse } from "../../estimate/analyse";
import { planStudy } from "../../tables/planStudy";

/** The work that runs off the page's thread: pure functions of `(input, report)`, where `report` takes the share done. */
export const JOBS = {
  estimate: analyse,
  study: planStudy,
};
