import type { DistanceUnit, TsplibGraph } from "../routing/tsplib-graph.ts";
import type { Namings, StopsOptions, StopTable } from "../stops/stop-table.ts";
import type { Choices } from "../stops/table-options.ts";

/** The stops that roads are wanted for. */
export interface RoadRequest {
  table: StopTable;
  namings: Namings;
  positions: TsplibGraph["positions"];
  depotIndex: number;
  options: StopsOptions;
  choices: Choices;
}

/** Matrices are row by row in the stops' order, with Infinity for no road. */
export interface Roads {
  matrix: Float64Array;
  unit?: DistanceUnit;
  /** In minutes. Only a program that needs them reads them, since their unit may have to be asked for. */
  readDurations?(): Float64Array;
  /** The file says where its places are, and the stops are there. */
  isLocated?: boolean;
}
