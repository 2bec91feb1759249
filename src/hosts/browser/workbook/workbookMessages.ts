import { catalogue } from "../../../engine/message";

export const workbookMessages = catalogue("browser", {
  noSuchSheet: ({ sheet }: { sheet: string }) => ({
    en: `The sheet "${sheet}" has been renamed or deleted. Select the cells again.`,
    id: `Lembar "${sheet}" telah diganti namanya atau dihapus. Pilih lagi sel-selnya.`,
  }),
  nameTaken: ({ name }: { name: string }) => ({
    en: `The name ${name} is taken. Choose another.`,
    id: `Nama ${name} sudah dipakai. Pilih nama lain.`,
  }),
});
