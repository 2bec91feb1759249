import type { Workbook } from "../../../taskpane/host";
import { patientRequest } from "./request";

type Listener = Parameters<Workbook["watch"]>[0];
type Change = Parameters<Listener>[0];

async function subscribe(tell: Listener): Promise<void> {
  const teller = (change: Change) => async (): Promise<void> => tell(change);
  await patientRequest(async (context) => {
    const sheets = context.workbook.worksheets;
    sheets.onSelectionChanged.add(teller("selection"));
    sheets.onActivated.add(teller("selection"));
    sheets.onChanged.add(teller("cells"));
    sheets.onCalculated.add(teller("cells"));
    await context.sync();
  });
}

/** Subscribes to Excel's events once, for as long as the page lives, and shares them among the listeners. */
export function watcher(): Workbook["watch"] {
  const listeners = new Set<Listener>();
  let subscribed = false;
  let hidden = false;
  const tell: Listener = (change) => {
    if (!hidden) for (const listener of listeners) listener(change);
  };
  // The page lives on behind a closed pane, where reading each selection would only slow the formulas.
  const followVisibility = ({ visibilityMode }: Office.VisibilityModeChangedMessage): void => {
    hidden = visibilityMode === Office.VisibilityMode.hidden;
    tell("cells");
    tell("selection");
  };
  return (listener) => {
    listeners.add(listener);
    if (!subscribed) {
      subscribed = true;
      subscribe(tell)
        .then(() => Office.addin.onVisibilityModeChanged(followVisibility))
        .catch(reportError);
    }
    return () => listeners.delete(listener);
  };
}
