import { catalogue } from "../../../engine/message";

export const storageMessages = catalogue("storage", {
  unreadable: () => ({
    en: "It is damaged, or is not the work of an Aktuaria sheet.",
    id: "Isinya rusak, atau bukan hasil kerja dari lembar Aktuaria.",
  }),
  newer: ({ version }: { version: number }) => ({
    en: `It was saved by a newer Aktuaria (format ${version}). Open it there.`,
    id: `Pekerjaan itu disimpan oleh Aktuaria yang lebih baru (format ${version}). Bukalah dengan versi itu.`,
  }),
});
