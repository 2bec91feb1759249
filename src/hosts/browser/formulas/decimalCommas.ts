// Where a formula needs a number from a text, Univer drops every comma, so that "0,052"*1 would be 52.
import {
  type BaseValueObject,
  type IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { parseNumber, shiftDecimal } from "../../../cells/number";

/** The number in a text whose comma can only be a decimal one. */
function withDecimalComma(value: BaseValueObject): NumberValueObject | undefined {
  const text = value.isString() ? String(value.getValue()) : "";
  const number = text.includes(",") ? parseNumber(text, ".") : undefined;
  if (typeof number !== "object" || number.mark !== ",") return undefined;
  return NumberValueObject.create(number.percent ? shiftDecimal(number.value, 2) : number.value);
}

const { convertToNumberObjectValue } = StringValueObject.prototype;
StringValueObject.prototype.convertToNumberObjectValue = function (): ReturnType<typeof convertToNumberObjectValue> {
  return withDecimalComma(this) ?? convertToNumberObjectValue.call(this);
};

/** These read the text in their first argument by themselves. With more arguments than given here, they are told its marks. */
const READERS = { VALUE: 1, NUMBERVALUE: 1, TEXT: 2 };

export function keepDecimalCommas(functions: IFunctionService): void {
  const mend = (text: BaseValueObject): BaseValueObject => withDecimalComma(text) ?? text;
  for (const [name, most] of Object.entries(READERS)) {
    const reader = functions.getExecutor(name);
    if (!reader) throw new Error(`Univer has no ${name}.`);
    const calculate = reader.calculate.bind(reader);
    reader.calculate = (text, ...rest): ReturnType<typeof calculate> =>
      rest.length >= most
        ? calculate(text, ...rest)
        : calculate(text.isArray() ? text.mapValue(mend) : mend(text), ...rest);
  }
}
