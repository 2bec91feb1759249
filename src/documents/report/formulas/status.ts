// The chance that a contract's lives keep it in force.
import type { Policy } from "../../../engine/contracts/policy";
import { bracketed, type Formula, formula, inARow, number, product, tex, total } from "./latex";
import { alive, type ContractShape, lifeSymbol, livesNeeded, statusSymbol } from "./notation";

const THETA = tex`\theta_{C}`;

const COPULAS: Record<Exclude<Policy["copula"], "none">, { name: string; copula: string; tau: string }> = {
  frank: {
    name: "Frank",
    copula: tex`-\frac{1}{${THETA}}\ln\left(1+\frac{(e^{-${THETA}a}-1)(e^{-${THETA}c}-1)}{e^{-${THETA}}-1}\right)`,
    tau: tex`1-\frac{4}{${THETA}}\left(1-\frac{1}{${THETA}}\int_{0}^{${THETA}}\frac{s}{e^{s}-1}\,ds\right)`,
  },
  clayton: {
    name: "Clayton",
    copula: tex`\left(a^{-${THETA}}+c^{-${THETA}}-1\right)^{-1/${THETA}}`,
    tau: tex`\frac{${THETA}}{${THETA}+2}`,
  },
  gumbel: {
    name: "Gumbel",
    copula: tex`\exp\left(-\left(\left(-\ln a\right)^{${THETA}}+\left(-\ln c\right)^{${THETA}}\right)^{1/${THETA}}\right)`,
    tau: tex`1-\frac{1}{${THETA}}`,
  },
};

function copulaFormulas({ copula, coupling }: Policy): Formula[] {
  if (copula === "none") return [];
  const { name, tau, copula: joined } = COPULAS[copula];
  const own = formula(
    `The lives depend on each other through the ${name} copula, with the parameter $${THETA}$ and Kendall's $\\tau$. As $\\tau$ goes to 0 they become independent.`,
    `Kedua jiwa saling bergantung melalui copula ${name}, dengan parameter $${THETA}$ dan $\\tau$ Kendall. Bila $\\tau$ menuju 0, keduanya saling bebas.`,
    `C(a,c)=${joined}`,
    tex`\tau=${tau}`,
  );
  const sinceBirth = formula(
    "The copula joins the lifetimes from birth. $F_{1}$ and $F_{2}$ are the two lives' chances of death by an age.",
    "Copula menggabungkan usia sejak lahir. $F_{1}$ dan $F_{2}$ adalah peluang kedua jiwa meninggal sebelum suatu usia.",
    "H(a,c)=1-F_{1}(a)-F_{2}(c)+C(F_{1}(a),F_{2}(c))",
  );
  return coupling === "birth" ? [own, sinceBirth] : [own];
}

/** The chances, before any shock, that both of two lives are alive at t, and that each is. */
function pair({ copula, coupling }: Policy): { both: string; each: string[] } {
  const each = [alive("x", "t"), alive("y", "t")];
  if (copula === "none") return { both: product(...each), each };
  const sinceBirth = (ages: string): string => tex`\frac{H(${ages})}{H(x,y)}`;
  switch (coupling) {
    case "issue":
      return { both: `(${total(...each)}-1+C(1-${each[0]},1-${each[1]}))`, each };
    case "birth":
      return { both: sinceBirth("x+t,y+t"), each: ["x+t,y", "x,y+t"].map(sinceBirth) };
    case "yearly":
      return { both: tex`\prod_{k=0}^{t-1}\left(1-q_{x+k}-q_{y+k}+C(q_{x+k},q_{y+k})\right)`, each };
  }
}

const multiple = (factor: number): string => (factor === 1 ? "" : number(factor));
const shockOf = ({ shock }: Policy): string => (shock === 0 ? "" : tex`e^{-\lambda t}`);

function twoLives(contract: ContractShape): string[] {
  const { both, each } = pair(contract.policy);
  const shock = shockOf(contract.policy);
  const either = shock ? product(shock, bracketed(total(...each))) : total(...each);
  const joint = `${alive("xy", "t")}=${shock ? product(shock, both) : both.replace(/^\((.*)\)$/, "$1")}`;
  const last = `${alive(tex`\overline{xy}`, "t")}=${either}-${alive("xy", "t")}`;
  return livesNeeded(contract) === 2 ? [joint] : [joint, last];
}

function group(contract: ContractShape): string {
  const { lives } = contract;
  const [needed, own] = [livesNeeded(contract), alive("x_{i}", "t")];
  if (lives === 1) return alive("x", "t");
  if (needed === lives) return tex`\prod_{i=1}^{${lives}}${own}`;
  if (needed === 1) return bracketed(tex`1-\prod_{i=1}^{${lives}}(1-${own})`);
  return tex`\sum_{\left|S\right|\ge ${needed}}\prod_{i\in S}${own}\,\prod_{i\notin S}(1-${own})`;
}

