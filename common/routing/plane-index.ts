import Flatbush from "flatbush";
import { Random } from "../search/random.ts";

export interface Plane {
  x: Float64Array;
  y: Float64Array;
}

/** Parts the points that share a place, among which a nearest-neighbour query would otherwise take linear time. */
const NUDGE = 1e-5;
const GOLDEN_RATIO = 1.618033988749895;

/** A spatial index over the points of a plane. */
export class PlaneIndex {
  private readonly tree: Flatbush;
  private readonly plane: Plane;
  /** The points in the order of their entry. Flatbush's quicksort takes quadratic time on a depot followed by a curve. */
  private readonly entered: Int32Array;

  constructor({ x, y }: Plane) {
    // Spread evenly over a tiny square, and the same in every run.
    const nudged = (step: number) => (value: number, point: number) => value + NUDGE * ((point * step) % 1);
    this.plane = { x: x.map(nudged(GOLDEN_RATIO)), y: y.map(nudged(Math.SQRT2)) };
    this.tree = new Flatbush(x.length);
    this.entered = new Int32Array(x.length).map((_, point) => point);
    new Random(1).shuffle(this.entered);
    for (const point of this.entered) this.tree.add(this.plane.x[point], this.plane.y[point]);
    this.tree.finish();
  }

  /** All points along a Hilbert curve, so that points close in the list are close in the plane. */
  curveOrder(): number[] {
    const { minX, minY, maxX, maxY } = this.tree;
    return this.tree.search(minX, minY, maxX, maxY).map((entry) => this.entered[entry]);
  }

  /** The `count` points nearest to `point`, itself included. */
  nearest(point: number, count: number): number[] {
    return this.tree.neighbors(this.plane.x[point], this.plane.y[point], count).map((entry) => this.entered[entry]);
  }
}
