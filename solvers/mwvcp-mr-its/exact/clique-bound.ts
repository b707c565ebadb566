import type { Steps } from "../../../common/search/steps.ts";
import { type Graph, isPauseAt } from "../graph.ts";

/** No cover weighs less: in each clique of a greedy partition, it has all the vertices but one. */
export function* cliqueBound({ size, weight, start, neighbours }: Graph): Steps<number> {
  const isPlaced = new Uint8Array(size);
  /** How many members of the growing clique each vertex is joined to, counted up from `base`. */
  const joins = new Float64Array(size);
  let base = 0;
  let bound = 0;
  for (let first = 0; first < size; first++) {
    if (isPauseAt(first)) yield;
    let members = 0;
    let heaviest = 0;
    const take = (vertex: number) => {
      if (isPlaced[vertex] || Math.max(base, joins[vertex]) < base + members) return;
      isPlaced[vertex] = 1;
      members++;
      bound += Math.min(heaviest, weight[vertex]);
      heaviest = Math.max(heaviest, weight[vertex]);
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++)
        joins[neighbours[arc]] = Math.max(base, joins[neighbours[arc]]) + 1;
    };
    take(first);
    for (let arc = start[first]; members > 0 && arc < start[first + 1]; arc++) take(neighbours[arc]);
    base += members;
  }
  return bound;
}
