// Time warp (Nagata, Bräysy and Dullaert, 2010): a late vehicle goes back in time to the window's end, at a penalty. So
// lateness is not passed on, and with two times kept for each customer, that of any new arc is known at once.

import type { LinkedRoutes } from "../engine/linked-routes.ts";
import { positivePart } from "../engine/rules.ts";
import { DEPOT } from "../instance.ts";
import type { Plan } from "../plan.ts";
import type { TimeWindows } from "./time-windows.ts";

export type Timetable = ReturnType<typeof createTimetable>;

/** The times of the engine's routes, and versions of the routes' operations that keep them true. */
export function createTimetable(routes: LinkedRoutes) {
  const { next, previous, first, last, arcIn, arcOut, routeOf, changedRoutes, tally, slots } = routes;
  const { removeString, insert, insertString, commit, rollBack, reset } = routes;
  const { current, toDepot, mostNodes: size } = routes.loaded;
  // From `mirrored` on, these three hold the same visits for a clock that runs backward, and so meets the end of a service first.
  const mirrored = size;
  const ready = new Float64Array(2 * size);
  const due = new Float64Array(2 * size);
  const service = new Float64Array(2 * size);
  // As in the routes, the second half of each of these holds the committed values.
  const departure = new Float64Array(2 * size);
  /** The latest arrival that adds no warp to the rest of the route. */
  const deadline = new Float64Array(2 * size);
  const warp = new Float64Array(2 * slots);
  const retimed = new Int32Array(size);
  const isRetimed = new Uint8Array(size);
  const log = { count: 0 };
  const { hasOwnTimes } = current.instance.sequencing as TimeWindows;
  const travelTimes = new Float64Array(hasOwnTimes ? size * size : 0);

  /** The time for an arc of this length. */
  function travel(from: number, to: number, arc: number): number {
    return hasOwnTimes ? travelTimes[(Math.imul(from, current.size) + to) | 0] : arc;
  }

  function note(customer: number): void {
    if (isRetimed[customer]) return;
    isRetimed[customer] = 1;
    retimed[log.count++] = customer;
  }

  function departureAfter(customer: number, arrival: number): number {
    return Math.min(Math.max(arrival, ready[customer]), due[customer]) + service[customer];
  }

  /** Goes on from `before`, past `fresh` customers at least, until a departure stays as it was. Returns the warp met. */
  function passForward(route: number, before: number, fresh: number): number {
    let met = 0;
    let time = departure[before];
    let left = fresh;
    for (let customer = before === DEPOT ? first[route] : next[before]; customer !== DEPOT; customer = next[customer]) {
      const arrival = time + travel(previous[customer], customer, arcIn[customer]);
      met += positivePart(arrival - due[customer]);
      time = departureAfter(customer, arrival);
      if (left-- <= 0 && time === departure[customer]) return met;
      note(customer);
      departure[customer] = time;
    }
    return first[route] === DEPOT
      ? 0
      : met + positivePart(time + travel(last[route], DEPOT, toDepot[last[route]]) - due[DEPOT]);
  }

  function passBackward(route: number, after: number, fresh: number): void {
    let time = deadline[after];
    let left = fresh;
    for (let customer = after === DEPOT ? last[route] : previous[after]; customer !== DEPOT; ) {
      time -= travel(customer, next[customer], arcOut[customer]);
      time = Math.max(Math.min(time - service[customer], due[customer]), ready[customer]);
      if (left-- <= 0 && time === deadline[customer]) return;
      note(customer);
      deadline[customer] = time;
      customer = previous[customer];
    }
  }

  /** Call once `fresh` new customers lie between `before` and `after`. Warp is summed anew, so that no error builds up. */
  function retime(route: number, before: number, after: number, fresh: number): void {
    warp[route] = warp[route] > 0 ? passForward(route, DEPOT, size) : passForward(route, before, fresh);
    passBackward(route, after, fresh);
  }

  function following(route: number, before: number): number {
    return before === DEPOT ? first[route] : next[before];
  }

  function copyTimes(sourceHalf: number, targetHalf: number): void {
    for (let index = log.count - 1; index >= 0; index--) {
      const customer = retimed[index];
      departure[customer + targetHalf * size] = departure[customer + sourceHalf * size];
      deadline[customer + targetHalf * size] = deadline[customer + sourceHalf * size];
      isRetimed[customer] = 0;
    }
    log.count = 0;
    for (let index = tally.changedRoutes - 1; index >= 0; index--)
      warp[changedRoutes[index] + targetHalf * slots] = warp[changedRoutes[index] + sourceHalf * slots];
  }

  function retimeAll(): void {
    const windows = current.instance.sequencing as TimeWindows;
    for (let from = 0; hasOwnTimes && from < current.size; from++) {
      for (let to = 0; to < current.size; to++) travelTimes[from * current.size + to] = windows.travel(from, to);
    }
    ready.set(windows.ready);
    due.set(windows.due);
    service.set(windows.service);
    for (let node = 0; node < current.size; node++) {
      ready[mirrored + node] = -due[node] - service[node];
      due[mirrored + node] = -ready[node] - service[node];
      service[mirrored + node] = service[node];
    }
    departure[DEPOT] = windows.departure(DEPOT, 0);
    deadline[DEPOT] = due[DEPOT];
    warp.fill(0);
    for (let route = 0; route < tally.routesInUse; route++) {
      retime(route, DEPOT, DEPOT, size);
      warp[route + slots] = warp[route];
    }
    copyTimes(0, 1);
  }

  const changes = {
    removeString(start: number, most: number, removedCount: number): number {
      const [route, before] = [routeOf[start], previous[start]];
      const total = removeString(start, most, removedCount);
      retime(route, before, following(route, before), 0);
      return total;
    },
    insert(customer: number, route: number, before: number): void {
      insert(customer, route, before);
      retime(route, before, next[customer], 1);
    },
    insertString(start: number, end: number, isReversed: boolean, route: number, before: number): void {
      const after = following(route, before);
      insertString(start, end, isReversed, route, before);
      retime(route, before, after, end - start);
    },
    commit(): void {
      copyTimes(0, 1);
      commit();
    },
    rollBack(): void {
      copyTimes(1, 0);
      rollBack();
    },
    reset(start: Plan): number[] {
      const unrouted = reset(start);
      retimeAll();
      return unrouted;
    },
  };

  return { ready, due, mirrored, departure, deadline, warp, travel, departureAfter, following, changes };
}
