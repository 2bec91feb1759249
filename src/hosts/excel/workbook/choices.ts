import type { PlannedChoice } from "../../../studies/plan";
import { rangeAt } from "./request";
import type { Step } from "./steps";

/** What a rule and its alert add to a request, besides the words. */
const RULE_SIZE = 1000;

/** Excel takes a list as one text of at most this length, split at commas in every language. */
const LONGEST_LIST = 255;

/** Steps that give cells their drop-down lists. A list that Excel cannot hold is left out, and the cell is typed in. */
export function choiceSteps(choices: readonly PlannedChoice[] = []): Step[] {
  return choices.flatMap(({ area, values }) => {
    const source = values.join(",");
    if (source.length > LONGEST_LIST || values.some((value) => value.includes(","))) return [];
    return {
      size: RULE_SIZE + source.length,
      apply: (sheet): void => {
        const { dataValidation } = rangeAt(sheet, area);
        dataValidation.rule = { list: { inCellDropDown: true, source } };
        dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
      },
    };
  });
}
