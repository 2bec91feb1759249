import { createContext, type ReactElement, type ReactNode, useContext, useState } from "react";
import type { RateUnit } from "../../cells/series/series";
import type { ModelName, ShortRateParameters } from "../../engine/interest/shortRate";
import type { FitMethod } from "../../functions/fitRates";
import type { SheetArea } from "../../studies/address";

/** What the Estimate tab last worked out. It is set only when the data gives a usable model. */
export interface LatestEstimate {
  readonly model: ModelName;
  readonly method: FitMethod;
  readonly parameters: ShortRateParameters;
  /** The basis text, as `FIT` gives it. */
  readonly basis: string;
  readonly source: {
    /** The cells that were selected. */
    readonly area: SheetArea;
    /** The arguments with which `FIT` gives this estimate. `rates` is the area's address, absent if that will not do. */
    readonly rates?: string;
    readonly dt: number;
    readonly unit: RateUnit;
    /** The observations used: decimals, oldest first, with their cells on the area's sheet and their 1900 serials. */
    readonly values: readonly number[];
    readonly cells: readonly { readonly row: number; readonly column: number }[];
    readonly dates?: readonly number[];
  };
}

const EstimateContext = createContext<LatestEstimate | undefined>(undefined);
const PublishContext = createContext<(estimate: LatestEstimate | undefined) => void>(() => undefined);

export function LatestEstimateProvider({ children }: { children: ReactNode }): ReactElement {
  const [estimate, publish] = useState<LatestEstimate>();
  return (
    <PublishContext.Provider value={publish}>
      <EstimateContext.Provider value={estimate}>{children}</EstimateContext.Provider>
    </PublishContext.Provider>
  );
}

export const useLatestEstimate = (): LatestEstimate | undefined => useContext(EstimateContext);
export const usePublishEstimate = (): ((estimate: LatestEstimate | undefined) => void) => useContext(PublishContext);
