import { currentLanguage } from "./language";
import { excelMessages } from "./messages";

/** What `Office.onReady` gives in a shared runtime. The typings omit `addin`. */
export type ReadyInfo = Awaited<ReturnType<typeof Office.onReady>> & {
  readonly addin?: { readonly visibilityMode: string } | null;
};

/** Excel starts the page hidden when a workbook only needs the formulas. This waits until the user opens the pane. */
export async function firstShown({ addin }: ReadyInfo, element: HTMLElement): Promise<void> {
  if (addin?.visibilityMode !== Office.VisibilityMode.hidden) return;
  await new Promise<void>((shown, failed) => {
    // If the pane is opened before Excel has taken our listener, no event comes, and the user sees this button.
    const textContent = excelMessages.showPane()[currentLanguage()];
    element.replaceChildren(Object.assign(document.createElement("button"), { textContent, onclick: shown }));
    Office.addin
      .onVisibilityModeChanged(({ visibilityMode }) => {
        if (visibilityMode !== Office.VisibilityMode.hidden) shown();
      })
      .catch(failed);
  });
}
