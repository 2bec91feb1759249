import { Button, makeStyles, ProgressBar } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { Words } from "../../engine/message";
import { useSay } from "./context";
import { labels } from "./labels";
import { Hint } from "./layout";

/** Work that ends sooner than this shows nothing, so that the pane does not flicker. */
const PATIENCE_MS = 200;

const useStyles = makeStyles({
  row: { display: "flex", alignItems: "center", gap: "8px" },
  bar: { display: "grid", flex: 1, gap: "4px" },
});

interface ProgressProps {
  readonly label: Words;
  /** From 0 to 1; leave it out when unknown. */
  readonly share?: number;
  readonly onCancel?: () => void;
}

export function Progress({ label, share, onCancel }: ProgressProps): ReactElement | null {
  const styles = useStyles();
  const say = useSay();
  const [due, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), PATIENCE_MS);
    return (): void => clearTimeout(timer);
  }, []);
  if (!due) return null;
  return (
    <div className={styles.row}>
      <div className={styles.bar}>
        <Hint text={label} />
        <ProgressBar thickness="large" value={share} aria-label={say(label)} />
      </div>
      {onCancel && (
        <Button size="small" onClick={onCancel}>
          {say(labels.cancel)}
        </Button>
      )}
    </div>
  );
}
