import { FunctionType, type IFunctionInfo } from "@univerjs/engine-formula";
import type { Language } from "../../../engine/message";
import type { Declaration } from "../../../functions/declaration";

/** A declaration as Univer's autocomplete and argument help show it. */
export function describe({ name, summary, parameters, example }: Declaration, language: Language): IFunctionInfo {
  const examples = outerArguments(example.formula, name);
  return {
    functionName: name,
    functionType: FunctionType.Financial,
    abstract: summary[language],
    description: summary[language],
    functionParameter: parameters.map((parameter, index) => ({
      name: parameter.name,
      detail: parameter.help[language],
      example: examples[index] ?? "",
      require: parameter.fallback ? 0 : 1,
      repeat: 0,
    })),
  };
}

/** The arguments, as written, of the first call of `name` in a formula. */
function outerArguments(formula: string, name: string): string[] {
  const inside = formula.slice(formula.indexOf(`${name}(`) + name.length + 1);
  const found = [""];
  let depth = 0;
  for (const [token] of inside.matchAll(/"[^"]*"|./g)) {
    if (token === "(" || token === "{") depth++;
    if ((token === ")" || token === "}") && depth-- === 0) break;
    if (token === "," && depth === 0) found.push("");
    else found[found.length - 1] += token;
  }
  return found.map((text) => text.trim());
}
