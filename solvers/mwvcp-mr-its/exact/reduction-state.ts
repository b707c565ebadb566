import type { Graph } from "../graph.ts";
import { FoldLog } from "./fold-log.ts";
import { ShrinkingGraph } from "./shrinking-graph.ts";

/** A change at a vertex with more neighbours than this rarely matters to them, and telling them all would be quadratic. */
const MOST_ALERTED = 300;

/** A graph under reduction: what the rules change, and which vertices each stage of rules has yet to look at. */
export class ReductionState {
  readonly graph: ShrinkingGraph;
  readonly log = new FoldLog();
  /** The weight that the folds have put outside the cover. */
  savedWeight = 0;
  private readonly waiting: number[][];
  private readonly stagesWaiting: number[];
  /** Hubs wait here until nothing else does, since reading their lists after each change would be quadratic. */
  private readonly waitingHubs = new Set<number>();
  private marks: Int32Array;
  private firstMark = 1;
  private markCount = 0;

  constructor(graph: Graph, stages: number) {
    this.graph = new ShrinkingGraph(graph);
    const vertices = new Array<number>(graph.size).fill(0).map((_, index) => graph.size - 1 - index);
    this.waiting = Array.from({ length: stages }, () => vertices.slice());
    this.stagesWaiting = vertices.fill(2 ** stages - 1);
    this.marks = new Int32Array(graph.size);
  }

  /** The earliest stage with a vertex to look at, or -1. */
  nextStage(): number {
    const stage = this.waiting.findIndex((vertices) => vertices.length > 0);
    if (stage >= 0 || this.waitingHubs.size === 0) return stage;
    for (const hub of this.waitingHubs) this.enqueue(hub);
    this.waitingHubs.clear();
    return 0;
  }

  take(stage: number): number {
    const vertex = this.waiting[stage].pop() as number;
    this.stagesWaiting[vertex] &= ~(1 << stage);
    return vertex;
  }

  alert(vertex: number): void {
    if (this.graph.degree[vertex] > MOST_ALERTED) this.waitingHubs.add(vertex);
    else this.enqueue(vertex);
  }

  private enqueue(vertex: number): void {
    const { waiting, stagesWaiting } = this;
    for (let stage = 0; stage < waiting.length; stage++) {
      if (!(stagesWaiting[vertex] & (1 << stage))) waiting[stage].push(vertex);
    }
    stagesWaiting[vertex] = 2 ** waiting.length - 1;
  }

  alertAround(vertex: number): void {
    const { graph } = this;
    this.alert(vertex);
    if (graph.degree[vertex] > MOST_ALERTED) return;
    for (let arc = graph.start[vertex], end = graph.tidy(vertex); arc < end; arc++) this.alert(graph.arcs[arc]);
  }

  /** The vertex is in the cover, unless the log says otherwise. */
  remove(vertex: number): void {
    const { graph } = this;
    graph.remove(vertex);
    for (let arc = graph.start[vertex], end = graph.tidy(vertex); arc < end; arc++) this.alert(graph.arcs[arc]);
  }

  /** Marks these vertices, and no others, for `placeOf`. */
  mark(vertices: number[]): void {
    this.firstMark += this.markCount;
    this.markCount = vertices.length;
    if (this.marks.length < this.graph.size || this.firstMark > 2 ** 30) {
      this.marks = new Int32Array(this.graph.weight.length);
      this.firstMark = 1;
    }
    for (let place = 0; place < vertices.length; place++) this.marks[vertices[place]] = this.firstMark + place;
  }

  /** A vertex's place among the marked ones; negative for any other. */
  placeOf(vertex: number): number {
    return this.marks[vertex] - this.firstMark;
  }
}
