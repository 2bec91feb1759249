// The formulas of the tables that value more than a premium: the working, decrements, profit and the model check.
import { DRAWS } from "../../../engine/estimation/gridBootstrap";
import { type Formula, formula, inARow, tex } from "./latex";
import { alive, type ContractShape, statusSymbol } from "./notation";

export function fackler(contract: ContractShape): Formula {
  const status = statusSymbol(contract);
  const left =
    contract.policy.claims === "start" ? tex`({}_{t}V+P-b\,q(t))\,(1+i(t))` : tex`({}_{t}V+P)\,(1+i(t))-b\,q(t)`;
  return formula(
    "Fackler's recursion gives the net reserve year by year, from 0 at issue.",
    "Rekursi Fackler memberikan cadangan bersih dari tahun ke tahun, mulai dari 0 pada awal polis.",
    inARow(tex`i(t)=\frac{v(t)}{v(t+1)}-1`, tex`q(t)=1-\frac{${alive(status, "t+1")}}{${alive(status, "t")}}`),
    tex`{}_{t+1}V=\frac{${left}}{1-q(t)}`,
  );
}

const inForce = (time: string): string => tex`{}_{${time}}p^{(\tau)}_{x}`;

export const DECREMENTS = formula(
  "Each cause of exit $i$ has its own force $\\mu^{(i)}$, and the mark $(\\tau)$ stands for all the causes together.",
  "Setiap penyebab keluar $i$ memiliki laju sendiri $\\mu^{(i)}$, dan tanda $(\\tau)$ menyatakan semua penyebab bersama-sama.",
  tex`${inForce("t")}=\exp\left(-\sum_{i}\int_{0}^{t}\mu^{(i)}_{x+s}\,ds\right)`,
  tex`q^{(i)}_{x+t}=\frac{1}{${inForce("t")}}\int_{t}^{t+1}${inForce("s")}\,\mu^{(i)}_{x+s}\,ds`,
  inARow(
    tex`q^{(\tau)}_{x+t}=\sum_{i}q^{(i)}_{x+t}`,
    tex`l^{(\tau)}_{x+t}=100000\times ${inForce("t")}`,
    tex`d^{(i)}_{x+t}=l^{(\tau)}_{x+t}\,q^{(i)}_{x+t}`,
  ),
);

export const PROFIT: readonly Formula[] = [
  formula(
    "In year $t$, a policy that is in force pays the premium $G_{t}$, costs the expenses $E_{t}$ and earns the rate $i_{t}$. With the actual death rate $q_{t}$ it pays $S_{t}$, which includes any claim expense and refund. The share $u_{t}$ of the survivors surrender. None do in the last year, when the closing reserve is what is paid at maturity. The profit is",
    "Pada tahun ke-$t$, polis yang masih berlaku membayar premi $G_{t}$, menimbulkan biaya $E_{t}$, dan memperoleh bunga $i_{t}$. Dengan peluang meninggal aktual $q_{t}$ dibayarkan $S_{t}$, termasuk biaya klaim dan pengembalian premi bila ada. Bagian $u_{t}$ dari yang masih hidup menebus polisnya. Pada tahun terakhir tidak ada penebusan, dan cadangan akhirnya adalah manfaat akhir kontrak. Labanya adalah",
    tex`Pr_{t}=({}_{t-1}V+G_{t}-E_{t})\,(1+i_{t})-q_{t}\,S_{t}-(1-q_{t})\,(u_{t}\,{}_{t}CV+(1-u_{t})\,{}_{t}V)`,
  ),
  formula(
    "The profit signature is the profit for each policy sold. At issue, $\\Pi_{0}$ is minus the initial expenses and the opening reserve.",
    "Profit signature adalah laba untuk setiap polis yang terjual. Pada awal polis, $\\Pi_{0}$ adalah negatif dari biaya awal dan cadangan awal.",
    inARow(tex`a_{t}=\prod_{k=1}^{t-1}(1-q_{k})\,(1-u_{k})`, tex`\Pi_{t}=a_{t}\,Pr_{t}`),
  ),
  formula(
    "At the risk discount rate $r$, the net present value up to year $t$, and the margin $M$ over all $N$ years, are as follows. The internal rate of return is the $r$ at which that net present value is 0.",
    "Dengan tingkat diskonto risiko $r$, nilai sekarang bersih sampai tahun ke-$t$ dan margin $M$ atas seluruh $N$ tahun adalah sebagai berikut. Tingkat imbal hasil internal adalah $r$ yang membuat nilai sekarang bersih itu 0.",
    tex`NPV(t)=\sum_{k=0}^{t}\Pi_{k}\,\left(1+r\right)^{-k}`,
    tex`M=\frac{NPV(N)}{\sum_{t=1}^{N}a_{t}\,G_{t}\,\left(1+r\right)^{1-t}}`,
  ),
];

export const INTERVAL = formula(
  `The bounds are quantiles of the values under $${DRAWS}$ draws of the parameters. Each rate is regressed on the one before, with the slope $\\hat{\\rho}$ and its standard error $s$. For a grid of true slopes $\\rho$, the law of the t statistic is simulated, and each of its quantiles $Q(\\rho)$ gives one draw of $\\kappa$ (a grid bootstrap). The noise's variance is drawn from its scaled inverse chi-square law, and the drift from the regression given both.`,
  `Batas-batasnya adalah kuantil nilai dari $${DRAWS}$ bangkitan parameter. Setiap suku bunga diregresikan pada suku bunga sebelumnya, dengan kemiringan $\\hat{\\rho}$ dan galat baku $s$. Untuk kisi kemiringan sebenarnya $\\rho$, distribusi statistik t disimulasikan, dan setiap kuantilnya $Q(\\rho)$ memberi satu bangkitan $\\kappa$ (grid bootstrap). Variansi galat dibangkitkan dari distribusi invers khi-kuadrat berskala, dan drift dari regresi bersyarat pada keduanya.`,
  inARow(tex`\rho=\hat{\rho}-Q(\rho)\,s`, tex`\kappa=-\frac{\ln\rho}{\Delta t}`),
);

export const BACKTEST = formula(
  "The model is fitted to the first $F$ rates, and forecasts the $H$ that follow by their expected values. The forecast of no change is $r(F)$ throughout.",
  "Model diestimasi dari $F$ suku bunga pertama, lalu meramalkan $H$ suku bunga berikutnya dengan ekspektasinya. Ramalan tanpa perubahan selalu bernilai $r(F)$.",
  tex`\hat{r}(k)=\theta+(r(F)-\theta)\,e^{-\kappa\,k\,\Delta t}`,
  tex`\text{MAPE}=\frac{1}{H}\sum_{k=1}^{H}\left|\frac{\hat{r}(k)-r(F+k)}{r(F+k)}\right|`,
  tex`\text{RMSE}=\sqrt{\frac{1}{H}\sum_{k=1}^{H}\left(\hat{r}(k)-r(F+k)\right)^{2}}`,
);
