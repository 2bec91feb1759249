import { catalogue } from "../../engine/message";

export const excelMessages = catalogue("excel", {
  editing: () => ({
    en: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
    id: "Sebuah sel sedang disunting. Tekan Enter atau Esc di lembar kerja, lalu coba lagi.",
  }),
  notOneRange: () => ({
    en: "Select one rectangle of cells, not a chart or several separate ranges.",
    id: "Pilih satu rentang sel persegi, bukan grafik atau beberapa rentang terpisah.",
  }),
  locked: () => ({
    en: "The sheet or the workbook is protected or read-only. Allow editing, then try again.",
    id: "Lembar kerja atau buku kerja diproteksi atau hanya-baca. Izinkan penyuntingan, lalu coba lagi.",
  }),
  gone: () => ({
    en: "The sheet has been renamed or deleted. Select the cells again.",
    id: "Lembar kerja itu sudah berganti nama atau dihapus. Pilih lagi selnya.",
  }),
  nameTaken: ({ name }: { name: string }) => ({
    en: `The workbook already has the name ${name}. Choose another.`,
    id: `Buku kerja ini sudah memiliki nama ${name}. Pilih nama lain.`,
  }),
  refused: ({ detail }: { detail: string }) => ({
    en: `Excel refused the request: ${detail}`,
    id: `Excel menolak permintaan: ${detail}`,
  }),
  outsideExcel: () => ({
    en: "This page is Aktuaria's pane inside Excel. Without Excel, open the browser sheet.",
    id: "Halaman ini adalah panel Aktuaria di dalam Excel. Tanpa Excel, buka lembar kerja peramban.",
  }),
  noOffice: () => ({
    en: "Microsoft's office.js did not load. Check the internet connection, then reopen the pane.",
    id: "office.js milik Microsoft gagal dimuat. Periksa sambungan internet, lalu buka lagi panel ini.",
  }),
  showPane: () => ({ en: "Show the pane", id: "Tampilkan panel" }),
  noPane: () => ({
    en: "The pane did not load. Check the connection, then reload it.",
    id: "Panel gagal dimuat. Periksa sambungan, lalu muat ulang.",
  }),
});
