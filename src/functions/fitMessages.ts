import { catalogue, figure, figureId, type Text } from "../engine/message";

export const fitMessages = catalogue("fit", {
  notPositive: ({ rate, row, column }: { rate: number; row: number; column: number }) => ({
    en: `rates holds ${figure(rate * 100, 3)}% in row ${row}, column ${column}. CIR, and the thesis method, need rates above zero. Use VASICEK.FIT with ols or mle, or a period without such rates.`,
    id: `rates memuat ${figureId(rate * 100, 3)}% pada baris ${row}, kolom ${column}. CIR, dan metode thesis, memerlukan suku bunga di atas nol. Pakai VASICEK.FIT dengan ols atau mle, atau periode tanpa nilai seperti itu.`,
  }),
  noReversion: ({ kappa }: { kappa: number }) => ({
    en: `No mean reversion: kappa is ${figure(kappa, 3)}, so in this period the rate drifts away instead of returning to a level, and there is no model to price with. Try a longer period, with both rises and falls.`,
    id: `Tidak ada mean reversion: kappa bernilai ${figureId(kappa, 3)}, jadi pada periode ini suku bunga menjauh dan tidak kembali ke suatu tingkat, sehingga tidak ada model untuk menghitung premi. Coba periode yang lebih panjang, yang memuat kenaikan dan penurunan.`,
  }),
  noLevel: ({ theta }: { theta: number }) => ({
    en: `No mean reversion: theta is ${figure(theta * 100, 3)}%, so this period shows no level to revert to, and there is no model to price with. Try a longer period, with both rises and falls.`,
    id: `Tidak ada mean reversion: theta bernilai ${figureId(theta * 100, 3)}%, jadi periode ini tidak menunjukkan tingkat jangka panjang yang dituju, sehingga tidak ada model untuk menghitung premi. Coba periode yang lebih panjang, yang memuat kenaikan dan penurunan.`,
  }),
  negativeLevel: ({ theta }: { theta: number }) => ({
    en: `theta is ${figure(theta * 100, 3)}%, below zero, though the rates never were: this period shows no level to revert to. Try a longer period before pricing with it.`,
    id: `theta bernilai ${figureId(theta * 100, 3)}%, di bawah nol, padahal suku bunganya tidak pernah negatif: periode ini tidak menunjukkan tingkat jangka panjang yang dituju. Coba periode yang lebih panjang sebelum memakainya untuk premi.`,
  }),
  noPeak: () => ({
    en: "The likelihood has no maximum with mean reversion, so there is no model to price with. Try a longer period, or the ols method.",
    id: "Likelihood tidak memiliki maksimum dengan mean reversion, sehingga tidak ada model untuk menghitung premi. Coba periode yang lebih panjang, atau metode ols.",
  }),
  olsShown: () => ({
    en: "The estimates shown are those of least squares.",
    id: "Estimasi yang ditampilkan berasal dari metode kuadrat terkecil.",
  }),
  unusable: ({ cause }: { cause: Text }) => ({
    en: `These estimates give no model to price with; check dt and unit. ${cause.en}`,
    id: `Estimasi ini tidak menghasilkan model untuk menghitung premi; periksa dt dan unit. ${cause.id}`,
  }),
  thesisSigma: ({ sigma }: { sigma: number }) => ({
    en: `This sigma is the theses' expression, which leaves kappa dt off theta and dt off kappa and so is not the residual. The ols sigma is ${figure(sigma, 6)}.`,
    id: `Sigma ini mengikuti rumus di skripsi, yang tidak mengalikan theta dengan kappa dt dan kappa dengan dt, sehingga bukan residual. Sigma menurut ols adalah ${figureId(sigma, 6)}.`,
  }),
  feller: () => ({
    en: "The Feller condition fails (2 kappa theta < sigma²): the model's rate can touch zero. Prices are still exact.",
    id: "Syarat Feller tidak terpenuhi (2 kappa theta < sigma²): suku bunga model dapat menyentuh nol. Harga tetap eksak.",
  }),
  explodes: () => ({
    en: "sigma is so large beside kappa that discount factors rise above 1 in the long run, and long valuations will be refused. Try a longer period, or CIR.",
    id: "Sigma terlalu besar dibanding kappa sehingga faktor diskonto melebihi 1 dalam jangka panjang, dan valuasi berjangka panjang akan ditolak. Coba periode yang lebih panjang, atau CIR.",
  }),
  weakReversion: ({ ratio, bias }: { ratio: number; bias: number }) => ({
    en: `kappa is only ${figure(ratio, 2)} standard errors above zero, under Dickey-Fuller's 2.9: a random walk could look the same. Over so few years kappa is also biased upward, by about ${figure(bias, 2)}.`,
    id: `kappa hanya ${figureId(ratio, 2)} galat baku di atas nol, di bawah batas Dickey-Fuller 2,9: random walk pun dapat tampak serupa. Dengan data sependek ini kappa juga bias ke atas, sekitar ${figureId(bias, 2)}.`,
  }),
  exchangeThesis: () => ({
    en: "The thesis method measures the spread of the levels, not of their returns, and does not depend on dt.",
    id: "Metode thesis mengukur sebaran nilai kurs, bukan return-nya, dan tidak bergantung pada dt.",
  }),
});

/** Notes as one cell's text, each ending in a full stop. */
export function joinNotes(notes: readonly Text[]): Text {
  const join = (sentences: string[]): string =>
    sentences.map((each) => (each.endsWith(".") ? each : `${each}.`)).join(" ");
  return {
    get en(): string {
      return join(notes.map(({ en }) => en));
    },
    get id(): string {
      return join(notes.map(({ id }) => id));
    },
  };
}
