import type { Grid } from "../../cells/cell";
import type { StudyOutline } from "../../studies/outline";
import { reportContent } from "./reportContent";
import { writeDocument } from "./word/document";

/** The .docx of a study, in its language, from its sheet's values from A1. */
export function studyReport(outline: StudyOutline, values: Grid): Promise<Uint8Array<ArrayBuffer>> {
  return writeDocument(reportContent(outline, values), outline.language);
}
