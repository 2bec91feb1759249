// One life's chance of survival on each mortality basis.
import { splitBasis } from "../../../cells/basis/basisText";
import { lawIn, type WrittenLaw } from "../../../cells/basis/lawText";
import { OPTION_KEYS, readTableOptions } from "../../../cells/basis/tableText";
import type { Cell } from "../../../cells/cell";
import { Settings } from "../../../cells/settings";
import { numberIn } from "../../../cells/value";
import { BUILT_IN_NAMES, type BuiltInName } from "../../../engine/mortality/builtIn";
import type { Fraction } from "../../../engine/mortality/deathRates";
import { type LawName, LAWS } from "../../../engine/mortality/laws";
import { type Formula, formula, inSymbols, number, tex } from "./latex";

export interface MortalityFormulas {
  readonly formulas: readonly Formula[];
  /** Survival from the age x for t years as a template, where it has a closed form, and its parameters. */
  readonly survival?: { readonly template: string; readonly values: Readonly<Record<string, number>> };
}

const SURVIVAL = "{}_{t}p_{x}";
const FROM_FORCE = tex`${SURVIVAL}=\exp\left(-\int_{0}^{t}\mu_{x+s}\,ds\right)`;
const FROM_RATES = tex`${SURVIVAL}=\prod_{k=0}^{t-1}(1-q_{x+k})`;
const AGEING = tex`\frac{<B>*<c>^{<x>}*(<c>^{<t>}-1)}{\ln <c>}`;

/** A law that is not here is given by its force or its death rates alone. */
const CLOSED_FORMS: Partial<Record<LawName, string>> = {
  demoivre: tex`\left(\frac{<\omega>-<x>-<t>}{<\omega>-<x>}\right)^{<\alpha>}`,
  gompertz: tex`\exp\left(-${AGEING}\right)`,
  makeham: tex`\exp\left(-<A>*<t>-${AGEING}\right)`,
  weibull: tex`\exp\left(-<k>*\frac{\left(<x>+<t>\right)^{<n>+1}-<x>^{<n>+1}}{<n>+1}\right)`,
  constant: tex`e^{-<\mu>*<t>}`,
};

const GREEK = ["omega", "alpha", "mu"];

function lawFormulas({ law, otherForm, values }: WrittenLaw): MortalityFormulas {
  const { name, parameters } = LAWS[law];
  const named = Object.fromEntries(
    parameters.map(({ key }, at) => [GREEK.includes(key) ? `\\${key}` : key, values[at]]),
  );
  const uniform = law === "demoivre" && named["\\alpha"] === 1;
  const defining = uniform ? LAWS[law].formula.replace(tex`\alpha`, "1") : LAWS[law].formula;
  const template = uniform ? tex`\frac{<\omega>-<x>-<t>}{<\omega>-<x>}` : CLOSED_FORMS[law];
  const general = defining.startsWith(tex`\mu`) ? FROM_FORCE : FROM_RATES;
  return {
    formulas: [
      formula(
        `${name.en}: a life of age $x$ survives $t$ years with the chance $${SURVIVAL}$.`,
        `${name.id}: seseorang berusia $x$ bertahan hidup $t$ tahun dengan peluang $${SURVIVAL}$.`,
        defining,
        ...(otherForm ? [otherForm.formula] : []),
        template ? `${SURVIVAL}=${inSymbols(template)}` : general,
      ),
      ...(general === FROM_RATES ? [WITHIN_A_YEAR.udd] : []),
    ],
    survival: template === undefined ? undefined : { template, values: named },
  };
}

const withinAYear = (en: string, id: string, survival: string): Formula =>
  formula(
    `For a part $s$ of a year of age, ${en}.`,
    `Untuk bagian $s$ dari satu tahun usia, ${id}.`,
    `{}_{s}p_{x}=${survival}`,
  );

const WITHIN_A_YEAR: Record<Fraction, Formula> = {
  udd: withinAYear("deaths are spread uniformly", "kematian dianggap tersebar seragam", tex`1-s\,q_{x}`),
  constant: withinAYear(
    "the force of mortality is constant",
    "laju kematian dianggap konstan",
    tex`\left(1-q_{x}\right)^{s}`,
  ),
  balducci: withinAYear("Balducci's assumption holds", "dipakai asumsi Balducci", tex`\frac{1-q_{x}}{1-(1-s)\,q_{x}}`),
};