function survivalFormula(contract: ContractShape): Formula {
  const { lives, policy } = contract;
  const [needed, status] = [livesNeeded(contract), statusSymbol(contract)];
  const lasts =
    needed === lives
      ? ["until the first death", "sampai kematian pertama"]
      : needed === 1
        ? ["until the last death", "sampai kematian terakhir"]
        : [
            `while at least ${needed} lives are alive, and $S$ runs over the sets of lives that may be the survivors`,
            `selama sedikitnya ${needed} jiwa masih hidup, dan $S$ adalah himpunan jiwa yang mungkin masih hidup`,
          ];
  const sentences = [
    ...(lives > 1 && policy.copula === "none" ? [["The lives are independent.", "Semua jiwa saling bebas."]] : []),
    [`The status $${status}$ lasts ${lasts[0]}.`, `Status $${status}$ berlaku ${lasts[1]}.`],
    ...(policy.shock === 0
      ? []
      : [
          [
            "A common shock with the force $\\lambda$ kills all the lives at once.",
            "Guncangan bersama dengan laju $\\lambda$ menimpa semua jiwa sekaligus.",
          ],
        ]),
  ];
  const [en, id] = [0, 1].map((language) => sentences.map((sentence) => sentence[language]).join(" "));
  const lines =
    lives === 2 ? twoLives(contract) : [`${alive(status, "t")}=${product(shockOf(policy), group(contract))}`];
  return formula(en, id, ...lines);
}

/** None for one life, whose own survival is that of the contract. */
export function statusFormulas(contract: ContractShape): Formula[] {
  return statusSymbol(contract) === "x" ? [] : [...copulaFormulas(contract.policy), survivalFormula(contract)];
}

/** The expected multiple of an annuity on two lives that is paid at t. */
export function sharesFormulas({ policy }: ContractShape): Formula[] {
  const { shares } = policy;
  if (!shares) return [];
  const both = alive("xy", "t");
  const alone = pair(policy).each.map((own) => bracketed(`${product(shockOf(policy), own)}-${both}`));
  const terms = [both, ...alone].map((chance, state) =>
    shares[state] === 0 ? "" : product(multiple(shares[state]), chance),
  );
  return [
    formula(
      "The payment depends on who is alive: both lives, the first alone, or the second alone. Its expected multiple at time $t$ is",
      "Pembayaran bergantung pada siapa yang hidup: keduanya, hanya yang pertama, atau hanya yang kedua. Ekspektasi pengalinya pada saat $t$ adalah",
      tex`\phi(t)=${total(...terms) || "0"}`,
    ),
  ];
}

/** The rates at which claims arise when the benefit depends on whose death ends the contract. */
export function causeFormulas(contract: ContractShape): Formula[] {
  const { lives, policy } = contract;
  const { causes, refund, claimfee } = policy;
  if (!causes) return [];
  const others = livesNeeded(contract) - 1;
  const ending =
    others === lives - 1
      ? tex`${alive(statusSymbol(contract), "t")}\,\mu_{x_{i}+t}`
      : tex`${alive("x_{i}", "t")}\,\mu_{x_{i}+t}\,Q_{i}(t)`;
  const weighted = (weight: (multiplier: number) => string): string =>
    total(...causes.map((each, life) => (each === 0 ? "" : product(weight(each), `f_{${life + 1}}(t)`)))) || "0";
  const named = lives === 2 ? ` ($${inARow(...[0, 1].map((life) => `x_{${life + 1}}=${lifeSymbol(life, 2)}`))}$)` : "";
  const [en, id] =
    others === lives - 1
      ? ["", ""]
      : [
          ` $Q_{i}(t)$ is the chance that exactly ${others} of the other lives are alive at $t$.`,
          ` $Q_{i}(t)$ adalah peluang tepat ${others} jiwa lainnya masih hidup pada saat $t$.`,
        ];
  return [
    formula(
      `Life or cause $i$, of age $x_{i}$${named}, ends the contract at the rate $f_{i}(t)$. In $f(t)$ each rate is weighted by the multiple of the benefit that it pays.${en}`,
      `Jiwa atau penyebab $i$, berusia $x_{i}$${named}, mengakhiri kontrak dengan kepadatan $f_{i}(t)$. Pada $f(t)$ setiap kepadatan diberi bobot pengali santunannya.${id}`,
      `f_{i}(t)=${ending}`,
      `f(t)=${weighted(multiple)}`,
    ),
    ...(refund > 0 || claimfee > 0
      ? [
          formula(
            "Refunds and claim expenses are paid only for those that carry a benefit.",
            "Pengembalian premi dan biaya klaim hanya dibayar untuk penyebab yang memberikan santunan.",
            `f_{D}(t)=${weighted(() => "")}`,
          ),
        ]
      : []),
  ];
}
