import type { GraphFile } from "./graph-file.ts";

/** How a graph's vertices, which count from 0, are known in its files. */
export class VertexIds {
  readonly size: number;
  readonly names: string[] | undefined;
  private readonly firstId: number;
  private readonly ids: Float64Array | undefined;

  constructor({ firstId, ids, names, weights }: GraphFile) {
    this.size = weights.length;
    this.names = names;
    this.firstId = firstId;
    this.ids = ids;
  }

  idOf(vertex: number): number {
    return this.ids ? this.ids[vertex] : this.firstId + vertex;
  }

  vertexOf(id: number): number | undefined {
    const { ids } = this;
    let vertex = ids ? 0 : id - this.firstId;
    for (let end = ids ? ids.length : 0; ids && vertex < end; ) {
      const middle = (vertex + end) >> 1;
      if (ids[middle] < id) vertex = middle + 1;
      else end = middle;
    }
    return vertex >= 0 && vertex < this.size && this.idOf(vertex) === id ? vertex : undefined;
  }

  /** Its name as a word of a list, or its id. */
  labelOf(vertex: number): string {
    return this.names ? nameAsWord(this.names[vertex]) : String(this.idOf(vertex));
  }

  /** For messages. */
  get range(): string {
    return this.ids || this.names ? "the graph's" : `${this.firstId} to ${this.firstId + this.size - 1}`;
  }

  /** Whether a solution's header may state this many vertices. Stored ones count the gaps between ids too. */
  suitsCount(count: number): boolean {
    return (
      count === this.size || (this.ids !== undefined && count === this.idOf(this.size - 1) + Number(this.firstId === 0))
    );
  }
}

export function nameAsWord(name: string): string {
  return /^[^\s,"]+$/.test(name) ? name : JSON.stringify(name);
}
