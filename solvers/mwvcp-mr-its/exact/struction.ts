// The extended weighted struction (Gellner and others, 2021). Its special cases are the folds of vertices of degree 1
// and 2, and of simplicial ones.
import type { ProxyVertex } from "./fold-log.ts";
import type { ReductionState } from "./reduction-state.ts";
import { MOST_SCANNED } from "./simple-rules.ts";

export interface StructionLimits {
  /** At most 30, as sets of neighbours are bit masks. */
  degree: number;
  /** How many vertices the graph may gain; -1 if it must lose one. */
  addedVertices: number;
  /** How many arcs the new vertices may have, for each arc that the removed ones had. */
  arcGrowth: number;
}

interface Rival {
  members: number;
  weight: number;
}

/** A neighbourhood has exponentially many independent sets. */
const MOST_SETS_TRIED = 400;

/** For each neighbour, the others that it is joined to. The longest list need not be read, since the others give its bits. */
function masksAmong(state: ReductionState, neighbours: number[]): number[] | undefined {
  const { graph } = state;
  const { degree, start, arcs } = graph;
  const busiest = neighbours.reduce((most, other) => (degree[other] > degree[most] ? other : most));
  if (neighbours.reduce((sum, other) => sum + degree[other], -degree[busiest]) > MOST_SCANNED) return undefined;
  state.mark(neighbours);
  const masks = neighbours.map(() => 0);
  for (let place = 0; place < neighbours.length; place++) {
    if (neighbours[place] === busiest) continue;
    for (let arc = start[neighbours[place]], end = graph.tidy(neighbours[place]); arc < end; arc++) {
      const otherPlace = state.placeOf(arcs[arc]);
      if (otherPlace < 0) continue;
      masks[place] |= 1 << otherPlace;
      masks[otherPlace] |= 1 << place;
    }
  }
  return masks;
}

/** The independent sets of neighbours that outweigh the centre, unless there are more than `most`. */
function findRivals(weights: number[], masks: number[], centreWeight: number, most: number): Rival[] | undefined {
  const rivals: Rival[] = [];
  let tried = 0;
  function extend(members: number, weight: number, addable: number): boolean {
    if (weight > centreWeight && rivals.push({ members, weight }) > most) return false;
    for (let rest = addable; rest !== 0; rest &= rest - 1) {
      const place = 31 - Math.clz32(rest & -rest);
      if (++tried > MOST_SETS_TRIED) return false;
      if (!extend(members | (1 << place), weight + weights[place], rest & (rest - 1) & ~masks[place])) return false;
    }
    return true;
  }
  return extend(0, 0, 2 ** weights.length - 1) ? rivals : undefined;
}

function membersOf({ members }: Rival, neighbours: number[]): number[] {
  return neighbours.filter((_, place) => members & (1 << place));
}

function isSingle({ members }: { members: number }): boolean {
  return (members & (members - 1)) === 0;
}

/** Gives each rival a proxy with its outer neighbours. A single neighbour is its own proxy, which spares copying its list. */
function createProxies(state: ReductionState, centre: number, neighbours: number[], rivals: Rival[]): ProxyVertex[] {
  const { graph } = state;
  return rivals.map((rival) => {
    const members = membersOf(rival, neighbours);
    const surplus = rival.weight - graph.weight[centre];
    if (isSingle(rival)) {
      graph.weight[members[0]] = surplus;
      return { vertex: members[0], members: rival.members };
    }
    const outer = new Set(members.flatMap((member) => graph.neighboursOf(member)));
    for (const inner of [centre, ...neighbours]) outer.delete(inner);
    const vertex = graph.addVertex(surplus);
    for (const other of outer) graph.join(vertex, other);
    return { vertex, members: rival.members };
  });
}

/** Either the centre is outside the cover, or one heavier set of its neighbours is. So a clique of those sets replaces them all. */
export function applyStruction(
  state: ReductionState,
  centre: number,
  neighbours: number[],
  limits: StructionLimits,
): boolean {
  const { graph } = state;
  const masks = neighbours.length <= limits.degree && masksAmong(state, neighbours);
  if (!masks) return false;
  const weights = neighbours.map((neighbour) => graph.weight[neighbour]);
  const rivals = findRivals(weights, masks, graph.weight[centre], neighbours.length + 1 + limits.addedVertices);
  if (!rivals) return false;
  const arcsOf = (vertices: number[]) => vertices.reduce((sum, vertex) => sum + graph.degree[vertex], 0);
  const copiedArcs = arcsOf(rivals.flatMap((rival) => (isSingle(rival) ? [] : membersOf(rival, neighbours))));
  if (copiedArcs > Math.min(MOST_SCANNED, limits.arcGrowth * arcsOf(neighbours))) return false;

  const proxies = createProxies(state, centre, neighbours, rivals);
  for (const [index, proxy] of proxies.entries()) {
    for (const other of proxies.slice(0, index)) {
      const areJoined = isSingle(proxy) && isSingle(other) && masks[31 - Math.clz32(proxy.members)] & other.members;
      if (!areJoined) graph.join(proxy.vertex, other.vertex);
    }
  }
  state.savedWeight += graph.weight[centre];
  state.log.record(centre, neighbours, proxies);
  for (const gone of [centre, ...neighbours]) {
    if (!proxies.some(({ vertex }) => vertex === gone)) state.remove(gone);
  }
  for (const { vertex } of proxies) state.alertAround(vertex);
  return true;
}
