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
    en: "The shares beta and beta1 take the whole of every premium, so no gross premium can pay for the cover. Lower them in policy.",
    id: "Bagian beta dan beta1 menghabiskan seluruh premi, sehingga tidak ada premi bruto yang mencukupi. Turunkan nilainya pada policy.",
  }),
  durationPastCover: ({ duration, end }: { duration: number; end: number }) => ({
    en: `duration is ${duration}, but cover ends after ${end} years. Use a duration from 0 to ${end}.`,
    id: `duration bernilai ${duration}, padahal pertanggungan berakhir setelah ${end} tahun. Pakai duration dari 0 sampai ${end}.`,
  }),
  durationPastLife: ({ duration, years }: { duration: number; years: number }) => ({
    en: `duration is ${duration}, but a reserve is for lives still alive, and under this mortality they last only ${figure(years)} years.`,
    id: `duration bernilai ${duration}, padahal cadangan dihitung untuk tertanggung yang masih hidup, dan menurut mortality ini sisa usianya hanya ${figureId(years)} tahun.`,
  }),
  notTogether: ({ first, second }: { first: string; second: string }) => ({
    en: `policy has ${first} and ${second}, which cannot be used together here. Remove one of them.`,
    id: `policy memuat ${first} dan ${second}, yang di sini tidak dapat dipakai bersama. Hapus salah satunya.`,
  }),
  notFor: ({ setting, measure }: { setting: string; measure: string }) => ({
    en: `policy has ${setting}, which ${measure} cannot take. Remove it.`,
    id: `policy memuat ${setting}, yang tidak dapat dipakai oleh ${measure}. Hapus kunci itu.`,
  }),
  sharesElsewhere: () => ({
    en: "policy has shares, which only ANNUITY can take. Remove it, or use JOINT.ANNUITY.",
    id: "policy memuat shares, yang hanya dapat dipakai oleh ANNUITY. Hapus kunci itu, atau pakai JOINT.ANNUITY.",
  }),
  allRefunded: () => ({
    en: "policy's refund and cashback, with any beta, are worth as much as the premiums, so no premium can pay for the cover. Lower them.",
    id: "refund dan cashback pada policy, bersama beta, bernilai sebesar seluruh premi, sehingga tidak ada premi yang mencukupi. Turunkan nilainya.",
  }),
  infiniteVariance: () => ({
    en: `term is "life", but the variance never settles: it is infinite under this growth, interest and mortality. Give term in years, or lower growth.`,
    id: `term berisi "seumur hidup", tetapi variansinya tidak konvergen: nilainya tak hingga dengan growth, interest dan mortality ini. Isi term dalam tahun, atau turunkan growth.`,
  }),
  continuousVariance: () => ({
    en: "policy has continuous annuity payments, whose variance is not worked out under random interest. Use payments=12, or a flat rate.",
    id: "policy memuat pembayaran anuitas kontinu, yang variansinya tidak dihitung pada bunga acak. Pakai payments=12, atau bunga tetap.",
  }),
  partYear: ({ duration, setting }: { duration: number; setting: string }) => ({
    en: `duration is ${figure(duration)}, but with ${setting} it must be a whole number of years.`,
    id: `duration bernilai ${figureId(duration)}, padahal dengan ${setting} nilainya harus tahun bulat.`,
  }),
  rateNotTaken: () => ({
    en: "policy has rate, which needs interest to be a flat rate, a force, or exact CIR or Vasicek. Remove rate, or change interest.",
    id: "policy memuat rate, yang memerlukan interest berupa bunga tetap, laju bunga, atau CIR atau Vasicek dengan method=exact. Hapus rate, atau ganti interest.",
  }),
  premiumBuysNothing: ({ premium }: { premium: number }) => ({
    en: `premium is ${figure(premium)}, which does not pay the policy's fixed expenses, so it buys no benefit. Raise it, or lower initial, fee and claimfee.`,
    id: `premium bernilai ${figureId(premium)}, yang tidak menutup biaya tetap polis, sehingga tidak membeli santunan. Naikkan nilainya, atau turunkan initial, fee dan claimfee.`,
  }),
  benefitIsFree: () => ({
    en: "Under this policy and mortality the benefit is never paid, so no benefit matches the premium. Check term, pattern and causes.",
    id: "Dengan policy dan mortality ini santunan tidak pernah dibayar, sehingga tidak ada santunan yang sesuai dengan premium. Periksa term, pattern dan causes.",
  }),
  noYield: ({ premium }: { premium: number }) => ({
    en: `premium is ${figure(premium)}, and no flat rate from -50% to 100% makes it the gross premium. Check premium and benefit.`,
    id: `premium bernilai ${figureId(premium)}, dan tidak ada bunga tetap dari -50% sampai 100% yang menjadikannya premi bruto. Periksa premium dan benefit.`,
  }),
  outlivesPricing: ({ years }: { years: number }) => ({
    en: `experience still has lives after ${years} years, when mortality has none, so they would have no reserve. Give a term below ${years}, or an experience that ends as mortality does.`,
    id: `experience masih menyisakan tertanggung setelah ${years} tahun, ketika menurut mortality tidak ada lagi, sehingga cadangannya tidak ada. Isi term di bawah ${years}, atau pakai experience yang berakhir seperti mortality.`,
  }),
  needsWholeTable: ({ method }: { method: string }) => ({
    en: `policy has reserve=${method}, which compares the contract with whole life cover, but the mortality table stops before the end of life. Give the whole table.`,
    id: `policy memuat reserve=${method}, yang membandingkan kontrak dengan asuransi seumur hidup, padahal tabel mortality berhenti sebelum akhir hayat. Berikan tabel yang lengkap.`,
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
