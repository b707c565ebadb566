// The route minimisation of Nagata and Bräysy (2009). All routes keep their limits, and the customers that fit nowhere wait
// in a pool. One that cannot be squeezed in ejects others: those that have least often been hard to put back.

import type { Random } from "../../search/random.ts";
import { createEjectionSearch } from "./ejection-search.ts";
import type { FleetEngine } from "./engine.ts";
import { mirror, NONE, nodeOf } from "./two-way-routes.ts";

/** A squeeze makes at most this many moves, each from one of this many stops of a route. */
const SQUEEZE = { moves: 8, stops: 8 };
/** A move of a squeeze lowers its route's penalty by at least this share, which no change in length can. */
const LEAST_RELIEF = 1e-3;
/** The nodes that are tried after an ejection, along a random walk that keeps coming back to it. */
const PERTURBATION = { nodes: 30, tries: 10, returnChance: 0.3 };

/** The prices must be such that no move trades a limit for length. */
export function createEjectionPool(
  { routes, penalty, placement, journal, tryMoves, successors }: FleetEngine,
  random: Random,
) {
  const { next, routeOf, warp, routeWarp, startOf, endOf, tally, isCustomer, previous, isViolated } = routes;
  const { insert, remove } = placement;
  const { width, nodes } = successors;
  /** Nodes that face forward. The last to come is the first to go. */
  const waiting: number[] = [];
  /** How often each node has had to eject others, plus one. */
  const difficulty = new Int32Array(nodeOf(routes.size));
  const findEjection = createEjectionSearch(routes, placement, difficulty, random);

  /** Takes customers out of the route until it keeps its limits. */
  function unburden(route: number): void {
    while (isViolated(route) && isCustomer(next[startOf(route)])) {
      const node = placement.worstOf(route);
      remove(node);
      waiting.push(node);
    }
  }

  function begin(): void {
    waiting.length = 0;
    difficulty.fill(1);
    for (let route = 0; route < tally.routes; route++) unburden(route);
  }

  /** Makes one move that lowers the route's penalty, among the stops up to where it is late. */
  function relieve(route: number): boolean {
    const allowance = -LEAST_RELIEF * penalty.owed[route];
    let stop = previous(endOf(route));
    while (routeWarp[route] > 0 && warp[previous(stop)] === routeWarp[route]) stop = previous(stop);
    for (let left = SQUEEZE.stops; left > 0 && isCustomer(stop); left--, stop = previous(stop)) {
      if (tryMoves(stop, width, width, allowance) || tryMoves(mirror(stop), width, width, allowance)) return true;
    }
    return false;
  }

  /** Inserts the node at any penalty, and moves others until none is left. Failing that, it undoes it all. */
  function squeeze(node: number): boolean {
    const before = placement.cheapestPlace(node);
    const findViolated = () => journal.changedRoutes().filter(isViolated);
    journal.begin();
    journal.save(routeOf[before]);
    insert(node, before);
    let violated = findViolated();
    for (let left = SQUEEZE.moves; left > 0 && violated.length > 0; left--) {
      if (!relieve(random.pick(violated))) break;
      violated = findViolated();
    }
    if (violated.length === 0) {
      journal.commit();
      return true;
    }
    journal.rollBack();
    routeOf[node] = routeOf[mirror(node)] = NONE;
    return false;
  }

  function perturb(node: number, temperature: number): void {
    for (let left = PERTURBATION.nodes, near = node; left > 0; left--) {
      if (random.chance(PERTURBATION.returnChance)) near = node;
      near = nodes[near * width + random.below(width)] ^ random.below(2);
      if (routeOf[near] !== NONE) tryMoves(near, PERTURBATION.tries, width, temperature * random.exponential());
    }
  }

  /** Finds a place for one waiting customer. Length counts in the perturbation as at this temperature. */
  function step(temperature: number): void {
    const node = waiting.pop() as number;
    if (squeeze(node)) return;
    difficulty[node]++;
    const ejection = findEjection(node);
    if (ejection) {
      insert(node, ejection.before);
      for (const ejected of ejection.ejected) remove(ejected);
      waiting.push(...ejection.ejected);
    } else waiting.unshift(node);
    perturb(node, temperature);
  }

  /** Tells whether none waits. Without the triangle inequality, taking a customer out may have made a route late. */
  function isEmpty(): boolean {
    for (let route = 0; route < tally.routes && waiting.length === 0; route++) unburden(route);
    return waiting.length === 0;
  }

  /** Gives the most difficult waiting customer a route of its own, which so goes where one is most needed. */
  function openRoute(): void {
    waiting.sort((first, second) => difficulty[first] - difficulty[second]);
    routes.addRoute([(waiting.pop() as number) >> 1]);
    penalty.reprice(tally.routes - 1);
  }

  return { waiting, begin, step, isEmpty, openRoute };
}
