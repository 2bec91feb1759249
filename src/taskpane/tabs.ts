import type { ComponentType } from "react";
import type { Text } from "../engine/message";
import { EstimateTab } from "./estimate/EstimateTab";
import { FunctionsTab } from "./functions/FunctionsTab";
import { MortalityTab } from "./mortality/MortalityTab";
import { RiskTab } from "./risk/RiskTab";
import type { TabId } from "./shared/context";
import { TablesTab } from "./tables/TablesTab";

export interface PaneTab {
  readonly id: TabId;
  readonly label: Text;
  readonly Content: ComponentType;
}

export const TABS: readonly PaneTab[] = [
  { id: "estimate", label: { en: "Estimate", id: "Estimasi" }, Content: EstimateTab },
  { id: "mortality", label: { en: "Mortality", id: "Mortalitas" }, Content: MortalityTab },
  { id: "tables", label: { en: "Tables", id: "Tabel" }, Content: TablesTab },
  { id: "risk", label: { en: "Risk", id: "Risiko" }, Content: RiskTab },
  { id: "functions", label: { en: "Functions", id: "Fungsi" }, Content: FunctionsTab },
];
