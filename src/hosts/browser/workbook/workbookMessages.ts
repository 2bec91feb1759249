import { catalogue } from "../../../engine/message";

export const workbookMessages = catalogue("browser", {
  noSuchSheet: ({ sheet }: { sheet: string }) => ({
    en: `The sheet "${sheet}" has been renamed or deleted. Select the cells again.`,
    id: `Lembar "${sheet}" telah diganti namanya atau dihapus. Pilih lagi sel-selnya.`,
  }),
  nameMended: ({ name }: { name: string }) => ({
    en: `The sheet is named "${name}": formulas here cannot refer to a name that has ! or starts with @.`,
    id: `Lembar ini dinamai "${name}": rumus di sini tidak dapat merujuk nama yang memuat ! atau diawali @.`,
  }),
  nameTaken: ({ name }: { name: string }) => ({
    en: `The name ${name} is taken. Choose another.`,
    id: `Nama ${name} sudah dipakai. Pilih nama lain.`,
  }),
});
