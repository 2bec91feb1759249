import { catalogue, type Text } from "../../../engine/message";

export const fileMessages = catalogue("browserFile", {
  unreadable: ({ file, why }: { file: string; why: Text }) => ({
    en: `${file} cannot be opened. ${why.en}`,
    id: `${file} tidak dapat dibuka. ${why.id}`,
  }),
  notWorkbook: ({ file }: { file: string }) => ({
    en: `${file} cannot be opened: it is not an .xlsx workbook or a .json file from this sheet. If Excel opens it, save it there as .xlsx. For a CSV file or a mortality table, use the import button in the pane.`,
    id: `${file} tidak dapat dibuka: isinya bukan buku kerja .xlsx atau berkas .json dari lembar ini. Jika Excel dapat membukanya, simpanlah di sana sebagai .xlsx. Untuk berkas CSV atau tabel mortalitas, pakai tombol impor di panel.`,
  }),
  notLoaded: () => ({
    en: "The part of Aktuaria that reads and writes .xlsx files could not be loaded. Check that its server is still running, and reload the page. A .json download works without it.",
    id: "Bagian Aktuaria yang membaca dan menulis berkas .xlsx tidak dapat dimuat. Pastikan servernya masih berjalan, lalu muat ulang halaman ini. Unduhan .json tetap dapat dipakai.",
  }),
  opened: ({ file }: { file: string }) => ({
    en: `${file} is open, with these differences. The file itself is unchanged.`,
    id: `${file} telah dibuka, dengan perbedaan berikut. Berkasnya sendiri tidak berubah.`,
  }),
  downloaded: ({ file }: { file: string }) => ({
    en: `${file} is downloaded. Check these points before you hand it in.`,
    id: `${file} telah diunduh. Periksa hal-hal berikut sebelum menyerahkannya.`,
  }),
  chartsLeftOut: ({ sheet }: { sheet: string }) => ({
    en: `Charts on "${sheet}" were left out. Only a study's own charts are drawn here, in the pane.`,
    id: `Grafik di "${sheet}" tidak disertakan. Di sini hanya grafik milik studi yang digambar, yaitu di panel.`,
  }),
  resultsChanged: ({ count, first }: { count: number; first: string }) => ({
    en: `Calculated again, ${count === 1 ? `${first} differs` : `${count} cells, from ${first} on, differ`} from what the file had saved. A formula may depend on the date or on chance, or use something that works otherwise here.`,
    id: `Setelah dihitung ulang, ${count === 1 ? first : `${count} sel, mulai dari ${first},`} berbeda dari yang tersimpan di berkas. Rumusnya mungkin bergantung pada tanggal atau bilangan acak, atau memakai sesuatu yang bekerja lain di sini.`,
  }),
});
