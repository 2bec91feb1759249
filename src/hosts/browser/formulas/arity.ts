import type { Injector } from "@univerjs/core";
import { IFunctionService } from "@univerjs/engine-formula";
import { findDeclaration } from "../../../functions";
import type { Arity } from "../typing/notation";

/** How many arguments our functions and Univer's take. An unknown function may take any number. */
export function arityIn(injector: Injector): Arity {
  return (name) => {
    const parameters = findDeclaration(name)?.parameters;
    if (parameters) return [parameters.filter(({ fallback }) => !fallback).length, parameters.length];
    const { minParams = 0, maxParams = -1 } = injector.get(IFunctionService).getExecutor(name) ?? {};
    return [minParams, maxParams < 0 ? Infinity : maxParams];
  };
}
