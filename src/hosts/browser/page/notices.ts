import { BehaviorSubject, combineLatest } from "rxjs";
import type { Text } from "../../../engine/message";
import { button, element, textElement } from "./dom";
import { LABELS } from "./pageTexts";
import { language } from "./settings";

export interface Notice {
  readonly text: Text;
  /** What stands between the text and the buttons. */
  readonly details?: readonly HTMLElement[];
  readonly actions: readonly (readonly [label: Text, act: () => void])[];
  /** The label of the button that only closes a question, if "Cancel" or "Close" will not do. */
  readonly leave?: Text;
}

/** The bar above the sheet, for as long as work is not being saved. */
export function noticeBar(): BehaviorSubject<Notice | undefined> {
  const current = new BehaviorSubject<Notice | undefined>(undefined);
  combineLatest([current, language]).subscribe(([notice]) => {
    element("notice").replaceChildren(...(notice ? contents(notice) : []));
  });
  return current;
}

/** A question that must be answered first. Any button, or Escape, closes it. */
export function ask({
  text,
  details,
  actions,
  leave = actions.length > 0 ? LABELS.cancel : LABELS.close,
}: Notice): void {
  const dialog = element<HTMLDialogElement>("question");
  const nothing = [leave, (): void => undefined] as const;
  dialog.replaceChildren(...contents({ text, details, actions: [...actions, nothing] }, () => dialog.close()));
  dialog.setAttribute("aria-label", text[language.value]);
  dialog.showModal();
}

/** Says something, with a list of points under it. */
export function tell(text: Text, points: readonly Text[] = []): void {
  const list = document.createElement("ul");
  list.append(...points.map((point) => textElement("li", point[language.value])));
  ask({ text, details: points.length > 0 ? [list] : [], actions: [] });
}

function contents({ text, details = [], actions }: Notice, before?: () => void): HTMLElement[] {
  const buttons = actions.map(([label, act]) =>
    button(label[language.value], () => {
      before?.();
      act();
    }),
  );
  return [textElement("p", text[language.value]), ...details, ...buttons];
}
