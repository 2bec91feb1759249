import { type ReactElement, useState } from "react";
import type { SelectRows } from "../../cells/files/imported";
import type { RowAges } from "../../cells/table/rowAges";
import { Problem, type Text } from "../../engine/message";
import { useWorkbook } from "../shared/context";
import { explain } from "../shared/explain";
import { ChoiceField } from "../shared/fields";
import { formatArea } from "../shared/format";
import { Notice } from "../shared/Notice";
import type { Worded } from "../shared/worker/protocol";
import { importMessages, labels } from "./labels";

const CHOICES = (["issue", "attained"] as const).map((value) => ({ value, label: labels[value] }));

/** Says how an imported select table's rows were taken, and changes that by rewriting the header of its ages. */
export function SelectRowsChoice({
  sheet,
  selectRows,
}: {
  sheet: string;
  selectRows: Worded<SelectRows>;
}): ReactElement {
  const workbook = useWorkbook();
  const { taken, account, headers, row } = selectRows;
  const [chosen, setChosen] = useState(taken);
  const [problem, setProblem] = useState<Text>();
  const cell = { sheet, row, column: 0, rows: 1, columns: 1 };
  const place = formatArea(cell);

  async function choose(rowAges: RowAges): Promise<void> {
    try {
      const [[held]] = (await workbook.read(cell)).values;
      if (held !== headers.issue && held !== headers.attained) throw new Problem(importMessages.headerMoved({ place }));
      await workbook.write(sheet, { blocks: [{ ...cell, cells: [[headers[rowAges]]] }], styles: [] });
      setChosen(rowAges);
      setProblem(undefined);
    } catch (error) {
      setProblem(explain(error));
    }
  }

  return (
    <>
      <Notice text={chosen === taken ? account : undefined} />
      <ChoiceField
        label={labels.rowAges}
        hint={importMessages.headerSays({ place })}
        value={chosen}
        choices={CHOICES}
        onChange={(rowAges) => void choose(rowAges)}
      />
      <Notice intent="error" text={problem} />
    </>
  );
}
