import { cir } from "./cir";
import type { ModelName, ShortRateModel } from "./shortRate";
import { vasicek } from "./vasicek";

/** Every short-rate model. Each gets a basis text and a family of worksheet functions. */
export const SHORT_RATE_MODELS: Readonly<Record<ModelName, ShortRateModel>> = { CIR: cir, VASICEK: vasicek };

export const MODEL_NAMES = Object.keys(SHORT_RATE_MODELS) as ModelName[];

export const modelLabel = (name: ModelName): string => SHORT_RATE_MODELS[name].label;
