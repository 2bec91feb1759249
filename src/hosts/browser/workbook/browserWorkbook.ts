import { DateSystem, generateRandomId, getIntersectRange, Rectangle, type Worksheet } from "@univerjs/core";
import { IDefinedNamesService } from "@univerjs/engine-formula";
import {
  InsertDefinedNameCommand,
  InsertSheetCommand,
  RemoveSheetCommand,
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
} from "@univerjs/sheets";
import { debounceTime } from "rxjs";
import type { Cell } from "../../../cells/cell";
import { Problem } from "../../../engine/message";
import { type SheetArea, sheetAddress } from "../../../studies/address";
import type { CellsPlan, SheetPlan } from "../../../studies/plan";
import type { RangeContents, ReadOptions, Workbook } from "../../../taskpane/host";
import type { Spreadsheet } from "../spreadsheet";
import { toArea, toRange } from "./cells";
import { sheetData } from "./planToSheet";
import { findSheet, freshReferableName, resolveReference, sheetNames } from "./references";
import { currentSelection, FIRST_CELL, selectArea } from "./selection";
import { workbookMessages } from "./workbookMessages";
import { writePlan } from "./writePlan";

const CELLS_IN_A_PIECE = 20_000;

export class BrowserWorkbook implements Workbook {
  readonly namespace = "";
  readonly drawsCharts = false;

  constructor(private readonly spreadsheet: Spreadsheet) {}

  watch(listener: (change: "selection" | "cells") => void): () => void {
    const { selectionMoved, cellsChanged } = this.spreadsheet;
    // One edit is many commands, and a drag many selections: tell of them once.
    const subscription = selectionMoved.pipe(debounceTime(30)).subscribe(() => listener("selection"));
    subscription.add(cellsChanged.pipe(debounceTime(30)).subscribe(() => listener("cells")));
    return () => subscription.unsubscribe();
  }

  async selection(): Promise<SheetArea> {
    await this.spreadsheet.calculation.settled();
    const sheet = this.spreadsheet.book.getActiveSheet();
    const { range } = currentSelection(this.spreadsheet);
    const firstCell = { ...range, endRow: range.startRow, endColumn: range.startColumn };
    const used = Rectangle.equals(range, firstCell) ? undefined : this.spreadsheet.cells(sheet).used();
    return { sheet: sheet.getName(), ...toArea((used && getIntersectRange(range, used)) || firstCell) };
  }

  async usedArea(sheet: string): Promise<SheetArea | null> {
    await this.spreadsheet.calculation.settled();
    const used = this.spreadsheet.cells(this.sheet(sheet)).used();
    return used ? { sheet, ...toArea(used) } : null;
  }

  async read(area: SheetArea, { signal, onProgress }: ReadOptions = {}): Promise<RangeContents> {
    const values: Cell[][] = [];
    const numberFormats: string[][] = [];
    const columns = Array.from({ length: area.columns }, (_, index) => area.column + index);
    const rowsInAPiece = Math.ceil(CELLS_IN_A_PIECE / area.columns);
    while (values.length < area.rows) {
      if (values.length > 0) await new Promise((resume) => setTimeout(resume));
      await this.spreadsheet.calculation.settled();
      signal?.throwIfAborted();
      const cells = this.spreadsheet.cells(this.sheet(area.sheet));
      const end = area.row + Math.min(values.length + rowsInAPiece, area.rows);
      for (let row = area.row + values.length; row < end; row++) {
        values.push(columns.map((column) => cells.value(row, column)));
        numberFormats.push(columns.map((column) => cells.numberFormat(row, column)));
      }
      onProgress?.(values.length / area.rows);
    }
    return { values, numberFormats, date1904: this.spreadsheet.book.getDateSystem() === DateSystem.Date1904 };
  }

  async isEmpty(area: SheetArea): Promise<boolean> {
    await this.spreadsheet.calculation.settled();
    return this.spreadsheet.cells(this.sheet(area.sheet)).occupied(toRange(area)).next().done === true;
  }

  async write(sheet: string, plan: CellsPlan): Promise<void> {
    writePlan(this.spreadsheet, this.sheet(sheet), plan);
    await this.spreadsheet.calculation.settled();
  }

  async select(area: SheetArea): Promise<void> {
    selectArea(this.spreadsheet, this.sheet(area.sheet), area);
    await this.spreadsheet.calculation.settled();
  }

  async addSheet(plan: SheetPlan): Promise<string> {
    const { book } = this.spreadsheet;
    const name = freshReferableName(plan.name, sheetNames(this.spreadsheet));
    try {
      const sheet = sheetData(plan, name, book.getStyles());
      this.spreadsheet.execute(InsertSheetCommand, book.getActiveSheet(), { sheet });
      await this.select({ sheet: name, ...FIRST_CELL });
      return name;
    } catch (error) {
      const halfBuilt = findSheet(this.spreadsheet, name);
      if (halfBuilt) this.spreadsheet.execute(RemoveSheetCommand, halfBuilt);
      throw error;
    }
  }

  names(): Promise<string[]> {
    const { injector, book } = this.spreadsheet;
    const defined = injector.get(IDefinedNamesService).getDefinedNameMap(book.getUnitId());
    return Promise.resolve(Object.values(defined ?? {}).map(({ name }) => name));
  }

  namedArea(name: string): Promise<SheetArea | null> {
    const { injector, book } = this.spreadsheet;
    const defined = injector.get(IDefinedNamesService).getValueByName(book.getUnitId(), name);
    const found = defined && resolveReference(this.spreadsheet, name, book.getActiveSheet());
    return Promise.resolve(found ? { sheet: found.sheet.getName(), ...toArea(found.range) } : null);
  }

  async addName(name: string, area: SheetArea): Promise<void> {
    const taken = (await this.names()).some((other) => other.toLowerCase() === name.toLowerCase());
    if (taken) throw new Problem(workbookMessages.nameTaken({ name }));
    this.spreadsheet.execute(InsertDefinedNameCommand, this.sheet(area.sheet), {
      id: generateRandomId(),
      name,
      formulaOrRefString: sheetAddress(area),
      localSheetId: SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
    });
    await this.spreadsheet.calculation.settled();
  }

  private sheet(name: string): Worksheet {
    const sheet = findSheet(this.spreadsheet, name);
    if (!sheet) throw new Problem(workbookMessages.noSuchSheet({ sheet: name }));
    return sheet;
  }
}
