import { figure, inBoth, Problem, type Text } from "../../engine/message";
import { Expression } from "../formulas/expression";
import { constants } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import { ageSymbol, checkRows, LAST_AGE, personsOf } from "../inputs/contract";
import type { Inputs, Variant } from "../inputs/inputs";
import { basisFormula, INPUT_FORMATS } from "../inputs/interest";
import { policyWith } from "../inputs/policy";
import { displayer } from "../layout/display";
import { LOOK } from "../layout/look";
import type { Line, Report } from "../layout/report";
import { studyMessages } from "../messages";
import type { Axis, VariedInput } from "../study";
import { isModel } from "../variants";
import { INPUT_NAMES, WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { fixedInputs } from "./fixedInputs";
import {
  type Overrides,
  quantityFormat,
  quantityFormula,
  quantityHeading,
  quantityName,
  withOtherLives,
} from "./valuation";

const LABELS = {
  of: { en: "Sensitivity of the", id: "Sensitivitas" },
  to: { en: "to", id: "terhadap" },
  and: { en: "and", id: "dan" },
} satisfies Record<string, Text>;

/** For rows and for columns: multiples of a parameter, and ages and terms outright. */
const MULTIPLES = { down: [0.5, 0.75, 1, 1.25, 1.5], across: [0.75, 1, 1.25] };
const AGES = { down: [20, 30, 40, 50, 60], across: [30, 40, 50] };
const TERMS = { down: [5, 10, 15, 20, 25], across: [5, 10, 20] };
const TAUS = { down: [0, 0.2, 0.4, 0.6, 0.8], across: [0, 0.3, 0.6] };
const MORE_YEARS = { down: [0, 5, 10, 15, 20], across: [0, 5, 10] };

interface Scale {
  readonly input: VariedInput;
  readonly name: Text;
  readonly symbol: string;
  /** Numbers for the user to change, or one formula that follows the input. */
  readonly content: Expression | readonly number[];
  /** A legend's name for each value. */
  readonly legends: readonly string[];
}

const isCoupled = ({ policy }: Variant, { study }: Inputs): boolean =>
  study.ages.length > 1 && policy.copula !== "none";

function scaleOf({ input, values }: Axis, direction: "down" | "across", inputs: Inputs, report: Report): Scale {
  const { study, variants } = inputs;
  const toAge = input === "term" && typeof study.term === "object";
  const asForce = input === "rate" && study.interest.kind === "force";
  const { name, symbol } = toAge ? LAST_AGE : asForce ? { name: WORDS.force, symbol: "δ" } : INPUT_NAMES[input];
  const show = displayer(INPUT_FORMATS[input].includes("%") ? "0.00%" : "General", report.sheet.language);
  const typed = (numbers: readonly number[]): Scale => {
    checkRows(numbers.length);
    return { input, name, symbol, content: numbers, legends: numbers.map((value) => `${symbol} = ${show(value)}`) };
  };
  if (input === "age") return typed(values ?? AGES[direction]);
  if (input === "tau") {
    if (!variants.some((variant) => isCoupled(variant, inputs))) throw new Problem(studyMessages.needsCopula());
    return typed(values ?? TAUS[direction]);
  }
  if (input === "term")
    return typed(
      values ?? (toAge ? MORE_YEARS[direction].map((years) => inputs.length.number + years) : TERMS[direction]),
    );
  const own = variants[0].interest.parameters[input];
  if (!own) throw new Problem(studyMessages.nothingToVary({ input: name }));
  if (values) return typed(values);
  const multiples = MULTIPLES[direction];
  const content = constants(direction === "down" ? multiples.map((multiple) => [multiple]) : [multiples]).times(own);
  const legends = multiples.map((multiple) => (multiple === 1 ? symbol : `${figure(multiple * 100)}% ${symbol}`));
  return { input, name, symbol, content, legends };
}

/** Sigma has other units in each model, and a rate is not a force, so those vary only among their own kind. */
function takesPart(variant: Variant, input: VariedInput, inputs: Inputs): boolean {
  const { interest } = variant;
  const [own, first] = [interest.interest, inputs.variants[0].interest.interest];
  if (input === "tau") return isCoupled(variant, inputs);
  if (input === "age" || input === "term") return true;
  if (input === "sigma") return isModel(own) && isModel(first) && own.model === first.model;
  if (input === "rate" && (own.kind === "force") !== (first.kind === "force")) return false;
  return input in interest.parameters;
}

function overridesFor(
  variant: Variant,
  varied: Partial<Record<VariedInput, Expression>>,
  ages: Overrides["ages"],
): Overrides {
  const { age, term, tau, ...parameters } = varied;
  const { interest } = variant;
  return {
    ages: ages ?? (age && { all: age, first: age }),
    length: term,
    policy: tau && policyWith(variant, { tau, dependence: undefined }),
    interest:
      Object.keys(parameters).length > 0
        ? basisFormula(interest.interest, { ...interest.parameters, ...parameters })
        : undefined,
  };
}

/** A scale's name within a sentence. Kendall's keeps his capital. */
const spoken = ({ input, name, symbol }: Scale, say: (text: Text) => string): string =>
  `${input === "tau" ? say(name) : say(name).toLowerCase()} ${symbol}`;

/** The cells of an axis, each with its offset. One formula serves them all, but a policy text does not spill. */
function runsOf(cells: Reference, { input }: Scale, direction: "down" | "across"): [number, Reference][] {
  if (input !== "tau") return [[0, cells]];
  return cells.value.flat().map((_, at) => [at, direction === "down" ? cells.cell(at) : cells.column(at)]);
}

export const sensitivity: TableDeclaration = {
  name: { en: "Sensitivity", id: "Sensitivitas" },
  uses: "policy",
  lacks: ({ sensitivities }) => (sensitivities.length === 0 ? studyMessages.nothingVaried() : undefined),
  write: (report, inputs) => inputs.study.sensitivities.forEach((_, index) => sensitivityTable(report, inputs, index)),
};

function sensitivityTable(report: Report, inputs: Inputs, index: number): void {
  const sensitivity = inputs.study.sensitivities[index];
  const { sheet } = report;
  const { quantity } = sensitivity;
  const valueName = quantityName(quantity, inputs.variants[0].policy);
  const lives = inputs.study.ages.length;
  if (sensitivity.down.input === sensitivity.across?.input) throw new Problem(studyMessages.sameAxis());
  // Groups of lives can only run down a table.
  const swap = lives > 1 && sensitivity.across?.input === "age";
  const down = scaleOf(swap ? sensitivity.across : sensitivity.down, "down", inputs, report);
  const acrossAxis = swap ? sensitivity.down : sensitivity.across;
  const across = acrossAxis && scaleOf(acrossAxis, "across", inputs, report);
  const scales = across ? [down, across] : [down];
  const variants = inputs.variants.filter((variant) => scales.every(({ input }) => takesPart(variant, input, inputs)));
  if (variants.length === 0) throw new Problem(studyMessages.nothingToVary({ input: down.name }));
  const subject = inBoth((say) => {
    const varied = scales.map((scale) => spoken(scale, say)).join(` ${say(LABELS.and)} `);
    return `${say(LABELS.of)} ${say(valueName).toLowerCase()} ${say(LABELS.to)} ${varied}`;
  });
  const table = report.table("sensitivity", subject, {
    rows: down.legends.length,
    grouped: inputs.variants.length > 1,
    given: fixedInputs(inputs, [...scales.map(({ input }) => input), ...(quantity === "annuity" ? ["benefit"] : [])]),
  });
  const symbol = down.input === "age" ? ageSymbol(0, personsOf(inputs.study)) : down.symbol;
  const format = INPUT_FORMATS[down.input];
  const role = down.content instanceof Expression ? "key" : "input";
  const rows = table.add({ title: down.name, symbol, format, role }, down.content);
  const link = (cells: Reference, { input, content }: Scale): void => {
    const direction = input === sensitivity.down.input ? "down" : "across";
    if (!(content instanceof Expression)) sheet.link(cells, ["sensitivities", index, direction, "values"]);
  };
  link(rows, down);
  const ages = down.input === "age" ? withOtherLives(table, rows, inputs) : undefined;
  let header: Reference | undefined;
  const series = variants.flatMap((variant): Line[] => {
    const heading = quantityHeading(quantity, inputs, variant);
    const name = sheet.say(variant.name);
    const [top, left] = [table.firstRow, table.nextColumn];
    const grid = (columns: [number, Reference?][]): Reference => {
      const strips = columns.map(([column, acrossCells]) => {
        const parts = runsOf(rows, down, "down").map(([row, downCells]) => {
          const varied = { [down.input]: downCells, ...(across && { [across.input]: acrossCells }) };
          const formula = quantityFormula(quantity, inputs, variant, overridesFor(variant, varied, ages));
          return sheet.put(top + row, left + column, formula);
        });
        return Reference.spanning(parts);
      });
      return Reference.spanning(strips);
    };
    if (!across) return [{ name: name || heading.title, x: rows.area, y: table.describe([heading], grid([[0]])).area }];
    const content = header ?? (across.content instanceof Expression ? across.content : [across.content]);
    const columns = table.headWithValues(
      content,
      INPUT_FORMATS[across.input],
      content instanceof Expression ? {} : LOOK.input,
    );
    if (!header) link(columns, across);
    header ??= columns;
    const headings = across.legends.map(() => ({
      ...heading,
      title: `${sheet.say(across.name)} ${across.symbol}`,
      symbol: undefined,
    }));
    const cells = table.describe(headings, grid(runsOf(columns, across, "across")));
    return across.legends.map((legend, column) => ({
      name: variants.length > 1 ? `${name}, ${legend}` : legend,
      x: rows.area,
      y: cells.column(column).area,
    }));
  });
  const yTitle = sheet.say(valueName);
  const xTitle = `${sheet.say(down.name)} ${symbol}`;
  const title = `${yTitle} ${sheet.say(WORDS.against)} ${spoken({ ...down, symbol }, sheet.say)}`;
  const xFormat = format.includes("%") ? "0.0%" : undefined;
  const chart = { title, xTitle, yTitle, xFormat, yFormat: quantityFormat(quantity, inputs), series };
  report.close(table, rows.area.rows > 1 ? chart : undefined);
}
