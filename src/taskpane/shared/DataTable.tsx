import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Words } from "../../engine/message";
import { useSay } from "./context";

const useStyles = makeStyles({
  scroller: { overflowX: "auto" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: "13px",
    lineHeight: "18px",
    fontVariantNumeric: "tabular-nums",
    overflowWrap: "normal",
    "& th, & td": {
      padding: "4px 0 4px 8px",
      textAlign: "right",
      verticalAlign: "top",
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    },
    "& th:first-child": { paddingLeft: 0, textAlign: "left" },
    "& thead th": { fontWeight: tokens.fontWeightSemibold, borderBottomColor: tokens.colorNeutralStroke1 },
    "& tbody th": { fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground2 },
  },
});

interface DataTableProps {
  /** The table's accessible name. */
  readonly label: Words;
  readonly header: readonly Words[];
  /** The first cell of a row names it. */
  readonly rows: readonly (readonly ReactNode[])[];
}

/** A compact table of figures. */
export function DataTable({ label, header, rows }: DataTableProps): ReactElement {
  const styles = useStyles();
  const say = useSay();
  return (
    <div className={styles.scroller} tabIndex={header.length > 3 ? 0 : undefined}>
      <table className={styles.table} aria-label={say(label)}>
        <thead>
          <tr>
            {header.map((words, column) => (
              <th key={column} scope="col">
                {say(words)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
