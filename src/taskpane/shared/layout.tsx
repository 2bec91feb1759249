import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Words } from "../../engine/message";
import { useSay } from "./context";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: "10px", minWidth: 0, overflowWrap: "anywhere" },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  columns: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    alignItems: "start",
    gap: "8px",
  },
  section: { ":not(:first-child)": { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: "10px" } },
  heading: { margin: "0 0 8px", fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  hint: {
    margin: 0,
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  code: {
    display: "block",
    padding: "6px 8px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    userSelect: "all",
  },
  summary: {
    cursor: "pointer",
    padding: "2px 0",
    color: tokens.colorBrandForegroundLink,
    "[open] > &": { marginBottom: "6px" },
  },
});

interface Parent {
  readonly children: ReactNode;
}

/** Children one below another. */
export function Stack({ children }: Parent): ReactElement {
  return <div className={useStyles().stack}>{children}</div>;
}

/** Children side by side, wrapping when the pane is narrow. */
export function Row({ children }: Parent): ReactElement {
  return <div className={useStyles().row}>{children}</div>;
}

/** Fields, two to a line. */
export function Columns({ children }: Parent): ReactElement {
  return <div className={useStyles().columns}>{children}</div>;
}

export function Section({ title, children }: Parent & { title: Words }): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.section}>
      <h2 className={styles.heading}>{useSay()(title)}</h2>
      <Stack>{children}</Stack>
    </section>
  );
}

/** Small print. */
export function Hint({ text }: { text: Words }): ReactElement {
  return <p className={useStyles().hint}>{useSay()(text)}</p>;
}

/** Cuts after each argument. Where `;` parts the arguments, a comma is a decimal mark and no place for a break. */
function breakable(formula: string): string[] {
  const commasAreDecimal = formula.replace(/"[^"]*"|\{[^}]*\}/g, "").includes(";");
  return formula.match(commasAreDecimal ? /[^(;\\]*.?/g : /[^(;,]*.?/g) ?? [];
}

/** A formula or a basis text; one click selects it. */
export function Code({ children }: { children: string }): ReactElement {
  return (
    <code className={useStyles().code}>
      {breakable(children).flatMap((part, index) => [part, <wbr key={index} />])}
    </code>
  );
}

/** A part that stays folded until it is wanted. */
export function Disclosure({ title, open, children }: Parent & { title: Words; open?: boolean }): ReactElement {
  return (
    <details open={open}>
      <summary className={useStyles().summary}>{useSay()(title)}</summary>
      <Stack>{children}</Stack>
    </details>
  );
}
