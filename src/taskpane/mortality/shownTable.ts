import type { Text } from "../../engine/message";
import type { Worded } from "../shared/worker/protocol";
import type { TableReading } from "./examineTables";

/** A table that was read, as it comes from the worker, with what the pane calls it. */
export type ShownTable = Worded<TableReading> & { readonly title: Text };
