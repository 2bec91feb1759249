import type { LossMeasure } from "../../engine/contracts/risk/loss";
import { catalogue, type Text } from "../../engine/message";

export const labels = {
  contract: { en: "Contract and basis", id: "Kontrak dan basis" },
  purpose: {
    en: "A premium is right only on average. See how much the insurer can gain or lose on one policy, and how much of that is due to interest.",
    id: "Premi hanya tepat secara rata-rata. Lihat seberapa besar penanggung dapat untung atau rugi pada satu polis, dan berapa bagian yang disebabkan suku bunga.",
  },
  flat: { en: "A flat rate", id: "Bunga tetap" },
  rate: { en: "Yearly rate", id: "Bunga tahunan" },
  lives: { en: "Lives", id: "Tertanggung" },
  laws: { en: "Laws", id: "Hukum" },
  typedBasis: { en: "A basis text…", id: "Teks basis…" },
  basisHint: {
    en: "Any law or table, written as in a formula. For lapses of about 5% a year, add a life with CONSTANT(mu=0.05).",
    id: "Hukum atau tabel apa pun, ditulis seperti dalam rumus. Untuk lapse sekitar 5% setahun, tambahkan jiwa dengan CONSTANT(mu=0.05).",
  },
  forYears: { en: "For a term", id: "Berjangka" },
  forLife: { en: "For life", id: "Seumur hidup" },
  simulation: { en: "Simulation", id: "Simulasi" },
  paths: { en: "Rate paths", id: "Lintasan bunga" },
  run: { en: "Work out the risk", id: "Hitung risiko" },
  running: { en: "Drawing rate paths…", id: "Membangkitkan lintasan bunga…" },
  loss: { en: "Loss at issue", id: "Kerugian saat terbit" },
  lossMeaning: {
    en: "The benefit's present value less that of the premiums. Below zero, the insurer gains.",
    id: "Nilai sekarang santunan dikurangi nilai sekarang premi. Di bawah nol berarti penanggung untung.",
  },
  quotedLossMeaning: {
    en: "The present value of the benefit and the expenses, less that of the quoted premiums. Below zero, the insurer gains.",
    id: "Nilai sekarang santunan dan biaya, dikurangi nilai sekarang premi yang ditetapkan. Di bawah nol berarti penanggung untung.",
  },
  tailMeaning: {
    en: "VaR 95% is the loss that is exceeded in only 5% of cases. CTE 95% is the average loss in those worst 5%.",
    id: "VaR 95% adalah kerugian yang hanya terlampaui dalam 5% kasus. CTE 95% adalah rata-rata kerugian pada 5% kasus terburuk itu.",
  },
  distribution: { en: "Distribution of the loss on one policy", id: "Distribusi kerugian satu polis" },
  chance: { en: "Chance", id: "Peluang" },
  measure: { en: "Measure", id: "Ukuran" },
  standardError: { en: "Std. error", id: "Galat baku" },
  pooling: { en: "The risk when more policies are sold", id: "Risiko bila lebih banyak polis terjual" },
  policies: { en: "Policies", id: "Jumlah polis" },
  perPolicy: { en: "Sd per policy", id: "Simp. baku per polis" },
  interestShare: { en: "Variance from interest", id: "Variansi dari bunga" },
  noInterestRisk: {
    en: "Interest is not random here, so all the risk comes from deaths. The more policies are sold, the smaller the risk on each becomes.",
    id: "Suku bunga di sini tidak acak, jadi seluruh risiko berasal dari kematian. Makin banyak polis terjual, makin kecil risiko per polis.",
  },
  insert: { en: "Insert as a formula", id: "Sisipkan sebagai rumus" },
} satisfies Record<string, Text>;

export const MEASURE_LABELS: Readonly<Record<LossMeasure, Text>> = {
  premium: { en: "Net premium", id: "Premi bersih" },
  mean: { en: "Mean loss", id: "Rata-rata kerugian" },
  sd: { en: "Sd of the loss", id: "Simpangan baku" },
  sd_interest: { en: "Sd from interest", id: "Simp. baku dari bunga" },
  prob_loss: { en: "Chance of a loss", id: "Peluang rugi" },
  var95: { en: "VaR 95%", id: "VaR 95%" },
  var99: { en: "VaR 99%", id: "VaR 99%" },
  cte95: { en: "CTE 95%", id: "CTE 95%" },
  cte99: { en: "CTE 99%", id: "CTE 99%" },
};

export const messages = catalogue("riskTab", {
  typed: ({ model }: { model: string }) => ({ en: `${model}, typed parameters`, id: `${model}, parameter diketik` }),
  life: ({ number }: { number: number }) => ({ en: `Life ${number}`, id: `Jiwa ${number}` }),
  floor: ({ amount, share }: { amount: string; share: string }) => ({
    en: `Selling more policies lowers the risk from deaths, but not the risk from interest, because all policies earn the same rates. However many are sold, a standard deviation of ${amount} a policy remains. That is ${share} of the standard deviation of a single policy.`,
    id: `Menjual lebih banyak polis menurunkan risiko kematian, tetapi tidak risiko suku bunga, karena semua polis mengalami suku bunga yang sama. Berapa pun polis yang terjual, simpangan baku ${amount} per polis tetap ada. Itu ${share} dari simpangan baku satu polis.`,
  }),
});
