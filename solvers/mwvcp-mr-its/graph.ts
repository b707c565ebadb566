/** A simple graph. The neighbours of a vertex are at `start[vertex]` up to but not including `start[vertex + 1]`. */
export interface Graph {
  size: number;
  weight: Float64Array;
  start: Int32Array;
  neighbours: Int32Array;
}

/** Each vertex's state. Those outside a cover are an independent set. */
export type Cover = Uint8Array;

/** In place of a vertex. */
export const NONE = -1;

export const OUTSIDE = 0;
export const INSIDE = 1;
/** Only in what a reduction has decided so far. */
export const UNDECIDED = 2;

/** A pass over a large graph pauses this often, so that limits and signals are served. */
export function isPauseAt(vertex: number): boolean {
  return (vertex & 0x3fff) === 0x3fff;
}

/** Leaves out self-loops and repeats. */
export function graphOfEdges(weight: Float64Array, ends: Int32Array): Graph {
  const size = weight.length;
  const start = new Int32Array(size + 1);
  for (let index = 0; index < ends.length; index++) start[ends[index]]++;
  for (let vertex = 1; vertex <= size; vertex++) start[vertex] += start[vertex - 1];
  const neighbours = new Int32Array(ends.length);
  for (let index = ends.length - 1; index >= 0; index--) neighbours[--start[ends[index]]] = ends[index ^ 1];

  const listedFor = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let vertex = 0, arc = 0; vertex < size; vertex++) {
    start[vertex] = kept;
    listedFor[vertex] = vertex;
    for (; arc < start[vertex + 1]; arc++) {
      if (listedFor[neighbours[arc]] === vertex) continue;
      listedFor[neighbours[arc]] = vertex;
      neighbours[kept++] = neighbours[arc];
    }
  }
  start[size] = kept;
  return { size, weight, start, neighbours: neighbours.subarray(0, kept) };
}

export function neighboursOf({ start, neighbours }: Graph, vertex: number): Int32Array {
  return neighbours.subarray(start[vertex], start[vertex + 1]);
}

export function complementOf(graph: Graph): Graph {
  const { size, weight } = graph;
  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(size * (size - 1) - graph.neighbours.length);
  const joinedTo = new Int32Array(size).fill(-1);
  for (let vertex = 0, arc = 0; vertex < size; vertex++) {
    for (const neighbour of neighboursOf(graph, vertex)) joinedTo[neighbour] = vertex;
    for (let other = 0; other < size; other++) {
      if (other !== vertex && joinedTo[other] !== vertex) neighbours[arc++] = other;
    }
    start[vertex + 1] = arc;
  }
  return { size, weight, start, neighbours };
}

/** The graph among some vertices, numbered in their order. `placeOf` is scratch space, all zeros before and after. */
export function subgraph(graph: Graph, vertices: ArrayLike<number>, placeOf = new Int32Array(graph.size)): Graph {
  const size = vertices.length;
  const weight = new Float64Array(size);
  let mostArcs = 0;
  for (let place = 0; place < size; place++) {
    const vertex = vertices[place];
    placeOf[vertex] = place + 1;
    weight[place] = graph.weight[vertex];
    mostArcs += graph.start[vertex + 1] - graph.start[vertex];
  }
  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(mostArcs);
  for (let place = 0, filled = 0; place < size; place++) {
    for (let arc = graph.start[vertices[place]]; arc < graph.start[vertices[place] + 1]; arc++) {
      if (placeOf[graph.neighbours[arc]] > 0) neighbours[filled++] = placeOf[graph.neighbours[arc]] - 1;
    }
    start[place + 1] = filled;
  }
  for (let place = 0; place < size; place++) placeOf[vertices[place]] = 0;
  return { size, weight, start, neighbours: neighbours.subarray(0, start[size]) };
}

/** Visits each connected part of the graph among the vertices marked in `waiting`, and clears their marks. An empty part is a pause. */
export function* componentsOf({ size, start, neighbours }: Graph, waiting: Uint8Array): Generator<Int32Array> {
  const queue = new Int32Array(size);
  for (let root = 0; root < size; root++) {
    if (!waiting[root]) continue;
    waiting[root] = 0;
    queue[0] = root;
    let count = 1;
    for (let taken = 0; taken < count; taken++) {
      if (isPauseAt(taken)) yield queue.subarray(0, 0);
      for (let arc = start[queue[taken]]; arc < start[queue[taken] + 1]; arc++) {
        if (!waiting[neighbours[arc]]) continue;
        waiting[neighbours[arc]] = 0;
        queue[count++] = neighbours[arc];
      }
    }
    yield queue.subarray(0, count);
  }
}
