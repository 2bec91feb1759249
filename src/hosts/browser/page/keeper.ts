import { BehaviorSubject, debounceTime } from "rxjs";
import type { Text } from "../../../engine/message";
import { explain } from "../../../taskpane/shared/explain";
import { fileMessages } from "../files/fileMessages";
import { jsonWork, type Work } from "../files/openFile";
import type { Spreadsheet } from "../spreadsheet";
import { whyUnreadable, writeWork } from "../storage/savedWork";
import { WORK_KEY, type WorkStore } from "../storage/workStore";
import { downloadJson } from "./downloading";
import { ask, type Notice, noticeBar, tell } from "./notices";
import { LABELS, pageMessages } from "./pageTexts";

const QUIET_BEFORE_SAVING = 400;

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

  /** Opens other work, asking first unless the open one is the untouched example. */
  replace(open: () => void): void {
    if (!this.status.value) return open();
    confirm(LABELS.replaceOpen, () => this.download(), open);
  }

  /** Opens a file, or the text stored by another tab, and says what was left out. */
  async open(file: string, read: () => Work | Promise<Work>, onOpened?: () => void): Promise<void> {
    let work: Work;
    try {
      work = await read();
    } catch (error) {
      return tell(explain(error));
    }
    this.replace(() => {
      try {
        this.spreadsheet.open(work.data);
      } catch (error) {
        return tell(fileMessages.unreadable({ file, why: whyUnreadable(error) }));
      }
      onOpened?.();
      void work
        .losses?.(this.spreadsheet)
        .then((losses) => losses.length > 0 && tell(fileMessages.opened({ file }), losses));
    });
  }

  /** A copy for safety is JSON, which loses nothing and needs nothing more from the server. */
  private download(): void {
    downloadJson(this.text());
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
    const downloadStored = (): void => downloadJson(stored);
    const keepThis = (): void =>
      confirm(LABELS.replaceStored, downloadStored, () => {
        this.store.adopt(stored);
        this.save();
      });
    const openStored = (): void =>
      void this.open(
        WORK_KEY,
        () => jsonWork(stored, WORK_KEY),
        () => {
          // It is stored already, and saving it again would in turn stop the other tab.
          this.store.adopt(stored);
          this.status.next("saved");
          this.notice.next(undefined);
        },
      );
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
