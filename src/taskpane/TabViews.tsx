import { makeStyles, Tab, TabList } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { ErrorBoundary } from "./ErrorBoundary";
import { TabActiveContext, type TabId, usePane, useSay } from "./shared/context";
import { labels } from "./shared/labels";
import { TABS } from "./tabs";

const useStyles = makeStyles({
  strip: { flexWrap: "wrap", justifyContent: "space-between", maxWidth: "420px", padding: "0 4px" },
  tabText: { fontSize: "13px", paddingLeft: 0, paddingRight: 0 },
  panel: { flex: 1, minHeight: 0, overflowY: "auto", padding: "12px", position: "relative" },
});

export function TabStrip({ selected }: { selected: TabId }): ReactElement {
  const styles = useStyles();
  const say = useSay();
  const { showTab } = usePane();
  return (
    <TabList
      size="small"
      className={styles.strip}
      aria-label={say(labels.tabs)}
      reserveSelectedTabSpace={false}
      selectedValue={selected}
      onTabSelect={(_, { value }) => showTab(value as TabId)}
    >
      {TABS.map(({ id, label }) => (
        <Tab
          key={id}
          id={`aktuaria-tab-${id}`}
          aria-controls={`aktuaria-panel-${id}`}
          value={id}
          content={{ className: styles.tabText, children: say(label) }}
        />
      ))}
    </TabList>
  );
}

/** A tab is mounted when first shown and only hidden after that, so it keeps its state. */
export function TabPanels({ selected }: { selected: TabId }): ReactElement {
  const styles = useStyles();
  const [visited, setVisited] = useState([selected]);
  if (!visited.includes(selected)) setVisited([...visited, selected]);
  return (
    <>
      {TABS.map(({ id, Content }) => (
        <div
          key={id}
          id={`aktuaria-panel-${id}`}
          role="tabpanel"
          aria-labelledby={`aktuaria-tab-${id}`}
          tabIndex={0}
          hidden={id !== selected}
          className={styles.panel}
        >
          <TabActiveContext.Provider value={id === selected}>
            <ErrorBoundary>{visited.includes(id) && <Content />}</ErrorBoundary>
          </TabActiveContext.Provider>
        </div>
      ))}
    </>
  );
}
