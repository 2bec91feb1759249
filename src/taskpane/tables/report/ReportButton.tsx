import type { ReactElement } from "react";
import { catalogue, type Text } from "../../../engine/message";
import { ActionButton } from "../../shared/ActionButton";
import { usePane } from "../../shared/context";
import { Hint } from "../../shared/layout";
import { Notice } from "../../shared/Notice";
import { readStudy } from "../sheet/readSheet";

const LABELS = {
  save: { en: "Save a Word report", id: "Simpan laporan Word" },
  holds: {
    en: "It has the inputs, the formulas, one policy worked, and the tables and figures as the sheet shows them now.",
    id: "Isinya masukan, rumus, contoh perhitungan satu polis, serta tabel dan gambar seperti yang tampil di lembar sekarang.",
  },
  cannotSave: {
    en: "This Excel does not let the pane save a file. For the Word report, save the workbook as .xlsx, open it in Aktuaria's browser sheet with Open…, and choose Save a Word report there.",
    id: "Excel ini tidak mengizinkan panel menyimpan berkas. Untuk laporan Word, simpan buku kerja sebagai .xlsx, buka di lembar kerja Aktuaria di peramban dengan Buka…, lalu pilih Simpan laporan Word di sana.",
  },
} satisfies Record<string, Text>;

const messages = catalogue("reportButton", {
  saved: ({ file }: { file: string }) => ({
    en: `Look for ${file} among your downloads.`,
    id: `Cari ${file} di folder unduhan Anda.`,
  }),
});

const DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

/** Saves the Word report of the study on a sheet. The code that writes it is loaded on first use. */
export function ReportButton({ sheet }: { sheet: string }): ReactElement {
  const { workbook, saveFile } = usePane();
  if (!saveFile) return <Notice text={LABELS.cannotSave} />;
  const save = async (): Promise<Text> => {
    const { studyReport } = await import("../../../documents/report/studyReport");
    const { outline, values } = await readStudy(workbook, sheet);
    const file = new File([await studyReport(outline, values)], `${sheet}.docx`, { type: DOCX });
    saveFile(file);
    return messages.saved({ file: file.name });
  };
  return (
    <>
      <ActionButton label={LABELS.save} action={save} />
      <Hint text={LABELS.holds} />
    </>
  );
}
