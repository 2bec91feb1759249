import { mean } from "../../numerics/statistics";
import { endless, type Law, notNegative, parameter } from "./law";
import { LEVEL } from "./search";

export const CONSTANT: Law = {
  name: { en: "Constant force", id: "Laju kematian konstan" },
  formula: String.raw`\mu_x=\mu`,
  parameters: [{ ...parameter("mu", 0.02, "Force of mortality", "Laju kematian"), symbol: "μ" }],
  build([mu]) {
    notNegative("mu", mu);
    return endless(
      (_, from, to) => mu * (to - from),
      () => mu,
    );
  },
  search: ({ logHazards }) => ({
    variables: [LEVEL],
    starts: [[Math.exp(mean(logHazards))]],
    values: (point) => point,
  }),
};
