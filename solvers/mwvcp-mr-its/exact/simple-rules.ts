// Each rule keeps at least one optimal cover, and tells whether it changed the graph.
import { NO_CENTRE } from "./fold-log.ts";
import type { ReductionState } from "./reduction-state.ts";

/** A rule gives up on a vertex whose neighbours have more arcs than this between them. */
export const MOST_SCANNED = 8000;

function totalOf(values: ArrayLike<number>, vertices: number[]): number {
  let total = 0;
  for (const vertex of vertices) total += values[vertex];
  return total;
}

/** A vertex that weighs as much as all its neighbours stays out of the cover. One that weighs nothing goes in. */
export function removeNeighbourhood(state: ReductionState, vertex: number, neighbours: number[]): boolean {
  const { weight } = state.graph;
  if (weight[vertex] >= totalOf(weight, neighbours)) {
    state.savedWeight += weight[vertex];
    state.log.record(vertex, [], []);
    for (const neighbour of neighbours) state.remove(neighbour);
  } else if (weight[vertex] > 0) return false;
  state.remove(vertex);
  return true;
}

/** A neighbour goes into the cover if the vertex could always take its place outside, even at the expense of all others. */
export function removeDominated(state: ReductionState, vertex: number, neighbours: number[]): boolean {
  const { graph } = state;
  const { weight, degree, start, arcs } = graph;
  if (totalOf(degree, neighbours) > MOST_SCANNED) return false;
  state.mark(neighbours);
  const around = totalOf(weight, neighbours);
  for (const neighbour of neighbours) {
    if (weight[neighbour] > weight[vertex]) continue;
    let unshared = around;
    for (let arc = start[neighbour], end = graph.tidy(neighbour); arc < end; arc++) {
      if (state.placeOf(arcs[arc]) >= 0) unshared -= weight[arcs[arc]];
    }
    if (unshared > weight[vertex]) continue;
    state.remove(neighbour);
    return true;
  }
  return false;
}

/** Two vertices with the same neighbours are best on the same side, and so become one. */
export function mergeTwin(state: ReductionState, vertex: number, neighbours: number[]): boolean {
  const { graph } = state;
  const { weight, degree } = graph;
  const loneliest = neighbours.reduce((least, other) => (degree[other] < degree[least] ? other : least));
  if (degree[loneliest] * degree[vertex] > MOST_SCANNED) return false;
  state.mark(neighbours);
  const twin = graph.neighboursOf(loneliest).find((other) => {
    if (other === vertex || degree[other] !== degree[vertex]) return false;
    return graph.neighboursOf(other).every((neighbour) => state.placeOf(neighbour) >= 0);
  });
  if (twin === undefined) return false;
  weight[twin] += weight[vertex];
  state.log.record(NO_CENTRE, [vertex], [{ vertex: twin, members: 1 }]);
  state.remove(vertex);
  state.alert(twin);
  return true;
}
