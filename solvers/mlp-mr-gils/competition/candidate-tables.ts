import { DEPOT } from "../../../common/routing/instance.ts";
import type { Random } from "../../../common/search/random.ts";
import { CANDIDATES, type Candidates } from "./candidates.ts";
import type { CutTour } from "./cut-tour.ts";

export type CandidateTables = ReturnType<typeof createCandidateTables>;

/** The share of the weight, at the tour's end, that counts as late. */
const LATE_SHARE = 0.12;
const LATE_CANDIDATES = 8;
/** The stops scanned for renewals at each use of a late list, on average. */
const RENEWAL_EFFORT = 3;
const FARTHEST_SCANNED = 1500;

/**
 * A good tour ends by collecting the nodes that it left out, whose nearest nodes were visited long before. So each node
 * has a second list, of the nearest among those that are about as late, which is renewed now and then.
 */
export function createCandidateTables(tour: CutTour, isSymmetric: boolean, random: Random) {
  const { size, state, nodeAt, firstEnd, waiting, gap } = tour;
  const lateRows = size * CANDIDATES;
  const nodes = new Int32Array(2 * lateRows);
  const gaps = new Float64Array(2 * lateRows);
  const spacing = new Float64Array(size);
  const lateWeight = LATE_SHARE * size;

  function isAtEnd(node: number): boolean {
    return firstEnd[node] <= 2 * state.lastCut && nodeAt[firstEnd[node]] === node;
  }

  /** Takes the lists for the loaded tour, without the nodes that are inside its stops. */
  function use(candidates: Candidates): void {
    for (const node of nodeAt.subarray(0, 2 * state.lastCut + 1)) {
      const row = node * CANDIDATES;
      let filled = row;
      // A kick draws the first of a list even if that is empty.
      nodes[row] = node;
      for (let index = row; candidates.gaps[index] < Infinity; index++) {
        if (!isAtEnd(candidates.nodes[index])) continue;
        nodes[filled] = candidates.nodes[index];
        gaps[filled++] = candidates.gaps[index];
      }
      gaps.fill(Infinity, filled, row + CANDIDATES);
      nodes.copyWithin(lateRows + row, row, row + CANDIDATES);
      gaps.copyWithin(lateRows + row, row, row + CANDIDATES);
      spacing[node] = candidates.spacing[node];
    }
  }

  /** Where the list for the node at an end starts. */
  function rowAt(end: number): number {
    return nodeAt[end] * CANDIDATES + (waiting[end >> 1] < lateWeight ? lateRows : 0);
  }

  function enlist(end: number, otherEnd: number, row: number): void {
    const length = gap(end, otherEnd);
    let index = row + LATE_CANDIDATES - 1;
    if (length >= gaps[index] || nodeAt[otherEnd] === nodeAt[end]) return;
    for (; index > row && gaps[index - 1] > length; index--) {
      gaps[index] = gaps[index - 1];
      nodes[index] = nodes[index - 1];
    }
    gaps[index] = length;
    nodes[index] = nodeAt[otherEnd];
  }

  /** Renews the late list at an end, the more rarely the longer that takes. */
  function maybeRenew(end: number): void {
    const cut = end >> 1;
    if (waiting[cut] >= lateWeight || nodeAt[end] === DEPOT) return;
    const reach = Math.min(FARTHEST_SCANNED, state.lastCut - cut + LATE_CANDIDATES);
    const first = Math.max(0, cut - reach);
    const last = Math.min(state.lastCut, cut + reach);
    if (!random.chance(RENEWAL_EFFORT / (last - first))) return;
    const row = rowAt(end);
    gaps.fill(Infinity, row, row + LATE_CANDIDATES + 1);
    for (let other = 2 * first + 1; other < 2 * last; other += 2) {
      enlist(end, other, row);
      if (isSymmetric && nodeAt[other + 1] !== nodeAt[other]) enlist(end, other + 1, row);
    }
  }

  return { nodes, gaps, spacing, use, rowAt, maybeRenew };
}
