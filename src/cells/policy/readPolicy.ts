import { checkPolicy, type Policy } from "../../engine/contracts/policy";
import { memoise } from "../../engine/memoise";
import { Problem } from "../../engine/message";
import { type Cell, type Grid, isBlank, isSingle } from "../cell";
import { isEmpty } from "../layout/view";
import { checkLength, knownKey, splitSettings, within } from "../settings";
import { valueMessages } from "../valueMessages";
import { DEFAULT_POLICY, POLICY_KEY, POLICY_KEYS } from "./keys";
import { type Given, wordOf } from "./values";

interface Entry {
  readonly key: string;
  readonly value?: Given;
}

const ARGUMENT = "policy";
const KEY_NAMES = POLICY_KEYS.map(({ name }) => name);
const isProduct = (word: string): boolean => wordOf(POLICY_KEY.product.labels, word) !== undefined;

function toPolicy(entries: readonly Entry[]): Policy {
  const values = new Map<keyof Policy, unknown>();
  for (const { key, value } of entries) {
    const bareProduct = value === undefined && isProduct(key);
    const name = knownKey(bareProduct ? "product" : key, KEY_NAMES, values);
    const given = bareProduct ? key : value;
    if (!given?.length) throw new Problem(valueMessages.missingKey({ name }));
    values.set(name, POLICY_KEY[name].read(given));
  }
  return checkPolicy({ ...DEFAULT_POLICY, ...Object.fromEntries(values) });
}

/** A name and its value along the row; or cells that are each a policy text. */
function rowEntries(row: readonly Cell[]): Entry[] {
  if (row.every(isEmpty)) return [];
  const [head, ...rest] = row;
  const key = String(head ?? "");
  if (key.includes("=") || key.includes(";") || isProduct(key)) {
    return row.filter((cell) => !isEmpty(cell)).flatMap((cell) => splitSettings(checkLength(ARGUMENT, String(cell))));
  }
  while (rest.length > 0 && isBlank(rest[rest.length - 1])) rest.pop();
  return [{ key, value: rest }];
}

const readPolicyText = memoise(64, (text: string) =>
  within(ARGUMENT, () => toPolicy(splitSettings(checkLength(ARGUMENT, text)))),
);

/** One text, or a range with a name and its value on each row. An empty cell is no policy. */
export function readPolicy(grid: Grid): Policy {
  if (!isSingle(grid)) return within(ARGUMENT, () => toPolicy(grid.flatMap(rowEntries)));
  return isEmpty(grid[0][0]) ? DEFAULT_POLICY : readPolicyText(String(grid[0][0]));
}
