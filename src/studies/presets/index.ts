import type { Study } from "../study";
import { GIVEN_RATES } from "./givenRates";
import { ILLUSTRATIONS } from "./illustrations";
import { studyOf, SUBJECTS } from "./preset";
import { STOCHASTIC_RATES } from "./stochasticRates";

/** Users and scripts know an example by its number, so a new one goes at the end. */
const EXAMPLES = [...STOCHASTIC_RATES, ...GIVEN_RATES, ...ILLUSTRATIONS].map(({ subject, ...preset }, index) => ({
  subject,
  number: index + 1,
  study: studyOf(preset, index + 1),
}));

/** The examples in the order of their numbers, the main one first. */
export const PRESETS: readonly Study[] = EXAMPLES.map(({ study }) => study);

export const EXAMPLES_BY_SUBJECT = Object.entries(SUBJECTS).map(([key, subject]) => ({
  subject,
  examples: EXAMPLES.filter((example) => example.subject === key),
}));
