import type { Scanner } from "../text/scanner.ts";

/** A graph as its file states it, repeated edges and self-loops included. Vertex `k` has the id `firstId + k`, unless `ids` says otherwise. */
export interface GraphFile {
  firstId: number;
  /** Ascending; only where they have gaps. */
  ids?: Float64Array;
  /** Where the file names its vertices. Their ids then count from 1, in the order of first mention. */
  names?: string[];
  weights: Float64Array;
  /** The two ends of each edge, side by side. */
  ends: Int32Array;
}

export const MOST_VERTICES = 10_000_000;
export const MOST_EDGES = 30_000_000;
/** Up to here, sums of integer weights are exact. */
export const LARGEST_TOTAL_WEIGHT = Number.MAX_SAFE_INTEGER;

export function readVertexCount(scanner: Scanner): number {
  return scanner.integer("the number of vertices", 0, MOST_VERTICES);
}

export function readEdgeCount(scanner: Scanner): number {
  return scanner.integer("the number of edges", 0, MOST_EDGES);
}

/** Collects a graph from a scanner, which reports what is wrong. */
export class GraphBuilder {
  edgeCount = 0;
  private readonly weights: Float64Array;
  private ends = new Int32Array(1024);
  private totalWeight = 0;

  constructor(
    private readonly scanner: Scanner,
    readonly size: number,
  ) {
    this.weights = new Float64Array(size).fill(1);
  }

  readVertex(): number {
    return this.scanner.integer("a vertex", 1, this.size) - 1;
  }

  readWeight(vertex: number): void {
    const weight = this.scanner.number("a weight");
    if (weight < 0) this.scanner.fail(`vertex ${vertex + 1} has the weight ${weight}, below the limit of 0`);
    this.totalWeight += weight;
    if (this.totalWeight > LARGEST_TOTAL_WEIGHT)
      this.scanner.fail(`with ${weight}, the weights add up to more than the limit of 2^53`);
    this.weights[vertex] = weight;
  }

  /** All the weights, on as many lines as they take. */
  readWeights(): void {
    for (let vertex = 0; vertex < this.size; vertex++) {
      this.scanner.findWord();
      this.readWeight(vertex);
    }
    this.scanner.endLine(`the ${this.size} weights`);
  }

  readEdge(): void {
    this.addEdge(this.readVertex(), this.readVertex());
  }

  addEdge(from: number, to: number): void {
    const filled = 2 * this.edgeCount++;
    // Some formats list each edge from both of its ends.
    if (this.edgeCount > 2 * MOST_EDGES) this.scanner.fail(`there are more edges than the limit of ${MOST_EDGES}`);
    if (filled === this.ends.length) {
      const longer = new Int32Array(2 * filled);
      longer.set(this.ends);
      this.ends = longer;
    }
    this.ends[filled] = from;
    this.ends[filled + 1] = to;
  }

  /** A header may count the listed edges, or only the distinct ones. */
  expectEdges(stated: number, listed = this.edgeCount): GraphFile {
    if (listed < stated) this.scanner.fail(`the file ends after ${listed} of its ${stated} edges`);
    if (listed > stated && this.countDistinctEdges() !== stated) {
      this.scanner.fail(`the file lists ${listed} edges, but its header states ${stated}`);
    }
    return this.finish();
  }

  finish(): GraphFile {
    return { firstId: 1, weights: this.weights, ends: this.ends.subarray(0, 2 * this.edgeCount) };
  }

  private countDistinctEdges(): number {
    const { ends, size } = this;
    const keys = Float64Array.from({ length: this.edgeCount }, (_, edge) => {
      return Math.min(ends[2 * edge], ends[2 * edge + 1]) * size + Math.max(ends[2 * edge], ends[2 * edge + 1]);
    }).sort();
    return keys.reduce((count, key, index) => count + Number(key !== keys[index - 1]), 0);
  }
}
