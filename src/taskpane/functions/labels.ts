import { catalogue, type Text } from "../../engine/message";
import type { Group } from "../../functions/declaration";

export const GROUP_TITLES: Readonly<Record<Group, Text>> = {
  valuation: { en: "One life", id: "Satu jiwa" },
  joint: { en: "Several lives", id: "Beberapa jiwa" },
  interest: { en: "Interest", id: "Suku bunga" },
  estimation: { en: "Estimation", id: "Estimasi" },
  mortality: { en: "Mortality", id: "Mortalitas" },
  risk: { en: "Risk and simulation", id: "Risiko dan simulasi" },
};

export const labels = {
  search: { en: "Search the functions", id: "Cari fungsi" },
  searchExamples: { en: "Search: premium, reserve, CIR…", id: "Cari: premi, cadangan, CIR…" },
  optional: { en: "optional", id: "opsional" },
  example: { en: "Example", id: "Contoh" },
  indonesianNotation: { en: "With Indonesian regional settings:", id: "Di Excel berpengaturan Indonesia:" },
  insertExample: { en: "Insert the example", id: "Sisipkan contoh" },

  writePolicy: { en: "Write a policy", id: "Susun teks policy" },
  policyPurpose: {
    en: "The policy argument describes any contract other than plain term insurance. Fill in only what differs.",
    id: "Argumen policy menerangkan kontrak selain asuransi berjangka biasa. Isi hanya yang berbeda.",
  },
  policyUse: {
    en: "Type it as the policy argument, quotes included, or insert it and refer to its cell.",
    id: "Ketik sebagai argumen policy beserta tanda kutipnya, atau sisipkan lalu rujuk selnya.",
  },
  insertPolicy: { en: "Insert the policy", id: "Sisipkan policy" },
} satisfies Record<string, Text>;

export const messages = catalogue("functionsTab", {
  found: ({ count }: { count: number }) => ({
    en: count === 0 ? "No function matches. Try fewer words." : `${count} function${count === 1 ? "" : "s"}`,
    id: count === 0 ? "Tidak ada fungsi yang cocok. Coba kurangi kata pencariannya." : `${count} fungsi`,
  }),
  result: ({ value }: { value: string }) => ({ en: `It gives ${value}.`, id: `Hasilnya ${value}.` }),
  spills: ({ rows, columns }: { rows: number; columns: number }) => ({
    en: `It fills ${rows} × ${columns} cells.`,
    id: `Hasilnya mengisi ${rows} × ${columns} sel.`,
  }),
});
