import { Button } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { checkFileSize } from "../../cells/files/limits";
import type { Text } from "../../engine/message";
import { usePane, useSay } from "../shared/context";
import { explain } from "../shared/explain";
import { Hint, Row } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { Progress } from "../shared/Progress";
import { runJob } from "../shared/worker/runJob";
import { importMessages, labels } from "./labels";

interface Status {
  readonly step?: Text;
  /** Present while the import can still be called off. */
  readonly cancel?: () => void;
  readonly done?: Text;
  readonly notes?: readonly Text[];
  readonly problem?: Text;
}

/** Opens a file into a new sheet and selects its cells, so that the tab it stands on reads them. */
export function ImportButton(): ReactElement {
  const { workbook, language } = usePane();
  const say = useSay();
  const chooser = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState<Status>({});

  async function importFile(file: File): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    try {
      checkFileSize(file.name, file.size);
      setStatus({ step: labels.reading, cancel: () => controller.abort() });
      const bytes = new Uint8Array(await file.arrayBuffer());
      const { sheet: current } = await workbook.selection();
      const { date1904 } = await workbook.read({ sheet: current, row: 0, column: 0, rows: 1, columns: 1 });
      const { plan, area, notes } = await runJob("import", { bytes, name: file.name, language, date1904 }, { signal });
      setStatus({ step: labels.writing });
      const sheet = await workbook.addSheet(plan);
      await workbook.select({ ...area, sheet });
      setStatus({ done: importMessages.imported({ rows: area.rows, sheet }), notes });
    } catch (error) {
      setStatus(signal.aborted ? {} : { problem: explain(error) });
    }
  }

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
      {status.step && <Progress label={status.step} onCancel={status.cancel} />}
      <Notice intent="success" text={status.done} />
      {status.notes?.map((note) => (
        <Notice key={note.en} intent="warning" text={note} />
      ))}
      <Notice intent="error" text={status.problem} />
    </>
  );
}
