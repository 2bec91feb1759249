import type { Language } from "../../engine/message";
import { buildStudy, type BuiltStudy } from "../../studies/buildStudy";
import type { Study } from "../../studies/study";

/** The worker's job. */
export function planStudy({ study, language }: { study: Study; language: Language }): BuiltStudy {
  return buildStudy(study, language);
}
