import { catalogue, type Text } from "../../../engine/message";

export const labels = {
  saveImage: { en: "Save as image", id: "Simpan sebagai gambar" },
} satisfies Record<string, Text>;

export const chartMessages = catalogue("chart", {
  placed: ({ sheet }: { sheet: string }) => ({
    en: `This Excel does not let the pane save files, so the image is on the new sheet "${sheet}". Copy it from there, or Control-click it and choose Save as Picture.`,
    id: `Excel ini tidak mengizinkan panel menyimpan berkas, jadi gambarnya ada di lembar baru "${sheet}". Salin dari sana, atau Control-klik gambar itu lalu pilih Simpan sebagai Gambar.`,
  }),
});
