import type { Steps } from "../../../common/search/steps.ts";
import { type Graph, isPauseAt } from "../graph.ts";

function lengthened<Values extends Int32Array | Float64Array | Uint8Array>(values: Values, least: number): Values {
  const longer = new (values.constructor as new (length: number) => Values)(Math.ceil(1.3 * least) + 16);
  longer.set(values);
  return longer;
}

/** A graph that loses and gains vertices. A removed vertex stays on its neighbours' lists until they are next read. */
export class ShrinkingGraph {
  /** The vertices that it has ever had. */
  size: number;
  weight: Float64Array;
  degree: Int32Array;
  isRemoved: Uint8Array;
  /** After `tidy(vertex)`, its neighbours are the `degree[vertex]` entries of `arcs` from `start[vertex]`. */
  start: Int32Array;
  arcs: Int32Array;
  /** The list entries read or written, as a measure of work. */
  effort = 0;
  private end: Int32Array;
  private roomEnd: Int32Array;
  private arcCount: number;

  constructor({ size, weight, start, neighbours }: Graph) {
    this.size = size;
    this.weight = weight.slice();
    this.start = start.slice(0, size);
    this.end = start.slice(1);
    this.roomEnd = start.slice(1);
    this.degree = this.end.map((end, vertex) => end - start[vertex]);
    this.isRemoved = new Uint8Array(size);
    this.arcs = neighbours.slice();
    this.arcCount = neighbours.length;
  }

  /** Drops the removed vertices from a list, and returns its end. */
  tidy(vertex: number): number {
    const { start, end, arcs, isRemoved } = this;
    this.effort += end[vertex] - start[vertex];
    if (end[vertex] - start[vertex] === this.degree[vertex]) return end[vertex];
    let kept = start[vertex];
    for (let arc = kept; arc < end[vertex]; arc++) {
      if (!isRemoved[arcs[arc]]) arcs[kept++] = arcs[arc];
    }
    end[vertex] = kept;
    return kept;
  }

  neighboursOf(vertex: number): number[] {
    const neighbours: number[] = [];
    for (let arc = this.start[vertex], end = this.tidy(vertex); arc < end; arc++) neighbours.push(this.arcs[arc]);
    return neighbours;
  }

  remove(vertex: number): void {
    this.isRemoved[vertex] = 1;
    for (let arc = this.start[vertex], end = this.tidy(vertex); arc < end; arc++) this.degree[this.arcs[arc]]--;
  }

  addVertex(weight: number): number {
    if (this.size === this.weight.length) {
      this.weight = lengthened(this.weight, this.size);
      this.isRemoved = lengthened(this.isRemoved, this.size);
      for (const field of ["degree", "start", "end", "roomEnd"] as const)
        this[field] = lengthened(this[field], this.size);
    }
    this.weight[this.size] = weight;
    return this.size++;
  }

  /** The two must not be joined already. */
  join(vertex: number, other: number): void {
    this.append(vertex, other);
    this.append(other, vertex);
  }

  /** The vertices that are left, and the graph among them. */
  *remainder(): Steps<{ vertices: number[]; graph: Graph }> {
    const vertices: number[] = [];
    const placeOf = new Int32Array(this.size);
    for (let vertex = 0; vertex < this.size; vertex++) {
      if (!this.isRemoved[vertex]) placeOf[vertex] = vertices.push(vertex) - 1;
    }
    const size = vertices.length;
    const weight = new Float64Array(size);
    const start = new Int32Array(size + 1);
    const neighbours = new Int32Array(vertices.reduce((arcs, vertex) => arcs + this.degree[vertex], 0));
    for (let place = 0, filled = 0; place < size; place++) {
      if (isPauseAt(place)) yield;
      const vertex = vertices[place];
      weight[place] = this.weight[vertex];
      for (let arc = this.start[vertex], end = this.tidy(vertex); arc < end; arc++)
        neighbours[filled++] = placeOf[this.arcs[arc]];
      start[place + 1] = filled;
    }
    return { vertices, graph: { size, weight, start, neighbours } };
  }

  private append(vertex: number, neighbour: number): void {
    if (this.end[vertex] === this.roomEnd[vertex]) this.relocate(vertex);
    this.arcs[this.end[vertex]++] = neighbour;
    this.degree[vertex]++;
    this.effort++;
  }

  /** Moves a full list to the end of `arcs`, with room to grow, unless tidying makes that room. */
  private relocate(vertex: number): void {
    const degree = this.degree[vertex];
    if (this.tidy(vertex) + degree / 4 < this.roomEnd[vertex]) return;
    const room = 2 * degree + 4;
    if (this.arcCount + room > this.arcs.length) this.arcs = lengthened(this.arcs, this.arcCount + room);
    this.arcs.copyWithin(this.arcCount, this.start[vertex], this.end[vertex]);
    this.start[vertex] = this.arcCount;
    this.end[vertex] = this.arcCount + degree;
    this.arcCount += room;
    this.roomEnd[vertex] = this.arcCount;
  }
}
