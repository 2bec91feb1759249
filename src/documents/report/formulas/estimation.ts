// How a rate model's parameters are estimated from a history.
import { modelLabel } from "../../../engine/interest/models";
import type { ModelName } from "../../../engine/interest/shortRate";
import type { FitMethod } from "../../../functions/fitRates";
import { type Formula, formula, tex } from "./latex";

const over = (term: string): string => tex`\sum_{t=1}^{m}${term}`;
const summed = (term: string): string => tex`\left(${over(term)}\right)`;
const [NOW, NEXT] = ["r(t)", "r(t+1)"];
const RISE = "(r(m+1)-r(1))";
const INVERSES = summed(tex`\frac{1}{${NOW}}`);

const ESTIMATORS: Record<ModelName, { kappa: string; squaredResidual: string; transition: string[] }> = {
  CIR: {
    kappa: tex`\frac{m\left(${over(tex`\frac{${NEXT}}{${NOW}}`)}-m\right)-${RISE}${INVERSES}}{\left(${summed(NOW)}${INVERSES}-m^{2}\right)\Delta t}`,
    squaredResidual: tex`\frac{e_{t}^{2}}{${NOW}}`,
    transition: [
      tex`c=\frac{\sigma^{2}(1-e^{-\kappa\Delta t})}{4\kappa}`,
      tex`\frac{${NEXT}}{c}\sim\chi^{2}\left(\frac{4\kappa\theta}{\sigma^{2}},\frac{${NOW}\,e^{-\kappa\Delta t}}{c}\right)`,
    ],
  },
  VASICEK: {
    kappa: tex`\frac{1}{\Delta t}\left(1-\frac{m${summed(tex`${NOW}\,${NEXT}`)}-${summed(NOW)}${summed(NEXT)}}{m${summed(`{${NOW}}^{2}`)}-${summed(NOW)}^{2}}\right)`,
    squaredResidual: "e_{t}^{2}",
    transition: [
      tex`${NEXT}\sim N\left(\theta+(${NOW}-\theta)\,e^{-\kappa\Delta t},\frac{\sigma^{2}(1-e^{-2\kappa\Delta t})}{2\kappa}\right)`,
    ],
  },
};

function drift(model: ModelName): Formula {
  return formula(
    `The history has the rates $r(1)$ to $r(m+1)$, which are $\\Delta t$ years apart. Least squares on the steps of the ${modelLabel(model)} model gives`,
    `Riwayat memuat suku bunga $r(1)$ sampai $r(m+1)$ dengan selang $\\Delta t$ tahun. Kuadrat terkecil atas langkah-langkah model ${modelLabel(model)} menghasilkan`,
    tex`\kappa=${ESTIMATORS[model].kappa}`,
    tex`\theta=\frac{r(m+1)-r(1)}{m\,\kappa\,\Delta t}+\frac{1}{m}${over(NOW)}`,
  );
}

const METHODS: Record<FitMethod, (model: ModelName) => Formula[]> = {
  ols: (model) => [
    drift(model),
    formula(
      `The volatility of the ${modelLabel(model)} model follows from the residuals.`,
      `Volatilitas model ${modelLabel(model)} diperoleh dari galatnya.`,
      tex`e_{t}=${NEXT}-${NOW}-\kappa\,(\theta-${NOW})\,\Delta t`,
      tex`\sigma=\sqrt{\frac{1}{(m-2)\,\Delta t}${over(ESTIMATORS[model].squaredResidual)}}`,
    ),
  ],
  thesis: () => [
    drift("CIR"),
    formula(
      "The thesis estimates take CIR's $\\kappa$ and $\\theta$ for every model, and the volatility as theses print it. Its term is not the regression's residual.",
      "Estimasi skripsi memakai $\\kappa$ dan $\\theta$ model CIR untuk semua model, dan volatilitas seperti yang tercetak dalam skripsi. Sukunya bukan galat regresi.",
      tex`u_{t}=\frac{${NEXT}-${NOW}-\theta+\kappa\,${NOW}}{\sqrt{${NOW}}}`,
      tex`\sigma=\sqrt{\frac{1}{m-1}${over("u_{t}^{2}")}}`,
    ),
  ],
  mle: (model) => [
    formula(
      `The maximum likelihood estimates maximise the product of the densities of each rate given the one $\\Delta t$ years before it. In the ${modelLabel(model)} model that law is`,
      `Estimasi kemungkinan maksimum memaksimumkan hasil kali kepadatan setiap suku bunga, bersyarat pada suku bunga $\\Delta t$ tahun sebelumnya. Pada model ${modelLabel(model)} distribusinya adalah`,
      ...ESTIMATORS[model].transition,
    ),
  ],
};

export const estimationFormulas = (model: ModelName, method: FitMethod): Formula[] => METHODS[method](model);
