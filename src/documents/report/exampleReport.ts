import type { Language } from "../../engine/message";
import { buildStudy } from "../../studies/buildStudy";
import type { Study } from "../../studies/study";
import { studyReport } from "./studyReport";

/** The report of a study that is on no sheet. */
export function exampleReport(study: Study, language: Language): Promise<Uint8Array> {
  const { outline, calculated } = buildStudy(study, language);
  return studyReport(outline, calculated);
}
