import type { LossMeasure } from "../../engine/contracts/risk/loss";
import { catalogue, type Text } from "../../engine/message";

export const labels = {
  contract: { en: "Contract and basis", id: "Kontrak dan basis" },
  purpose: {
    en: "The net premium is right on average. See how far one policy can stray from that, and how much of it comes from interest.",
    id: "Premi bersih tepat secara rata-rata. Lihat seberapa jauh satu polis dapat menyimpang, dan berapa bagian yang berasal dari suku bunga.",
  },
  interest: { en: "Interest", id: "Suku bunga" },
  estimate: { en: "The estimate just made", id: "Hasil estimasi terakhir" },
  flat: { en: "A flat rate", id: "Bunga tetap" },
  rate: { en: "Yearly rate", id: "Bunga tahunan" },
  product: { en: "Product", id: "Produk" },
  more: { en: "More terms, paths and seed", id: "Ketentuan lain, lintasan, dan seed" },
  morePolicy: { en: "Further policy keys", id: "Kunci policy tambahan" },
  paths: { en: "Rate paths", id: "Lintasan bunga" },
  run: { en: "Work out the risk", id: "Hitung risiko" },
  running: { en: "Drawing rate paths…", id: "Membangkitkan lintasan bunga…" },
  loss: { en: "Loss at issue", id: "Kerugian saat terbit" },
  lossMeaning: {
    en: "The benefit's present value less that of the premiums. Below zero, the insurer gains.",
    id: "Nilai sekarang santunan dikurangi nilai sekarang premi. Di bawah nol berarti penanggung untung.",
  },
  distribution: { en: "Distribution of the loss on one policy", id: "Distribusi kerugian satu polis" },
  chance: { en: "Chance", id: "Peluang" },
  measure: { en: "Measure", id: "Ukuran" },
  value: { en: "Value", id: "Nilai" },
  standardError: { en: "Std. error", id: "Galat baku" },
  pooling: { en: "What more policies remove", id: "Yang hilang dengan lebih banyak polis" },
  policies: { en: "Policies", id: "Jumlah polis" },
  perPolicy: { en: "Sd per policy", id: "Simp. baku per polis" },
  interestShare: { en: "Variance from interest", id: "Variansi dari bunga" },
  noInterestRisk: {
    en: "Interest is not random here, so all the spread comes from mortality, and enough policies remove it.",
    id: "Suku bunga di sini tidak acak, jadi seluruh sebaran berasal dari mortalitas dan hilang bila polisnya cukup banyak.",
  },
  insert: { en: "Insert as a formula", id: "Sisipkan sebagai rumus" },
} satisfies Record<string, Text>;

export const PRODUCT_LABELS = {
  term: { en: "Term", id: "Berjangka" },
  life: { en: "Whole life", id: "Seumur hidup" },
  endowment: { en: "Endowment", id: "Dwiguna" },
  pure: { en: "Pure endowment", id: "Dwiguna murni" },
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
  floor: ({ amount, share }: { amount: string; share: string }) => ({
    en: `Deaths average out, but every policy lives through the same rates. However many are sold, a standard deviation of ${amount} a policy remains: ${share} of one policy's.`,
    id: `Kematian saling mengimbangi, tetapi semua polis mengalami suku bunga yang sama. Berapa pun polis yang terjual, simpangan baku ${amount} per polis tetap ada: ${share} dari simpangan baku satu polis.`,
  }),
});
