import type { Study } from "../study";
import { GIVEN_RATES } from "./givenRates";
import { studyOf } from "./preset";
import { STOCHASTIC_RATES } from "./stochasticRates";

/** The published studies, the main one first. */
export const PRESETS: readonly Study[] = [...STOCHASTIC_RATES, ...GIVEN_RATES].map((preset, index) =>
  studyOf(preset, index + 1),
);
