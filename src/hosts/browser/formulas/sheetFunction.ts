import {
  type BaseAstNode,
  BaseFunction,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  NullValueObject,
} from "@univerjs/engine-formula";
import { type Language, Problem, type Text } from "../../../engine/message";
import type { Declaration } from "../../../functions/declaration";
import { run } from "../../../functions/runner";
import { cellError } from "../../cellError";
import { arrayConstantWithText } from "./arrayConstant";
import { formulaMessages } from "./formulaMessages";
import { errorIn, fromResult, toArgument } from "./values";

/** What all our functions in one sheet share. */
export interface FunctionContext {
  language(): Language;
  /** Set while someone wants to know why a call fails, since Univer's errors carry no message. */
  onProblem?: (reason: Text) => void;
}

/** One of our functions as a built-in of Univer's. Its simpler `registerFunction` passes a skipped argument as 0. */
export class SheetFunction extends BaseFunction {
  override needsAstChildren = true;
  /** Without this, `IF(test, range, range)` as an argument is cut to the cell in the formula's own row. */
  override lazyIfReferenceArrayArgumentIndexes: number[];

  constructor(
    private readonly declaration: Declaration,
    private readonly context: FunctionContext,
  ) {
    super(declaration.name);
    this.lazyIfReferenceArrayArgumentIndexes = [...declaration.parameters.keys()];
  }

  override calculateAst(nodes: BaseAstNode[], valueOf: (node: BaseAstNode) => unknown): BaseValueObject {
    const { declaration, context } = this;
    // References have been turned into arrays, as `needsReferenceObject` is off.
    const values = nodes.map((node) => (valueOf(node) ?? NullValueObject.create()) as BaseValueObject);
    const inherited = values.map(errorIn).find(Boolean);
    if (inherited) return inherited;
    try {
      const { name, parameters } = declaration;
      if (values.length > parameters.length) {
        throw new Problem(formulaMessages.tooManyArguments({ name, given: values.length, most: parameters.length }));
      }
      const given = nodes.map((node, index) => arrayConstantWithText(node.getToken()) ?? toArgument(values[index]));
      return fromResult(run(declaration, given, context.language()));
    } catch (error) {
      // Nothing may be thrown on: it would stop the calculation of every other cell.
      context.onProblem?.(cellError(error));
      return ErrorValueObject.create(ErrorType.VALUE);
    }
  }
}
