import type { Grid } from "../cells/cell";
import type { Language } from "../engine/message";
import type { SheetArea } from "../studies/address";
import type { CellsPlan, SheetPlan } from "../studies/plan";

export interface RangeContents {
  /** A blank is null, and an error is its text, such as `#N/A`. */
  readonly values: Grid;
  readonly numberFormats: readonly (readonly string[])[];
  /** Whether the workbook counts its dates from 1904. */
  readonly date1904: boolean;
}

export interface ReadOptions {
  readonly signal?: AbortSignal;
  /** Told the share read so far, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** The pane's only way to the sheet. */
export interface Workbook {
  /** What precedes our function names in this workbook, such as `AKT.`; usually "". Writing adds it. */
  readonly namespace: string;
  /** False where a plan's charts are left for the pane to draw. */
  readonly drawsCharts: boolean;
  /** Calls the listener when the selection moves or cells change. Returns the way to stop. */
  watch(listener: (change: "selection" | "cells") => void): () => void;
  /** The selection cut to its sheet's used range; just its first cell when they do not meet. */
  selection(): Promise<SheetArea>;
  /** The smallest area with all of a sheet's content, or null for an empty sheet. */
  usedArea(sheet: string): Promise<SheetArea | null>;
  /** Reads calculated values, a large area in pieces so that the page stays alive. */
  read(area: SheetArea, options?: ReadOptions): Promise<RangeContents>;
  /** True when no cell of the area holds a value, a formula or part of a spill. */
  isEmpty(area: SheetArea): Promise<boolean>;
  /** Writes over whatever is there: ask `isEmpty`, or the user, first. */
  write(sheet: string, plan: CellsPlan): Promise<void>;
  select(area: SheetArea): Promise<void>;
  /** Builds and shows a new sheet under a fresh name, which it returns. A failure leaves no sheet behind. */
  addSheet(plan: SheetPlan): Promise<string>;
  /** Shows a PNG on a new sheet, whose name it returns. A host that cannot save a file has this instead. */
  addPicture?(title: string, png: Blob): Promise<string>;
  /** The workbook's defined names. */
  names(): Promise<string[]>;
  /** The cells that a name points at; null if there is no such name, or it is not a range. */
  namedArea(name: string): Promise<SheetArea | null>;
  /** Rejects a name that is taken. */
  addName(name: string, area: SheetArea): Promise<void>;
}

export type Theme = "light" | "dark" | "highContrast";

/** What a host gives the pane. */
export interface PaneHost {
  readonly workbook: Workbook;
  /** The user's choice, or else the host's language. */
  language(): Language;
  /** Remembers the choice, for the pane and for the functions' messages alike. */
  setLanguage(language: Language): void;
  /** Calls the listener now and on every change. Returns the way to stop. */
  watchTheme(listener: (theme: Theme) => void): () => void;
  /** Hands the user a file. Absent where the host cannot, as in Excel for Mac. */
  readonly saveFile?: (file: File) => void;
}
