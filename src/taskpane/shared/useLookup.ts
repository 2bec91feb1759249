import { useEffect, useState } from "react";
import type { Outcome } from "../../engine/message";
import type { Workbook } from "../host";
import { useTabActive, useWorkbook } from "./context";
import { explain } from "./explain";

/** What `look` finds in the workbook each time the tab is shown. It is empty until this very `look` has answered. */
export function useLookup<T>(look: (workbook: Workbook) => Promise<T>): Partial<Outcome<T>> {
  const workbook = useWorkbook();
  const active = useTabActive();
  const [latest, setLatest] = useState<{ look: typeof look; outcome: Outcome<T> }>();
  useEffect(() => {
    if (!active) return undefined;
    let wanted = true;
    look(workbook).then(
      (value) => wanted && setLatest({ look, outcome: { value } }),
      (error: unknown) => wanted && setLatest({ look, outcome: { problem: explain(error) } }),
    );
    return (): void => {
      wanted = false;
    };
  }, [workbook, active, look]);
  return latest?.look === look ? latest.outcome : {};
}
