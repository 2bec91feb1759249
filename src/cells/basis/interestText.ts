import { curve, CURVE_KINDS, type CurveKind } from "../../engine/interest/curve";
import { FlatForce, flatRate, type Interest } from "../../engine/interest/interest";
import { DISCOUNT_METHODS, type DiscountMethod, modelInterest } from "../../engine/interest/modelInterest";
import { SHORT_RATE_MODELS } from "../../engine/interest/models";
import type { ShortRateModel, ShortRateParameters } from "../../engine/interest/shortRate";
import { memoise } from "../../engine/memoise";
import { Problem } from "../../engine/message";
import { type Cell, quote } from "../cell";
import { checkLength, readList, Settings, within } from "../settings";
import { type Bounds, checkBounds, numberIn, RATE, readChoice, SHARE } from "../value";
import { splitBasis, writeBasis } from "./basisText";
import { basisMessages } from "./messages";

/** Far beyond any estimate; they keep squares and products within floating point. */
const LARGEST_KAPPA = 1e6;
const LARGEST_SIGMA = 1000;

export function modelBounds(model: ShortRateModel): Record<keyof ShortRateParameters, Bounds> {
  const rate = model.allowsNegativeRates ? RATE : SHARE;
  return { kappa: { above: 0, max: LARGEST_KAPPA }, theta: rate, sigma: { min: 0, max: LARGEST_SIGMA }, r0: rate };
}

export function curveBounds(kind: CurveKind): Bounds {
  return kind === "discount" ? { above: 0, max: 10 } : RATE;
}

export function writeModel(model: ShortRateModel, parameters: ShortRateParameters, method: DiscountMethod): string {
  const { kappa, theta, sigma, r0 } = parameters;
  return writeBasis(model.name, { kappa, theta, sigma, r0, method });
}

export function writeForce(delta: number): string {
  return writeBasis("FORCE", { delta: checkBounds("delta", delta, RATE) });
}

export function writeCurve(kind: CurveKind, values: readonly number[]): string {
  return checkLength("values", writeBasis("CURVE", { kind, values: values.join(" ") }));
}

function readModel(model: ShortRateModel, text: string): Interest {
  const bounds = modelBounds(model);
  const settings = new Settings(text, [...Object.keys(bounds), "method"]);
  const kappa = settings.number("kappa", bounds.kappa);
  const theta = settings.number("theta", bounds.theta);
  const parameters = {
    kappa,
    theta,
    sigma: settings.number("sigma", bounds.sigma),
    r0: settings.number("r0", bounds.r0, theta),
  };
  return modelInterest(model, parameters, readChoice("method", settings.text("method", "exact"), DISCOUNT_METHODS));
}

function readCurve(text: string): Interest {
  const settings = new Settings(text, ["kind", "values"]);
  const kind = readChoice("kind", settings.text("kind", "yearly"), CURVE_KINDS);
  return curve(kind, readList("values", settings.text("values"), curveBounds(kind)));
}

type Reader = (settings: string) => Interest;

const READERS = new Map<string, Reader>([
  ...Object.values(SHORT_RATE_MODELS).map((model): [string, Reader] => [
    model.name,
    (text): Interest => readModel(model, text),
  ]),
  ["FORCE", (text): Interest => new FlatForce(new Settings(text, ["delta"]).number("delta", RATE))],
  ["CURVE", readCurve],
]);

const ARGUMENT = "interest";

/** A flat effective rate, or a basis text. Equal cells give one object, so that they share their work. */
export const readInterest = memoise(256, (cell: Cell): Interest => {
  const rate = numberIn(ARGUMENT, cell);
  if (rate !== undefined) return flatRate(checkBounds(ARGUMENT, rate, RATE, cell));
  const { name, settings } = splitBasis(checkLength(ARGUMENT, String(cell)));
  const read = READERS.get(name);
  if (read) return within(ARGUMENT, () => read(settings));
  throw new Problem(
    basisMessages.unknownInterest({ argument: ARGUMENT, held: quote(cell), names: [...READERS.keys()] }),
  );
});
