import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { type Graph, NONE } from "../graph.ts";

/** Clique `k` is `members[first[k]]` up to but not including `members[first[k + 1]]`. */
export interface Cliques {
  first: Int32Array;
  members: Int32Array;
}

/** Beyond this, edges are left without a clique, which weakens a bound but keeps it true. */
const MOST_MEMBERS = 12_000_000;
const TICKS_PER_ARC = 4;
const ARCS_PER_STEP = 200_000;

/**
 * Greedy cliques that hold every edge. Each grows from a root among the neighbours of lower degree, so that a hub's own
 * neighbours are read only once.
 */
export function* cliquesOverEdges({ size, start, neighbours }: Graph, budget: Budget): Steps<Cliques> {
  // No clique is made but for a new edge, and the pages that stay unwritten take no memory.
  const first = new Int32Array(Math.min(MOST_MEMBERS, neighbours.length) / 2 + 1);
  const members = new Int32Array(Math.min(MOST_MEMBERS, (neighbours.length / 2) * size));
  /** Each vertex's cliques of more than two, which may hold edges that it has yet to look at. */
  const cliquesAt = new Map<number, number[]>();
  /** The root that a vertex is a lesser neighbour of, and the one with which it shares a clique already. */
  const [besideRoot, withRoot] = [0, 1].map(() => new Int32Array(size).fill(NONE));
  const besideMember = new Int32Array(size).fill(NONE);
  const degreeOf = (vertex: number) => start[vertex + 1] - start[vertex];
  let count = 0;
  let arcsRead = 0;

  function grow(root: number, partner: number): number[] {
    const clique = [root, partner];
    let candidates: number[] = [];
    for (let arc = start[partner]; arc < start[partner + 1]; arc++)
      if (besideRoot[neighbours[arc]] === root) candidates.push(neighbours[arc]);
    arcsRead += degreeOf(partner);
    while (candidates.length > 0) {
      const member = candidates.find((candidate) => withRoot[candidate] !== root) ?? candidates[0];
      for (let arc = start[member]; arc < start[member + 1]; arc++) besideMember[neighbours[arc]] = member;
      arcsRead += degreeOf(member) + 2 * candidates.length;
      candidates = candidates.filter((candidate) => besideMember[candidate] === member);
      clique.push(member);
    }
    return clique;
  }

  function keep(clique: number[]): void {
    for (const [place, member] of clique.entries()) {
      members[first[count] + place] = member;
      withRoot[member] = clique[0];
      if (clique.length > 2 && member > clique[0]) cliquesAt.get(member)?.push(count) ?? cliquesAt.set(member, [count]);
    }
    first[count + 1] = first[count] + clique.length;
    count++;
    arcsRead += 10 * clique.length;
  }

  const found = () => ({ first: first.subarray(0, count + 1), members });
  for (let root = 0; root < size; root++) {
    for (const clique of cliquesAt.get(root) ?? []) {
      for (let place = first[clique]; place < first[clique + 1]; place++) withRoot[members[place]] = root;
      arcsRead += first[clique + 1] - first[clique];
    }
    cliquesAt.delete(root);
    for (let arc = start[root]; arc < start[root + 1]; arc++) {
      const other = neighbours[arc];
      if ((degreeOf(other) - degreeOf(root) || root - other) < 0) besideRoot[other] = root;
    }
    for (let arc = start[root]; arc < start[root + 1]; arc++) {
      const other = neighbours[arc];
      if (besideRoot[other] === root && withRoot[other] !== root) {
        const clique = grow(root, other);
        if (first[count] + clique.length > members.length) return found();
        keep(clique);
      }
      if (++arcsRead < ARCS_PER_STEP) continue;
      budget.spend(TICKS_PER_ARC * arcsRead);
      arcsRead = 0;
      yield;
    }
  }
  return found();
}
