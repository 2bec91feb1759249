import { Button } from "@fluentui/react-components";
import { type ComponentProps, type ReactElement, useRef, useState } from "react";
import { checkFileSize } from "../../cells/files/limits";
import type { Text } from "../../engine/message";
import { LineButton } from "../shared/ActionButton";
import { usePane, useSay } from "../shared/context";
import { explain } from "../shared/explain";
import { ChoiceField } from "../shared/fields";
import { Hint, Row } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { Progress } from "../shared/Progress";
import { runJob } from "../shared/worker/runJob";
import { importMessages, labels } from "./labels";
import { SelectRowsChoice } from "./SelectRowsChoice";

interface Status {
  readonly step?: Text;
  /** Present while the import can still be called off. */
  readonly cancel?: () => void;
  readonly done?: Text;
  readonly notes?: readonly Text[];
  readonly problem?: Text;
  /** A workbook that waits for one of its sheets to be chosen. */
  readonly choosing?: { readonly file: File; readonly sheets: readonly string[]; readonly sheet: string };
  readonly select?: ComponentProps<typeof SelectRowsChoice>;
}

/** Opens a file into a new sheet and selects its cells, so that the tab it stands on reads them. */
export function ImportButton(): ReactElement {
  const { workbook, language } = usePane();
  const say = useSay();
  const chooser = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState<Status>({});

  async function importFile(file: File, wanted?: string): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    try {
      checkFileSize(file.name, file.size);
      setStatus({ step: labels.reading, cancel: () => controller.abort() });
      const bytes = new Uint8Array(await file.arrayBuffer());
      const { sheet: current } = await workbook.selection();
      const { date1904 } = await workbook.read({ sheet: current, row: 0, column: 0, rows: 1, columns: 1 });
      const result = await runJob("import", { bytes, name: file.name, language, date1904, sheet: wanted }, { signal });
      if ("sheets" in result) {
        setStatus({ choosing: { file, sheets: result.sheets, sheet: result.sheets[0] } });
        return;
      }
      const { plan, area, notes, selectRows } = result;
      setStatus({ step: labels.writing });
      const sheet = await workbook.addSheet(plan);
      await workbook.select({ ...area, sheet });
      const done = importMessages.imported({ rows: area.rows, sheet });
      setStatus({ done, notes, select: selectRows && { sheet, selectRows } });
    } catch (error) {
      setStatus(signal.aborted ? {} : { problem: explain(error) });
    }
  }

  const { choosing } = status;
  return (
    <>
      <Row>
        <Button disabledFocusable={status.step !== undefined} onClick={() => chooser.current?.click()}>
          {say(labels.importFile)}
        </Button>
        <Hint text={labels.kinds} />
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            const file = target.files?.[0];
            // Emptied, so that choosing the same file again is a change too.
            target.value = "";
            if (file) void importFile(file);
          }}
        />
      </Row>
      {choosing && (
        <>
          <ChoiceField
            label={importMessages.sheetOf({ name: choosing.file.name })}
            value={choosing.sheet}
            choices={choosing.sheets.map((sheet) => ({ value: sheet, label: sheet }))}
            onChange={(sheet) => setStatus({ choosing: { ...choosing, sheet } })}
          />
          <LineButton
            label={labels.importSheet}
            appearance="primary"
            onClick={() => void importFile(choosing.file, choosing.sheet)}
          />
        </>
      )}
      {status.step && <Progress label={status.step} onCancel={status.cancel} />}
      <Notice intent="success" text={status.done} />
      {status.notes?.map((note) => (
        <Notice key={note.en} intent="warning" text={note} />
      ))}
      {status.select && <SelectRowsChoice {...status.select} />}
      <Notice intent="error" text={status.problem} />
    </>
  );
}
