import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Declaration } from "../../functions/declaration";
import { useSay } from "../shared/context";
import { FunctionDetails } from "./FunctionDetails";

const useStyles = makeStyles({
  button: {
    padding: "6px 4px",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  name: { display: "block", fontSize: "13px", fontWeight: tokens.fontWeightSemibold },
  summary: {
    display: "block",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground2,
  },
  panel: { margin: "4px 4px 12px" },
});

export function FunctionList({ declarations }: { declarations: readonly Declaration[] }): ReactElement {
  const styles = useStyles();
  const say = useSay();
  return (
    <Accordion collapsible>
      {declarations.map((declaration) => (
        <AccordionItem key={declaration.name} value={declaration.name}>
          <AccordionHeader expandIconPosition="end" button={{ className: styles.button }}>
            <span>
              <span className={styles.name}>{declaration.name}</span>{" "}
              <span className={styles.summary}>{say(declaration.summary)}</span>
            </span>
          </AccordionHeader>
          <AccordionPanel className={styles.panel} collapseMotion={null}>
            <FunctionDetails declaration={declaration} />
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
