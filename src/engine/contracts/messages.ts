import { catalogue, figure, figureId } from "../message";

export const contractMessages = catalogue("contract", {
  payPastCover: ({ pay, end }: { pay: number; end: number }) => ({
    en: `policy has pay=${pay === Infinity ? "life" : pay}, but cover ends after ${end} years. Premiums cannot outlast the cover: lower pay or lengthen term.`,
    id: `policy memuat pay=${pay === Infinity ? "life" : pay}, padahal pertanggungan berakhir setelah ${end} tahun. Masa bayar premi tidak boleh melebihinya: kurangi pay atau perpanjang term.`,
  }),
  needsAnEnd: ({ setting }: { setting: string }) => ({
    en: `term is "life", but ${setting} needs a last year. Give term in years.`,
    id: `term berisi "seumur hidup", padahal ${setting} memerlukan tahun terakhir. Isi term dalam tahun.`,
  }),
  noTimeToPay: () => ({
    en: "term is 0, which leaves no year in which to pay a premium. Give 1 or more.",
    id: "term bernilai 0, sehingga tidak ada tahun untuk membayar premi. Isi dengan 1 atau lebih.",
  }),
  certainPastTerm: ({ certain, term }: { certain: number; term: number }) => ({
    en: `policy has certain=${certain}, but term is ${term}. The guarantee cannot outlast the annuity.`,
    id: `policy memuat certain=${certain}, padahal term ${term}. Masa jaminan tidak boleh melebihi masa anuitas.`,
  }),
  neverEnds: () => ({
    en: `term is "life", but the value never settles: mortality and interest do not outweigh the amounts. Give term in years, or check interest, mortality and growth.`,
    id: `term berisi "seumur hidup", tetapi nilainya tidak konvergen: mortalitas dan bunga tidak mengimbangi besar pembayaran. Isi term dalam tahun, atau periksa interest, mortality dan growth.`,
  }),
  endlessLife: () => ({
    en: "Under this mortality the expected lifetime has no practical end. Check the law's parameters.",
    id: "Menurut mortality ini harapan hidup praktis tidak terbatas. Periksa parameter hukumnya.",
  }),
  noSurvivors: ({ years }: { years: number }) => ({
    en: `term ends after ${years} years, when no one is left to share the fund. Shorten term, or use accumulate=interest in policy.`,
    id: `term berakhir setelah ${years} tahun, ketika tidak ada lagi yang hidup untuk menerima dana. Perpendek term, atau pakai accumulate=interest pada policy.`,
  }),
  nothingLeftOfPremium: () => ({
    en: "policy's beta and beta1 take the whole of every premium, so no gross premium can pay for the cover. Lower them.",
    id: "beta dan beta1 pada policy menghabiskan seluruh premi, sehingga tidak ada premi bruto yang mencukupi. Turunkan nilainya.",
  }),
  durationPastCover: ({ duration, end }: { duration: number; end: number }) => ({
    en: `duration is ${duration}, but cover ends after ${end} years. Use a duration from 0 to ${end}.`,
    id: `duration bernilai ${duration}, padahal pertanggungan berakhir setelah ${end} tahun. Pakai duration dari 0 sampai ${end}.`,
  }),
  durationPastLife: ({ duration, years }: { duration: number; years: number }) => ({
    en: `duration is ${duration}, but a reserve is for lives still alive, and under this mortality they last only ${figure(years)} years.`,
    id: `duration bernilai ${duration}, padahal cadangan dihitung untuk tertanggung yang masih hidup, dan menurut mortality ini sisa usianya hanya ${figureId(years)} tahun.`,
  }),
  noRenewals: () => ({
    en: "policy has reserve=fpt, which needs premiums after the first year. Raise pay, or use reserve=net.",
    id: "policy memuat reserve=fpt, yang memerlukan premi setelah tahun pertama. Naikkan pay, atau pakai reserve=net.",
  }),
  notFlat: () => ({
    en: "interest changes over time, and commutation columns need a flat rate. Give a number such as 5%, or leave interest out.",
    id: "interest berubah menurut waktu, padahal kolom komutasi memerlukan bunga tetap. Isi dengan angka seperti 5%, atau hilangkan interest.",
  }),
  agesOutsideTable: (v: { name: string; age: number; first: number; last: number }) => ({
    en: `${v.name} is ${v.age}. Give an age from ${v.first} to ${v.last}.`,
    id: `${v.name} bernilai ${v.age}. Isi dengan usia dari ${v.first} sampai ${v.last}.`,
  }),
});
