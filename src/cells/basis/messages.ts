import { catalogue } from "../../engine/message";

interface Unknown {
  argument: string;
  held: string;
  names: readonly string[];
}

export const basisMessages = catalogue("basis", {
  unknownInterest: ({ argument, held, names }: Unknown) => ({
    en: `${argument} is ${held}. Use a rate such as 5%, or a basis text such as CIR(kappa=0.58; theta=0.052; sigma=0.11). The bases are ${names.join(", ")}.`,
    id: `${argument} berisi ${held}. Pakai suku bunga seperti 5%, atau teks basis seperti CIR(kappa=0.58; theta=0.052; sigma=0.11). Basis yang tersedia: ${names.join(", ")}.`,
  }),
  unknownMortality: ({ argument, held, names }: Unknown) => ({
    en: `${argument} is ${held}. Use a table's range, De Moivre's omega, or a basis text such as GOMPERTZ(B=0.0003; c=1.07). The bases are ${names.join(", ")}.`,
    id: `${argument} berisi ${held}. Pakai rentang tabel, omega De Moivre, atau teks basis seperti GOMPERTZ(B=0.0003; c=1.07). Basis yang tersedia: ${names.join(", ")}.`,
  }),
  notBuiltIn: ({ argument, held }: { argument: string; held: string }) => ({
    en: `${argument} is ${held}, but the TMI tables are not built in. Paste the table into a sheet and pass its range, or use "TMPI2023M" or "TMPI2023F".`,
    id: `${argument} berisi ${held}, tetapi tabel TMI tidak disertakan. Tempelkan tabelnya di lembar kerja lalu berikan rentangnya, atau pakai "TMPI2023M" atau "TMPI2023F".`,
  }),
  blankMortality: ({ argument }: { argument: string }) => ({
    en: `${argument} is 0 or blank. Give a basis text, a table's range or De Moivre's omega. Note that TMI2019 without quotes is a cell address.`,
    id: `${argument} bernilai 0 atau kosong. Isi dengan teks basis, rentang tabel, atau omega De Moivre. Perhatikan bahwa TMI2019 tanpa tanda kutip adalah alamat sel.`,
  }),
  takesNoSettings: ({ name }: { name: string }) => ({
    en: `${name} takes no settings. To scale or shift it, use LIFE.MORTALITY("${name}",,"scale=120%").`,
    id: `${name} tidak menerima pengaturan. Untuk menskalakan atau menggesernya, pakai LIFE.MORTALITY("${name}";;"scale=120%").`,
  }),
  mixedForms: ({ forms }: { forms: readonly string[] }) => ({
    en: `the keys come from different ways of writing the law. Use one of: ${forms.join(" or ")}.`,
    id: `kunci-kuncinya berasal dari bentuk penulisan yang berbeda. Pakai salah satu: ${forms.join(" atau ")}.`,
  }),
  onlyForRanges: ({ name }: { name: string }) => ({
    en: `${name} picks from a range, but table is a basis text. Leave ${name} out.`,
    id: `${name} berlaku untuk rentang, padahal table berupa teks basis. Hilangkan ${name}.`,
  }),
  curveShape: () => ({
    en: "values must be one row or one column, with the first year first.",
    id: "values harus satu baris atau satu kolom, dimulai dari tahun pertama.",
  }),
  curveEndsInZero: () => ({
    en: `values ends in a cell that is 0 or blank, and the last rate holds for ever. Select only the filled cells, or type the text "0" if zero is meant.`,
    id: `values diakhiri sel yang bernilai 0 atau kosong, padahal suku bunga terakhir berlaku seterusnya. Pilih hanya sel yang terisi, atau ketik teks "0" jika memang nol.`,
  }),
  curveGap: ({ year }: { year: number }) => ({
    en: `values is blank for year ${year}. Give a value for every year from the first.`,
    id: `values kosong untuk tahun ke-${year}. Isi nilai untuk setiap tahun sejak tahun pertama.`,
  }),
});
