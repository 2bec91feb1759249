import {
  CommandType,
  type ICommandInfo,
  ICommandService,
  type IExecutionOptions,
  type Injector,
  IResourceLoaderService,
  type IWorkbookData,
  IUniverInstanceService,
  LocaleType,
  Styles,
  type Univer,
  UniverInstanceType,
  type Workbook as Book,
  type Worksheet,
} from "@univerjs/core";
import { FormulaDataModel, IDescriptionService, IFunctionService } from "@univerjs/engine-formula";
import {
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
} from "@univerjs/sheets";
import { Subject } from "rxjs";
import type { Language } from "../../engine/message";
import { DECLARATIONS } from "../../functions";
import type { SheetPlan } from "../../studies/plan";
import { freshSheetName } from "../../studies/sheetName";
import { Calculation } from "./formulas/calculation";
import { keepDecimalCommas } from "./formulas/decimalCommas";
import { describe } from "./formulas/descriptions";
import { type FunctionContext, SheetFunction } from "./formulas/sheetFunction";
import { followSpills } from "./formulas/spills";
import { SheetCells } from "./workbook/cells";
import { sheetData } from "./workbook/planToSheet";

/** The others belong to the cell editor and to the formula engine's bookkeeping. */
const WORKBOOK_MUTATION = /^sheets?\.|defined-name$/;

/** Univer with our functions and one open workbook. It needs no DOM. */
export class Spreadsheet {
  readonly injector: Injector;
  readonly commands: ICommandService;
  readonly calculation: Calculation;
  readonly context: FunctionContext = { language: () => this.language };
  readonly selectionMoved = new Subject<void>();
  /** Emits on edits and on calculated results. */
  readonly cellsChanged = new Subject<void>();
  /** Emits on edits alone: what there is to save. */
  readonly edited = new Subject<void>();
  private current: Book;

  /** `univer` has its plugins, and no workbook yet. */
  constructor(
    private readonly univer: Univer,
    data: Partial<IWorkbookData>,
    private language: Language,
  ) {
    this.injector = univer.__getInjector();
    this.commands = this.injector.get(ICommandService);
    // Univer starts its plugins, and so has its services, only once there is a workbook.
    this.current = this.create(data);
    this.calculation = new Calculation(this.injector);
    followSpills(this.calculation, () => this.sheets(), this.makeRoom.bind(this));
    const functions = DECLARATIONS.map((declaration) => new SheetFunction(declaration, this.context));
    this.injector.get(IFunctionService).registerExecutors(...functions);
    keepDecimalCommas(this.injector.get(IFunctionService));
    this.setLanguage(language);
    this.commands.onCommandExecuted((command, options) => this.announce(command, options));
  }

  get book(): Book {
    return this.current;
  }

  /** Words the functions' help, messages and notes in that language. */
  setLanguage(language: Language): void {
    this.language = language;
    const descriptions = DECLARATIONS.map((declaration) => describe(declaration, language));
    this.injector.get(IDescriptionService).registerDescriptions(descriptions);
    this.calculation.recalculateAll();
  }

  /** Replaces the open workbook. */
  open(data: Partial<IWorkbookData>): void {
    const previous = this.current;
    this.current = this.create(data);
    const units = this.injector.get(IUniverInstanceService);
    units.disposeUnit(previous.getUnitId());
    this.calculation.recalculateAll();
    for (const event of [this.edited, this.cellsChanged, this.selectionMoved]) event.next();
  }

  /** The workbook with what Univer's plugins keep beside it, such as the defined names. */
  save(): IWorkbookData {
    return this.injector.get(IResourceLoaderService).saveUnit<IWorkbookData>(this.book.getUnitId()) ?? this.book.save();
  }

  cells(sheet: Worksheet): SheetCells {
    return new SheetCells(sheet, this.injector.get(FormulaDataModel));
  }

  sheets(): SheetCells[] {
    return this.book.getSheets().map((sheet) => this.cells(sheet));
  }

  /** Unlike Excel's, a sheet has only the rows and columns that it was given. Growing it is not a step for Undo. */
  makeRoom(sheet: Worksheet, rowCount: number, columnCount: number): void {
    if (rowCount > sheet.getRowCount()) this.execute(SetWorksheetRowCountMutation, sheet, { rowCount });
    if (columnCount > sheet.getColumnCount()) this.execute(SetWorksheetColumnCountMutation, sheet, { columnCount });
  }

  /** Runs one of Univer's commands on a sheet, and throws if it is refused. */
  execute(command: { readonly id: string }, sheet: Worksheet, parameters: object = {}): void {
    const target = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() };
    if (!this.commands.syncExecuteCommand(command.id, { ...target, ...parameters })) {
      throw new Error(`${command.id} was refused on ${sheet.getName()}`);
    }
  }

  private announce({ id, type }: ICommandInfo, options?: IExecutionOptions): void {
    if (id === SetSelectionsOperation.id || id === SetWorksheetActiveOperation.id) this.selectionMoved.next();
    if (type !== CommandType.MUTATION || !WORKBOOK_MUTATION.test(id)) return;
    this.cellsChanged.next();
    if (!options?.onlyLocal && !id.endsWith("auto-height")) this.edited.next();
  }

  private create(data: Partial<IWorkbookData>): Book {
    // The workbook's locale decides how TEXT and VALUE work, which must not change with the page's language.
    return this.univer.createUnit(UniverInstanceType.UNIVER_SHEET, {
      ...data,
      id: undefined,
      locale: LocaleType.EN_US,
    });
  }
}

/** A workbook of one sheet. */
export function workbookFrom(plan: SheetPlan): Partial<IWorkbookData> {
  const styles = new Styles();
  const sheet = { ...sheetData(plan, freshSheetName(plan.name, []), styles), id: "first" };
  return { name: "Aktuaria", sheetOrder: [sheet.id], sheets: { [sheet.id]: sheet }, styles: styles.toJSON() };
}
