import { Component, type ReactElement, type ReactNode } from "react";
import type { Text } from "../engine/message";
import { LineButton } from "./shared/ActionButton";
import { explain } from "./shared/explain";
import { labels } from "./shared/labels";
import { Stack } from "./shared/layout";
import { Notice } from "./shared/Notice";

interface State {
  readonly fault?: Text;
}

/** Keeps a fault in one tab from blanking the whole pane. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { fault: explain(error) };
  }

  override render(): ReactNode {
    const { fault } = this.state;
    return fault ? <Fault fault={fault} onRetry={() => this.setState({ fault: undefined })} /> : this.props.children;
  }
}

function Fault({ fault, onRetry }: { fault: Text; onRetry: () => void }): ReactElement {
  return (
    <Stack>
      <Notice intent="error" text={fault} />
      <LineButton label={labels.retry} onClick={onRetry} />
    </Stack>
  );
}
