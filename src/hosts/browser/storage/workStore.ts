export const WORK_KEY = "aktuaria.sheet";

/** `occupied`: the browser holds work that this tab has not opened. `refused`: it has no room, or allows no storage. */
export type SaveOutcome = "saved" | "occupied" | "refused";

/** The browser's one place for saved work. It is never written over by a tab that did not open what is in it. */
export class WorkStore {
  private known: string | null = null;

  /** `storage` is a function because merely asking for it throws where the browser forbids it. */
  constructor(private readonly storage: () => Pick<Storage, "getItem" | "setItem">) {}

  stored(): string | null {
    try {
      return this.storage().getItem(WORK_KEY);
    } catch {
      return null;
    }
  }

  /** Allows `save` to replace this text. */
  adopt(text: string | null): void {
    this.known = text;
  }

  isOccupied(): boolean {
    const stored = this.stored();
    return stored !== null && stored !== this.known;
  }

  save(text: string): SaveOutcome {
    if (this.isOccupied()) return "occupied";
    try {
      this.storage().setItem(WORK_KEY, text);
    } catch {
      return "refused";
    }
    this.known = text;
    return "saved";
  }
}
