import type { Rounding, TsplibGraph } from "../routing/tsplib-graph.ts";
import type { RoleTable } from "./role-table.ts";
import type { StopRole } from "./roles.ts";
import type { Choices, TableOptions } from "./table-options.ts";

export type StopTable = RoleTable<StopRole>;

export interface StopsOptions extends TableOptions {
  rounding?: Rounding;
  /** Routes do not return. */
  open?: boolean;
}

/** A table of stops, read as far as every routing problem needs it. */
export interface Stops {
  table: StopTable;
  options: StopsOptions;
  choices: Choices;
  graph: TsplibGraph;
  depotIndex: number;
  /** The travel times of `--matrix`, in minutes, if it has any. */
  readDurations?(): Float64Array;
}
