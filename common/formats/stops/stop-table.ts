import type { Rounding, TsplibGraph } from "../routing/tsplib-graph.ts";
import type { RoleTable } from "./role-table.ts";
import type { StopRole } from "./roles.ts";
import type { Choices, TableOptions } from "./table-options.ts";

export type StopTable = RoleTable<StopRole>;

export interface Namings {
  /** The table's columns of names and of ids, the best first. */
  columns: string[][];
  /** For each stop, the first of those that is filled. */
  names?: string[];
  /** Where the table has ids beside its names. */
  ids?: string[];
  /** A stop in a message. */
  called(row: number): string;
}

export interface StopsOptions extends TableOptions {
  rounding?: Rounding;
  /** Routes do not return. */
  open?: boolean;
}

/** A table of stops, read as far as every routing problem needs it. */
export interface Stops {
  table: StopTable;
  namings: Namings;
  options: StopsOptions;
  choices: Choices;
  graph: TsplibGraph;
  depotIndex: number;
  /** The rows that are marked or called depots, that one first. */
  depots: number[];
  /** The same for rows at one place. */
  placeOf(row: number): string;
  /** The travel times of `--matrix`, in minutes, if it has any. */
  readDurations?(): Float64Array;
}
