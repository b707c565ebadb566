// Arcs that have no road.

import { LARGEST_WEIGHT } from "../routing/tsplib-matrix.ts";

/** The words for no road in a table, and -1. */
export const NO_ROAD = /^(null|none|inf|infinity|∞|-1)$/i;
/** A huge number stands for no road if it is this many times as long as any road. */
const GAP = 3;
/** From here on any number is huge, such as the largest integer of 32 bits. */
const HUGE = 1e8;

const isNines = (value: number) => value % 1000 >= 999 && /^9+(\.9+)?$/.test(String(value));
const isHuge = (value: number) => value >= HUGE || value === 1e6 || value === 1e7;

/** Puts Infinity for the numbers that programs write for no road. */
export function closeMarkedRoads(matrix: Float64Array, refuse: (cause: string) => never): void {
  let longest = 0;
  for (const value of matrix) if (value > longest && !isHuge(value) && !isNines(value)) longest = value;
  for (const value of matrix.filter((each) => each > longest && each < Infinity).sort())
    if (longest === 0 || (value <= GAP * longest && (value < 9999 || !isNines(value)))) longest = value;
  if (longest > LARGEST_WEIGHT) refuse(`${longest} is above the limit of ${LARGEST_WEIGHT}; write null for no road`);
  for (let arc = 0; arc < matrix.length; arc++) if (matrix[arc] > longest) matrix[arc] = Infinity;
}

/** The nodes that no chain of roads leads to from the depot, or back from. */
export function strandedNodes(matrix: Float64Array, size: number, depot: number, direction: "to" | "from"): number[] {
  const reached = [depot];
  let others = Array.from({ length: size }, (_, node) => node).filter((node) => node !== depot);
  for (const node of reached) {
    const isLinked = (other: number) =>
      matrix[direction === "to" ? node * size + other : other * size + node] < Infinity;
    reached.push(...others.filter(isLinked));
    others = others.filter((other) => !isLinked(other));
  }
  return others;
}
