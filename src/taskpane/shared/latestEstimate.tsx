import { createContext, type ReactElement, type ReactNode, useContext, useState } from "react";
import type { ModelName, ShortRateParameters } from "../../engine/interest/shortRate";
import type { FitMethod } from "../../functions/fitRates";
import type { SheetArea } from "../../studies/address";
import type { SheetHistory } from "../../studies/study";

/** What the Estimate tab last worked out. It is set only when the data gives a usable model. */
export interface LatestEstimate {
  readonly model: ModelName;
  readonly method: FitMethod;
  readonly parameters: ShortRateParameters;
  /** The basis text, as `FIT` gives it. */
  readonly basis: string;
  /** The rates behind it, and the cells that were selected. */
  readonly source: Omit<SheetHistory, "kind" | "sheet" | "contents"> & { readonly area: SheetArea };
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
