import { Button, type ButtonProps as FluentButtonProps, Spinner } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Outcome, Words } from "../../engine/message";
import { useSay, useWorkbook } from "./context";
import { explain } from "./explain";
import { formatArea } from "./format";
import { insertCells, type Insertion } from "./insertCells";
import { paneMessages } from "./labels";
import { Row } from "./layout";
import { Notice } from "./Notice";

interface ButtonProps {
  readonly label: Words;
  readonly primary?: boolean;
  readonly disabled?: boolean;
}

/** A button on a line of its own. */
export function LineButton({ label, ...button }: { label: Words } & FluentButtonProps): ReactElement {
  return (
    <Row>
      <Button {...button}>{useSay()(label)}</Button>
    </Row>
  );
}

/** Runs one action at a time, then shows what it returned or why it failed. */
export function ActionButton(props: ButtonProps & { action: () => Promise<Words | undefined> }): ReactElement {
  const { label, primary, disabled, action } = props;
  const [busy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<Outcome<Words | undefined>>();
  const act = async (): Promise<void> => {
    setBusy(true);
    setOutcome(undefined);
    try {
      setOutcome({ value: await action() });
    } catch (error) {
      setOutcome({ problem: explain(error) });
    }
    setBusy(false);
  };
  return (
    <>
      <LineButton
        label={label}
        appearance={primary ? "primary" : "secondary"}
        disabledFocusable={disabled || busy}
        icon={busy ? <Spinner size="extra-tiny" aria-hidden /> : undefined}
        onClick={() => void act()}
      />
      <Notice intent="success" text={outcome?.value} />
      <Notice intent="error" text={outcome?.problem} />
    </>
  );
}

/** Inserts cells in a free place and says where. */
export function InsertButton({ insertion, ...button }: ButtonProps & { insertion: () => Insertion }): ReactElement {
  const workbook = useWorkbook();
  const insert = async (): Promise<Words> => {
    const place = await insertCells(workbook, insertion());
    return paneMessages.inserted({ place: formatArea(place) });
  };
  return <ActionButton {...button} action={insert} />;
}
