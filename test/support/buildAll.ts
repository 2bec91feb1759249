import { buildUnlessGiven } from "./build";

export function setup() {
  buildUnlessGiven("dist");
}
