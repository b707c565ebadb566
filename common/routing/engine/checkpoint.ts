import { DEPOT } from "../instance.ts";
import type { LinkedRoutes } from "./linked-routes.ts";

/** A state of the routes that many commits can be undone to, at a cost in proportion to the routes that they changed. */
export function createCheckpoint(routes: LinkedRoutes) {
  const { next, first, count, typeOf, removed, changedRoutes, tally, slots, removeString, insertString, setType } =
    routes;
  const { reloadBefore, setReload, hasReloads } = routes;
  const kept = {
    reloadBefore: new Int32Array(routes.loaded.mostNodes),
    next: new Int32Array(routes.loaded.mostNodes),
    first: new Int32Array(slots),
    typeOf: new Int32Array(slots),
  };
  const touched = new Int32Array(slots);
  const isTouched = new Uint8Array(slots);
  const log = { count: 0 };

  /** Call before each commit. */
  function noteChanges(): void {
    for (let index = 0; index < tally.changedRoutes; index++) {
      const route = changedRoutes[index];
      if (isTouched[route]) continue;
      isTouched[route] = 1;
      touched[log.count++] = route;
    }
  }

  function keepRoute(route: number): void {
    kept.first[route] = first[route];
    kept.typeOf[route] = typeOf[route];
    for (let customer = first[route]; customer !== DEPOT; customer = next[customer]) {
      kept.next[customer] = next[customer];
      if (hasReloads) kept.reloadBefore[customer] = reloadBefore[customer];
    }
    isTouched[route] = 0;
  }

  /** Moves the checkpoint to the routes as they are. */
  function keep(): void {
    for (; log.count > 0; log.count--) keepRoute(touched[log.count - 1]);
  }

  /** The same, after the routes were reset. */
  function keepAll(): void {
    keep();
    kept.first.fill(DEPOT);
    for (let route = 0; route < tally.routesInUse; route++) keepRoute(route);
  }

  /** Puts the routes back as they were, without committing that. */
  function restore(): void {
    for (let index = 0; index < log.count; index++) {
      const route = touched[index];
      if (count[route] > 0) removeString(first[route], count[route], 0);
    }
    for (let index = 0; index < log.count; index++) {
      const route = touched[index];
      let size = 0;
      for (let customer = kept.first[route]; customer !== DEPOT; customer = kept.next[customer])
        removed[size++] = customer;
      setType(route, kept.typeOf[route]);
      if (size > 0) insertString(0, size, false, route, DEPOT);
      for (let at = 0; hasReloads && at < size; at++) setReload(removed[at], kept.reloadBefore[removed[at]]);
    }
  }

  return { noteChanges, keep, keepAll, restore };
}
