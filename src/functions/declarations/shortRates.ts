import { writeModel } from "../../cells/basis/interestText";
import { checkBounds } from "../../cells/value";
import { thesisRates, thesisWork } from "../../engine/interest/modelInterest";
import { SHORT_RATE_MODELS } from "../../engine/interest/models";
import { meanRate, type ShortRateModel } from "../../engine/interest/shortRate";
import { type Declaration, spilling } from "../declaration";
import { discountMethod, modelParameters, time } from "../parameters/interest";

/** A model's kappa, theta and sigma as its examples write them. */
export const sampleDynamics = ({ example }: ShortRateModel): string =>
  [example.kappa, example.theta, example.sigma].join();

function functionsOf(model: ShortRateModel): Declaration[] {
  const { name } = model;
  const [label, dynamics] = [model.fullName, sampleDynamics(model)];
  const parameters = modelParameters(model);
  return [
    spilling({
      name: `${name}.MODEL`,
      group: "interest",
      summary: {
        en: `The basis text of a ${label} model, for any function's interest argument.`,
        id: `Teks basis model ${label}, untuk argumen interest pada fungsi mana pun.`,
      },
      parameters: [...parameters, discountMethod],
      example: {
        formula: `=${name}.MODEL(${dynamics},0.035)`,
        reading: {
          en: "A rate that starts at 3.5% and tends to 5.2%.",
          id: "Suku bunga yang berawal dari 3,5% dan menuju 5,2%.",
        },
      },
      cell: (kappa, theta, sigma, r0 = theta, method) => writeModel(model, { kappa, theta, sigma, r0 }, method),
    }),
    spilling({
      name: `${name}.BOND`,
      group: "interest",
      summary: {
        en: `The ${label} price of a zero-coupon bond that pays 1 at t: the discount factor.`,
        id: `Harga obligasi tanpa kupon model ${label} yang membayar 1 pada waktu t: faktor diskonto.`,
      },
      parameters: [time, ...parameters],
      example: {
        formula: `=${name}.BOND(10,${dynamics},0.035)`,
        reading: { en: "The value now of 1 due in 10 years.", id: "Nilai sekarang dari 1 yang dibayar 10 tahun lagi." },
      },
      cell: (t, kappa, theta, sigma, r0 = theta) => Math.exp(model.logBond({ kappa, theta, sigma, r0 }, t)),
    }),
    spilling({
      name: `${name}.RATE`,
      group: "interest",
      summary: {
        en: `The expected ${label} short rate at t, or the theses' rate for whole t.`,
        id: `Ekspektasi suku bunga model ${label} pada waktu t, atau suku bunga versi skripsi untuk t bulat.`,
      },
      parameters: [time, ...parameters, discountMethod],
      example: {
        formula: `=${name}.RATE({1;2;5},${dynamics},0.035)`,
        reading: {
          en: "The expected rate after 1, 2 and 5 years.",
          id: "Ekspektasi suku bunga setelah 1, 2 dan 5 tahun.",
        },
      },
      cell(t, kappa, theta, sigma, r0 = theta, method) {
        const values = { kappa, theta, sigma, r0 };
        return method === "exact"
          ? meanRate(values, t)
          : thesisRates(model, values)(checkBounds("t", t, { whole: true }));
      },
      work: (t, _kappa, _theta, _sigma, _r0, method) => (method === "exact" ? 0 : thesisWork(t)),
    }),
    spilling({
      name: `${name}.VAR`,
      group: "interest",
      summary: {
        en: `The variance of the ${label} short rate at t.`,
        id: `Variansi suku bunga model ${label} pada waktu t.`,
      },
      parameters: [time, ...parameters],
      example: {
        formula: `=${name}.VAR(2,${dynamics},0.035)`,
        reading: { en: "The variance of the rate two years on.", id: "Variansi suku bunga dua tahun lagi." },
      },
      cell: (t, kappa, theta, sigma, r0 = theta) => model.variance({ kappa, theta, sigma, r0 }, t),
    }),
  ];
}

export const SHORT_RATES: readonly Declaration[] = Object.values(SHORT_RATE_MODELS).flatMap(functionsOf);
