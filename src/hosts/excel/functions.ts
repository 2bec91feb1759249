import { DECLARATIONS } from "../../functions";
import { type Argument, run } from "../../functions/runner";
import { cellError } from "../cellError";
import { currentLanguage } from "./language";
import { deliverable } from "./resultSize";

for (const declaration of DECLARATIONS) {
  // Excel appends an invocation object, which the runner does not reach: it reads only the declared arguments.
  CustomFunctions.associate(declaration.name, (...given: Argument[]) => {
    const language = currentLanguage();
    try {
      return deliverable(run(declaration, given, language));
    } catch (error) {
      // Only this class shows its message in the cell, and it exists only once Excel has started the add-in.
      throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, cellError(error)[language]);
    }
  });
}
