import { createContext, useCallback, useContext } from "react";
import { inLanguage, type Language, type Words } from "../../engine/message";
import type { PaneHost, Theme, Workbook } from "../host";

export type TabId = "estimate" | "mortality" | "tables" | "risk" | "functions";

export interface PaneServices {
  readonly workbook: Workbook;
  readonly language: Language;
  readonly theme: Theme;
  readonly showTab: (tab: TabId) => void;
  readonly saveFile?: PaneHost["saveFile"];
}

export const PaneContext = createContext<PaneServices | undefined>(undefined);
export const TabActiveContext = createContext(true);

export function usePane(): PaneServices {
  const services = useContext(PaneContext);
  if (!services) throw new Error("usePane needs a Pane above it.");
  return services;
}

export const useWorkbook = (): Workbook => usePane().workbook;
export const useLanguage = (): Language => usePane().language;

/** False while the tab that holds the component is hidden. */
export const useTabActive = (): boolean => useContext(TabActiveContext);

/** Words a text in the user's language. */
export function useSay(): (words: Words) => string {
  const language = useLanguage();
  return useCallback((words) => inLanguage(words, language), [language]);
}
