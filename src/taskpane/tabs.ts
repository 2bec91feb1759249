import type { ComponentType } from "react";
import type { Text } from "../engine/message";
import { WORDS } from "../studies/words";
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
  { id: "estimate", label: WORDS.estimate, Content: EstimateTab },
  { id: "mortality", label: WORDS.mortality, Content: MortalityTab },
  { id: "tables", label: WORDS.tables, Content: TablesTab },
  { id: "risk", label: { en: "Risk", id: "Risiko" }, Content: RiskTab },
  { id: "functions", label: { en: "Functions", id: "Fungsi" }, Content: FunctionsTab },
];
