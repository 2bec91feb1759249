import { createRoot } from "react-dom/client";
import type { PaneHost } from "./host";
import { Pane } from "./Pane";

/** Fills the element with the task pane. Returns the way to remove it. */
export function mountPane(element: HTMLElement, host: PaneHost): () => void {
  const root = createRoot(element);
  root.render(<Pane host={host} />);
  return () => root.unmount();
}
