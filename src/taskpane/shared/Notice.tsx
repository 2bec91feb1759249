import { makeStyles, MessageBar, MessageBarBody, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Words } from "../../engine/message";
import { useSay } from "./context";

const useStyles = makeStyles({
  bar: { minHeight: 0, paddingTop: "8px", paddingLeft: "8px" },
  body: { paddingRight: "8px", overflowWrap: "anywhere", fontSize: "13px", lineHeight: "18px" },
  title: { fontWeight: tokens.fontWeightSemibold },
});

interface NoticeProps {
  readonly intent?: "info" | "success" | "warning" | "error";
  readonly title?: Words;
  /** Nothing is shown without a text. */
  readonly text: Words | undefined;
  readonly children?: ReactNode;
}

export function Notice({ intent = "info", title, text, children }: NoticeProps): ReactElement | null {
  const styles = useStyles();
  const say = useSay();
  if (text === undefined) return null;
  return (
    <MessageBar
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
      className={styles.bar}
    >
      <MessageBarBody className={styles.body}>
        {title !== undefined && <span className={styles.title}>{say(title)} </span>}
        {say(text)}
        {children}
      </MessageBarBody>
    </MessageBar>
  );
}
