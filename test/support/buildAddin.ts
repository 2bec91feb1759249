import { buildUnlessGiven } from "./build";

export function setup() {
  buildUnlessGiven("node_modules/.cache/addin-under-test", "--mode", "development", "--env", "host=excel");
}
