import { describe, expect, it } from "vitest";
import { BI_RATES } from "../../src/studies/data/biRates";
import { column, expectNear, grid, named, value } from "../support/calls";

/** Holds to half a unit of the last printed digit. */
function holds(cases) {
  it.each(cases)("%s is %s", (_, printed, name, ...args) => {
    const decimals = printed.split(".")[1]?.length ?? 0;
    expectNear(value(name, ...args), Number(printed), 0, 0.5 * 10 ** -decimals);
  });
}

describe("Illustrative Life Table", () => {
  holds([
    ["10-year term at 30, 4%", "0.015773", "LIFE.APV", 30, 10, 1, 0.04, "ILT"],
    ["its variance", "0.012471", "LIFE.VARIANCE", 30, 10, 1, 0.04, "ILT"],
    ["1000 A30", "102.4835", "LIFE.APV", 30, "life", 1000, 0.06, "ILT"],
    ["ä110", "1.32234", "LIFE.ANNUITY", 110, "life", 1, 0.06, "ILT"],
    ["(IA)50", "4.99676", "LIFE.APV", 50, "life", 1, 0.06, "ILT", "pattern=increasing"],
    ["ä40:40", "13.60357", "JOINT.ANNUITY", [[40, 40]], "life", 1, 0.06, "ILT"],
    ["last survivor of 60 and 70", "0.3118", "JOINT.APV", [[60, 70]], "life", 1, 0.06, "ILT", "status=last"],
  ]);
});

describe("Standard Ultimate and Select tables, and other textbook problems", () => {
  holds([
    ["11E40", "0.57949", "LIFE.APV", 40, 11, 1, 0.05, "SULT", "pure"],
    [
      "quarterly annuity-immediate at 80",
      "7.917",
      "LIFE.ANNUITY",
      80,
      "life",
      1,
      0.05,
      "SULT",
      "frequency=4; timing=arrears",
    ],
    ["whole life at 4%, then 5%", "191", "LIFE.APV", 50, "life", 1000, "CURVE(values=4% 5%)", "SULT"],
    ["20-pay, doubling benefit", "875", "LIFE.PREMIUM", 40, "life", 50000, 0.05, "SULT", "pay=20; pattern=1x20 2"],
    [
      "gross whole life",
      "977.6",
      "LIFE.GROSS",
      45,
      "life",
      1e5,
      0.05,
      "SULT",
      "beta1=60%; beta=2%; initial=450; fee=50",
    ],
    ["full preliminary term", "180", "LIFE.RESERVE", 40, 30, 1000, 0.05, "SULT", 10, "endowment; reserve=fpt"],
    ["select endowment", "15114.33", "LIFE.PREMIUM", 50, 20, 500000, 0.05, "SSSM", "endowment"],
    ["generalised De Moivre's e50", "45.83", "LIFE.EX", 50, "DEMOIVRE(omega=105; alpha=0.2)", "complete"],
  ]);

  it("the sd of a whole life loss at 45 is 25,440", () => {
    expectNear(named(grid("LIFE.RISK", 45, "life", 200000, 0.05, "SULT")).sd, 25440, 2e-4);
  });
});

describe("Indonesian papers", () => {
  const makeham = "MAKEHAM(A=0.001; B=0.000101568; c=1.080208376)";
  holds([
    ["A18", "0.231574", "DEMOIVRE.APV", 18, "life", 1, 0.05, 103],
    ["ä18", "16.13694", "DEMOIVRE.ANNUITY", 18, "life", 1, 0.05, 103],
    ["whole life at 18", "717529", "DEMOIVRE.PREMIUM", 18, "life", 5e7, 0.05, 103],
    ["whole life at 21", "749568", "DEMOIVRE.PREMIUM", 21, "life", 5e7, 0.05, 103],
    ["whole life at 33", "3836382", "DEMOIVRE.PREMIUM", 33, "life", 2e8, 0.05, 100],
    ["whole life at 56", "737654", "DEMOIVRE.PREMIUM", 56, "life", 2.5e7, 0.05, 103],
    ["continuous whole life", "11865829.54", "DEMOIVRE.APV", 18, "life", 5e7, 0.05, 103, "claims=continuous"],
    ["12-year term, De Moivre", "2476471.553", "DEMOIVRE.PREMIUM", 30, 12, 2e8, 0.06],
    [
      "12-year term, Gompertz",
      "1890681.702",
      "LIFE.PREMIUM",
      30,
      12,
      2e8,
      0.06,
      "GOMPERTZ(g=0.941419895; c=1.04100045)",
    ],
    ["the recursion's r(1)", "0.07570651", "CIR.RATE", 1, 0.99014802, 0.04609959, 0.21025995, 0.0475, "thesis"],
    ["joint survival", "0.77724853", "JOINT.TPX", [[28, 25]], 10, 111],
    ["TMPI 2023, men's life expectancy", "73.74", "LIFE.EX", 0, "TMPI2023M"],
    ["TMPI 2023, women's life expectancy", "78.37", "LIFE.EX", 0, "TMPI2023F"],
  ]);

  it("a Makeham table's qx", () => {
    const rates = grid("LIFE.TQX", column([0, 38, 111]), 1, makeham).flat();
    [0.001104978, 0.002976654, 0.425521876].forEach((printed, i) => expectNear(rates[i], printed, 0, 1e-9));
  });

  it("a discount factor with an exchange-rate effect", () => {
    expect(value("INTEREST.DISCOUNT", 1, value("INTEREST.FX", 0.04, -0.002246782, 0.047400231))).toBeCloseTo(
      0.960458884,
      9,
    );
  });

  it("ten lives' accumulated annuity, to the paper's rounding", () => {
    const ages = column([23, 25, 10, 48, 20, 37, 16, 46, 28, 41]);
    const fund = (policy) =>
      value("JOINT.ACCUMULATED", ages, 10, 1e5, 0.025, "MAKEHAM(s=0.9995; g=0.93895; c=1.04405)", policy);
    expectNear(fund("accumulate=interest"), 702258, 0, 35);
    expectNear(fund("accumulate=interest; timing=arrears"), 598023, 0, 35);
  });

  it("estimates from the BI rate", () => {
    const first = named(grid("CIR.FIT", column(BI_RATES["2013–2016"].percents), null, "thesis"));
    expect([first.kappa, first.theta, first.sigma].map((each) => each.toFixed(6))).toEqual([
      "2.193516",
      "0.073778",
      "0.325004",
    ]);
    const second = named(grid("CIR.FIT", column(BI_RATES["2016–2020"].percents), 1));
    expect([second.kappa.toFixed(5), second.theta.toFixed(8)]).toEqual(["0.06173", "0.04166166"]);
  });
});
