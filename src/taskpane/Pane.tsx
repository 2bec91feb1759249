import {
  FluentProvider,
  makeStyles,
  type Theme as FluentTheme,
  teamsHighContrastTheme,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import type { Language } from "../engine/message";
import type { PaneHost, Theme } from "./host";
import { LanguageSwitch } from "./LanguageSwitch";
import { PaneContext, type TabId } from "./shared/context";
import { LatestEstimateProvider } from "./shared/latestEstimate";
import { TabPanels, TabStrip } from "./TabViews";

const THEMES: Readonly<Record<Theme, FluentTheme>> = {
  light: webLightTheme,
  dark: webDarkTheme,
  highContrast: { ...teamsHighContrastTheme, fontFamilyBase: webLightTheme.fontFamilyBase },
};

const useStyles = makeStyles({
  provider: { height: "100%" },
  pane: { display: "flex", flexDirection: "column", height: "100%" },
  header: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  titleRow: { display: "flex", alignItems: "center", justifyContent: "space-between", padding: "8px 12px 0" },
  title: {
    margin: 0,
    fontSize: tokens.fontSizeBase400,
    fontWeight: tokens.fontWeightSemibold,
    color: tokens.colorBrandForeground1,
  },
});

export function Pane({ host }: { host: PaneHost }): ReactElement {
  const styles = useStyles();
  const [language, setLanguage] = useState(() => host.language());
  const [theme, setTheme] = useState<Theme>("light");
  const [tab, showTab] = useState<TabId>("estimate");
  useEffect(() => host.watchTheme(setTheme), [host]);
  const context = useMemo(
    () => ({ workbook: host.workbook, saveFile: host.saveFile, language, theme, showTab }),
    [host, language, theme],
  );
  const chooseLanguage = (choice: Language): void => {
    host.setLanguage(choice);
    setLanguage(choice);
  };
  return (
    <FluentProvider theme={THEMES[theme]} className={styles.provider} applyStylesToPortals={false}>
      <PaneContext.Provider value={context}>
        <div className={styles.pane} lang={language} style={{ colorScheme: theme === "light" ? "light" : "dark" }}>
          <div className={styles.header}>
            <div className={styles.titleRow}>
              <h1 className={styles.title}>Aktuaria</h1>
              <LanguageSwitch onChange={chooseLanguage} />
            </div>
            <TabStrip selected={tab} />
          </div>
          <LatestEstimateProvider>
            <TabPanels selected={tab} />
          </LatestEstimateProvider>
        </div>
      </PaneContext.Provider>
    </FluentProvider>
  );
}
