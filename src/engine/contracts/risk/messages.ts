import { catalogue } from "../../message";

export const riskMessages = catalogue("risk", {
  tooManyPaths: ({ paths, most }: { paths: number; most: number }) => ({
    en: `paths is ${paths}, which takes too many steps for this contract. Use at most ${most} paths, a shorter term or a lower frequency.`,
    id: `paths bernilai ${paths}, yang memerlukan terlalu banyak langkah untuk kontrak ini. Pakai paling banyak ${most} lintasan, term yang lebih pendek, atau frequency yang lebih rendah.`,
  }),
  noPercentile: ({ policies }: { policies: number }) => ({
    en: `policies is ${policies}, and by the normal approximation no premium gives so few that chance of no loss. Raise policies, or move chance towards 50%.`,
    id: `policies bernilai ${policies}, dan menurut pendekatan normal tidak ada premi yang memberi polis sesedikit itu peluang tidak rugi sebesar itu. Naikkan policies, atau dekatkan chance ke 50%.`,
  }),
  tooManyOutcomes: ({ years }: { years: number }) => ({
    en: `term runs for ${years} years under this mortality, too long to follow payment by payment. Give term in years, or a lower frequency in policy.`,
    id: `term berjalan ${years} tahun menurut mortality ini, terlalu panjang untuk ditelusuri per pembayaran. Isi term dalam tahun, atau turunkan frequency pada policy.`,
  }),
});
