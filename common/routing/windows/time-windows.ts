import { DEPOT, type Routes, type RoutingInstance, type Sequencing } from "../instance.ts";
import type { Distance, Metric } from "../metric.ts";
import { extendVisit, mismatchOf, type Visit } from "./visit.ts";

export interface TimedInstance extends RoutingInstance {
  /** Its times are in units of distance, so that one penalty suits every instance. */
  sequencing: TimeWindows;
}

/** Service starts between a node's ready and due times. For the depot those bound the whole route. */
export class TimeWindows implements Sequencing {
  constructor(
    readonly travel: Distance,
    readonly ready: Float64Array,
    readonly due: Float64Array,
    readonly service: Float64Array,
    /** Travel times are not the distances. */
    readonly hasOwnTimes = false,
  ) {}

  /** When a vehicle can leave the node, if it arrives in time. */
  departure(node: number, arrival: number): number {
    return Math.max(arrival, this.ready[node]) + this.service[node];
  }

  /** The latest arrival at `from` after which `to` is still reached by `deadline`. */
  latestArrival(from: number, to: number, deadline: number): number {
    return Math.min(this.due[from], deadline - this.travel(from, to) - this.service[from]);
  }

  /** The first node that the route reaches too late, which may be the depot at its end. */
  firstLate(route: readonly number[]): { node: number; arrival: number } | undefined {
    let arrival = 0;
    for (let place = 0, from = DEPOT; place <= route.length; place++) {
      const node = place < route.length ? route[place] : DEPOT;
      arrival = this.departure(from, arrival) + this.travel(from, node);
      if (arrival > this.due[node]) return { node, arrival };
      from = node;
    }
    return undefined;
  }

  admits(route: readonly number[]): boolean {
    return this.firstLate(route) === undefined;
  }

  mismatch(from: number, to: number, arc: number): number {
    const { ready, due, service } = this;
    const time = this.hasOwnTimes ? this.travel(from, to) : arc;
    return mismatchOf(ready[from], due[from], service[from] + time, ready[to], due[to]);
  }

  ofPaths(paths: Routes, { distance }: Metric): TimeWindows {
    const visits = paths.map((path) => this.visitOf(path));
    const column = (field: keyof Visit) => Float64Array.from(visits, (visit) => visit[field]);
    const between: Distance = (from, to) =>
      from === to ? 0 : this.travel(paths[from][paths[from].length - 1], paths[to][0]);
    const { hasOwnTimes } = this;
    return new TimeWindows(
      hasOwnTimes ? between : distance,
      column("ready"),
      column("due"),
      column("service"),
      hasOwnTimes,
    );
  }

  private visitOf(path: number[]): Visit {
    const { ready, due, service } = this;
    const visit = { ready: ready[path[0]], due: due[path[0]], service: service[path[0]] };
    for (let place = 1; place < path.length; place++) {
      const node = path[place];
      extendVisit(visit, this.travel(path[place - 1], node), ready[node], due[node], service[node]);
    }
    return visit;
  }
}