function tableFormulas(settings: string): MortalityFormulas {
  const given = new Settings(settings, [...OPTION_KEYS, "q", "selectfirst", "select"]);
  const { fraction, scale, shift, improve, ahead } = readTableOptions(given);
  const factors = [
    ...(scale === 1 ? [] : [number(scale)]),
    ...(improve === 0 ? [] : [`{${number(1 - improve)}}^{k${ahead ? `+${number(ahead)}` : ""}}`]),
  ];
  const rate = `q^{T}_{x+k${shift === 0 ? "" : shift > 0 ? `+${shift}` : shift}}`;
  const adjustment = formula(
    "In policy year $k+1$ the table's own death rate $q^{T}$ is adjusted as follows. A rate of 1 stays 1.",
    "Pada tahun polis ke-$(k+1)$, peluang meninggal $q^{T}$ dari tabel disesuaikan sebagai berikut. Peluang 1 tetap 1.",
    tex`q_{x+k}=\min(${[...factors, rate].join(tex`\times `)},1)`,
  );
  const [en, id] = given.has("select")
    ? [
        " In its select years, a rate also depends on the age at issue.",
        " Selama masa seleksi, peluang itu juga bergantung pada usia saat polis dimulai.",
      ]
    : ["", ""];
  return {
    formulas: [
      formula(
        `A mortality table gives the chance $q_{x}$ of dying within a year at each whole age.${en}`,
        `Tabel mortalitas memberikan peluang $q_{x}$ meninggal dalam setahun pada setiap usia bulat.${id}`,
        FROM_RATES,
      ),
      ...(factors.length > 0 || shift !== 0 ? [adjustment] : []),
      WITHIN_A_YEAR[fraction],
    ],
  };
}

const standard = (name: string, force: string): MortalityFormulas => ({
  formulas: [
    formula(`${name} has this force of mortality.`, `${name} memiliki laju kematian berikut.`, force, FROM_FORCE),
  ],
});

const SULT = tex`0.00022+2.7\times 10^{-6}\times {1.124}`;

const BUILT_IN: Record<BuiltInName, MortalityFormulas> = {
  TMPI2023M: tableFormulas(""),
  TMPI2023F: tableFormulas(""),
  SULT: standard("Standard Ultimate Life Table", tex`\mu_{x}=${SULT}^{x}`),
  SSSM: standard("Standard Select Survival Model", tex`\mu_{x+s}={0.9}^{\max(2-s,0)}\left(${SULT}^{x+s}\right)`),
  ILT: standard("Illustrative Life Table", tex`\mu_{x}=0.0007+0.00005\times 10^{0.04\,x}`),
};

const builtInIn = (cell: Cell): BuiltInName | undefined =>
  BUILT_IN_NAMES.find((name) => name === splitBasis(String(cell)).name);

/** The formulas of the basis that a cell holds now. */
export function mortalityFormulas(cell: Cell): MortalityFormulas {
  const omega = numberIn("mortality", cell);
  const law = lawIn(omega === undefined ? String(cell) : `DEMOIVRE(omega=${omega})`);
  if (law) return lawFormulas(law);
  const builtIn = builtInIn(cell);
  return builtIn ? BUILT_IN[builtIn] : tableFormulas(splitBasis(String(cell)).settings);
}

export const LAW_FIT = formula(
  "The law's parameters minimise this sum over the ages fitted, where $p_{x}$ is the law's chance of surviving a year and $p^{T}_{x}$ is the table's.",
  "Parameter hukum meminimumkan jumlah berikut atas usia yang diestimasi, dengan $p_{x}$ peluang hidup setahun menurut hukum dan $p^{T}_{x}$ menurut tabel.",
  tex`\sum_{x}\left(\ln(-\ln p_{x})-\ln(-\ln p^{T}_{x})\right)^{2}`,
);

export const LIFE_TABLE = formula(
  "The columns of the survival table follow from that chance.",
  "Kolom-kolom tabel peluang hidup diturunkan dari peluang tersebut.",
  tex`l_{x+t}=100000\times ${SURVIVAL};\quad p_{x+t}=\frac{l_{x+t+1}}{l_{x+t}};\quad q_{x+t}=1-p_{x+t}`,
);
