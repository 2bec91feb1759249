import { catalogue, figure, figureId, type Text } from "../engine/message";

export const trustMessages = catalogue("trust", {
  tooFewLeft: ({ holdout, count, least }: { holdout: number; count: number; least: number }) => ({
    en: `holdout is ${holdout}, but rates has ${count} observations, and at least ${least} must be left to fit. Give ${count > least ? `a holdout of at most ${count - least}, or ` : ""}a longer period.`,
    id: `holdout bernilai ${holdout}, padahal rates memuat ${count} pengamatan, dan sedikitnya ${least} harus tersisa untuk estimasi. Berikan ${count > least ? `holdout paling banyak ${count - least}, atau ` : ""}periode yang lebih panjang.`,
  }),
  split: ({ fitted, tested }: { fitted: number; tested: number }) => ({
    en: `The first ${fitted} rates were fitted, and the last ${tested} forecast.`,
    id: `${fitted} data pertama dipakai untuk estimasi, dan ${tested} data terakhir diprakirakan.`,
  }),
  flatStart: () => ({
    en: "The fitted rates do not move before their last, so there is no model. Give a smaller holdout, or a longer period.",
    id: "Data yang dipakai untuk estimasi tidak berubah sebelum nilai terakhirnya, sehingga tidak ada model. Berikan holdout yang lebih kecil, atau periode yang lebih panjang.",
  }),
  zeroRate: () => ({
    en: "A MAPE is blank where it would divide by a rate of 0.",
    id: "MAPE dikosongkan bila harus dibagi dengan suku bunga 0.",
  }),
  meaning: ({ level }: { level: number }) => ({
    en: `The ${figure(100 * level)}% bounds allow for error in the estimates, and take the model and the mortality as right.`,
    id: `Batas ${figureId(100 * level)}% ini memperhitungkan galat estimasi, dengan anggapan model dan mortalitasnya benar.`,
  }),
  slowReversion: () => ({
    en: "This history cannot rule out a rate that reverts very slowly or not at all. For such a rate, the premium's bounds hold less often than their level says.",
    id: "Data ini tidak menutup kemungkinan suku bunga yang kembali ke rata-ratanya dengan sangat lambat, atau tidak sama sekali. Untuk suku bunga seperti itu, batas premi lebih sering meleset daripada yang dinyatakan tingkatnya.",
  }),
  forgetful: () => ({
    en: "A bound on kappa and sigma is blank, because each rate may be independent of the one before. Rates observed more often would set it.",
    id: "Ada batas kappa dan sigma yang kosong, karena tiap suku bunga mungkin tidak bergantung pada nilai sebelumnya. Data yang lebih rapat dapat menentukannya.",
  }),
  unvalued: ({ share, cause }: { share: number; cause: Text }) => ({
    en: `A bound is blank, because ${figure(100 * share, 2)}% of the drawn models cannot be valued. For one of them: ${cause.en}`,
    id: `Ada batas yang kosong, karena ${figureId(100 * share, 2)}% model yang dibangkitkan tidak dapat dinilai. Pada salah satunya: ${cause.id}`,
  }),
  sinks: ({ limit }: { limit: number }) => ({
    en: `the rate sinks so far below zero that a discount factor passes ${limit}. A shorter term, a longer history or CIR would give a bound.`,
    id: `suku bunga turun begitu jauh di bawah nol sehingga faktor diskonto melebihi ${limit}. Term yang lebih pendek, data yang lebih panjang, atau CIR dapat memberi batas.`,
  }),
  outside: ({ names }: { names: string }) => ({
    en: `The estimate lies outside its bounds for ${names}, because the bounds correct the bias of least squares.`,
    id: `Estimasi ${names} berada di luar batasnya, karena batas itu mengoreksi bias metode kuadrat terkecil.`,
  }),
});
