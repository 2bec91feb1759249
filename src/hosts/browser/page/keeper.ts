import type { IWorkbookData } from "@univerjs/core";
import { BehaviorSubject, debounceTime } from "rxjs";
import { Problem, type Text } from "../../../engine/message";
import { downloadFile } from "../../downloadFile";
import type { Spreadsheet } from "../spreadsheet";
import { readWork, writeWork } from "../storage/savedWork";
import { storageMessages } from "../storage/storageMessages";
import { WORK_KEY, type WorkStore } from "../storage/workStore";
import { ask, type Notice, noticeBar } from "./notices";
import { LABELS, pageMessages } from "./pageTexts";

const QUIET_BEFORE_SAVING = 400;

export function whyUnreadable(error: unknown): Text {
  return error instanceof Problem ? error.reason : storageMessages.unreadable();
}

/** Saves the work as it changes, says so when it cannot, and asks before any work is replaced. */
export class Keeper {
  /** Undefined for the opening example until it is edited. */
  readonly status: BehaviorSubject<"saved" | "saving" | "unsaved" | undefined>;
  private readonly notice = noticeBar();

  /** `unreadable` says why the stored work is not the one that is open. */
  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly store: WorkStore,
    private unreadable?: Text,
  ) {
    this.status = new BehaviorSubject<Keeper["status"]["value"]>(store.stored() && !unreadable ? "saved" : undefined);
    spreadsheet.edited.subscribe(() => this.status.next("saving"));
    spreadsheet.edited.pipe(debounceTime(QUIET_BEFORE_SAVING)).subscribe(() => this.savePending());
    document.addEventListener("visibilitychange", () => this.savePending());
    addEventListener("beforeunload", (event) => {
      this.savePending();
      if (this.status.value === "unsaved") event.preventDefault();
    });
    addEventListener("storage", ({ key }) => {
      if (key !== WORK_KEY && key !== null) return;
      this.unreadable = undefined;
      // Storage that has been cleared is filled again. Another tab's work is left, with a notice.
      if (this.status.value) this.save();
      else this.notice.next(store.isOccupied() ? this.occupiedNotice() : undefined);
    });
    if (unreadable) this.notice.next(this.occupiedNotice());
  }

  download(): void {
    downloadWork(this.text());
  }

  /** Opens other work, asking first unless the open one is the untouched example. */
  replace(open: () => void): void {
    if (!this.status.value) return open();
    confirm(LABELS.replaceOpen, () => this.download(), open);
  }

  /** Opens a downloaded file, or the text stored by another tab. */
  openText(text: string, file: string, onOpened?: () => void): void {
    const refuse = (error: unknown): void =>
      ask({ text: pageMessages.fileUnreadable({ file, why: whyUnreadable(error) }), actions: [] });
    let data: Partial<IWorkbookData>;
    try {
      data = readWork(text);
    } catch (error) {
      return refuse(error);
    }
    this.replace(() => {
      try {
        this.spreadsheet.open(data);
        onOpened?.();
      } catch (error) {
        refuse(error);
      }
    });
  }

  private text(): string {
    return writeWork(this.spreadsheet.save());
  }

  private savePending(): void {
    if (this.status.value === "saving") this.save();
  }

  private save(): void {
    const outcome = this.store.isOccupied() ? "occupied" : this.store.save(this.text());
    this.status.next(outcome === "saved" ? "saved" : "unsaved");
    if (outcome === "saved") this.notice.next(undefined);
    else if (outcome === "occupied") this.notice.next(this.occupiedNotice());
    else this.notice.next({ text: LABELS.refused, actions: [[LABELS.downloadThis, (): void => this.download()]] });
  }

  private occupiedNotice(): Notice {
    const stored = this.store.stored() ?? "";
    const downloadStored = (): void => downloadWork(stored);
    const keepThis = (): void =>
      confirm(LABELS.replaceStored, downloadStored, () => {
        this.store.adopt(stored);
        this.save();
      });
    const openStored = (): void =>
      this.openText(stored, WORK_KEY, () => {
        // It is stored already, and saving it again would in turn stop the other tab.
        this.store.adopt(stored);
        this.status.next("saved");
        this.notice.next(undefined);
      });
    const { unreadable } = this;
    return {
      text: unreadable ? pageMessages.storedUnreadable({ why: unreadable }) : LABELS.otherTab,
      actions: [
        unreadable ? [LABELS.downloadStored, downloadStored] : [LABELS.openStored, openStored],
        [LABELS.keepThis, keepThis],
      ],
    };
  }
}

function confirm(text: Text, keepCopy: () => void, replace: () => void): void {
  const both = (): void => {
    keepCopy();
    replace();
  };
  ask({
    text,
    actions: [
      [LABELS.downloadFirst, both],
      [LABELS.replace, replace],
    ],
  });
}

function downloadWork(text: string): void {
  downloadFile(new File([text], "aktuaria-sheet.json", { type: "application/json" }));
}
