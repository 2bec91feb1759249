import { ICommandService, type Injector } from "@univerjs/core";
import {
  FormulaExecutedStateType,
  IActiveDirtyManagerService,
  type ISetFormulaCalculationNotificationMutation,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import { firstValueFrom, Subject } from "rxjs";

/** Knows whether every cell shows its final value. Univer's own wait guesses that from half a second of silence. */
export class Calculation {
  /** Emits after each round of calculation. A subscriber may start another. */
  readonly ended = new Subject<void>();
  private readonly commands: ICommandService;
  private borrowed: Promise<unknown> = Promise.resolve();
  private stale = false;
  private running = false;

  constructor(injector: Injector) {
    this.commands = injector.get(ICommandService);
    const dirtying = injector.get(IActiveDirtyManagerService);
    this.commands.onCommandExecuted((command, options) => {
      if (command.id === SetFormulaCalculationStartMutation.id) {
        this.stale = false;
        this.running = true;
      } else if (command.id === SetFormulaCalculationNotificationMutation.id) {
        const state = (command.params as ISetFormulaCalculationNotificationMutation).functionsExecutedState;
        // A stopped round is started again with the changes that stopped it.
        if (state === undefined || state === FormulaExecutedStateType.STOP_EXECUTION) return;
        this.running = false;
        this.ended.next();
      } else {
        const conversion = dirtying.get(command.id);
        if (conversion && conversion.shouldTrigger?.(command, options) !== false) this.stale = true;
      }
    });
  }

  async settled(): Promise<void> {
    while (this.stale || this.running) {
      // Not every change leads to a round, so ask for one, which may be empty.
      if (!this.running) this.request({});
      await firstValueFrom(this.ended);
    }
  }

  /** Runs tasks that borrow the engine, one at a time and between rounds. */
  whenIdle<T>(task: () => Promise<T>): Promise<T> {
    const result = this.borrowed.then(() => this.settled()).then(task);
    this.borrowed = result.catch(() => undefined);
    return result;
  }

  recalculateAll(): void {
    this.request({ forceCalculation: true });
  }

  request(dirty: object): void {
    this.commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, dirty, { onlyLocal: true });
  }
}
