import type { Penalty } from "./penalty.ts";
import type { TwoWayRoutes } from "./two-way-routes.ts";

export type Journal = ReturnType<typeof createJournal>;

/** What a change to the routes must do besides linking: `save` each route before it, and `retime` it afterwards. */
export function createJournal(routes: TwoWayRoutes, { reprice }: Penalty) {
  const { routeOf } = routes;
  /** The customers that each changed route had at `begin`. */
  const saved = new Map<number, number[]>();
  const state = { isOpen: false };

  function begin(): void {
    saved.clear();
    state.isOpen = true;
  }

  function save(route: number): void {
    if (state.isOpen && !saved.has(route)) saved.set(route, routes.customersOf(route));
  }

  function retime(before: number, after: number): void {
    routes.retime(before, after);
    reprice(routeOf[before]);
  }

  function commit(): void {
    state.isOpen = false;
  }

  function rollBack(): void {
    state.isOpen = false;
    for (const [route, customers] of saved) {
      routes.setRoute(route, customers);
      reprice(route);
    }
  }

  return { begin, save, retime, commit, rollBack, changedRoutes: () => [...saved.keys()] };
}
