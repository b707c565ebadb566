// An ejection chain (Glover, 1996) that never has to pay off. One arc is loose, and counts for nothing. Its start takes
// another successor, with the rest of that one's route, and the node that loses it starts the next loose arc. Successors
// get dearer each time that they are taken, as in an auction (Bertsekas, 1988), which keeps the chain from going in circles.

import type { Random } from "../../search/random.ts";
import { STEEPNESS } from "../engine/overload.ts";
import { positivePart } from "../engine/rules.ts";
import { DEPOT, type Routes, type RoutingInstance } from "../instance.ts";
import { NeighbourLists } from "../neighbours.ts";

/** Most are ruled out by their routes' loads, so it takes many. */
const SUCCESSORS = 32;
/** A link looks at the ends of so many routes. They stand for all, and so get a bonus. */
const ROUTE_ENDS = 3;
/** In temperatures: what a successor's price rises by, and how far above the best one the scan ends. */
const BID = 0.01;
const REACH = 4;
const QUANTILES = 4096;

export type EjectionChain = ReturnType<typeof createEjectionChain>;

/** For a matrix, and vehicles that have no limit but their capacity. Route `r` starts at node `size + r`. */
export function createEjectionChain({ metric, demand, capacity }: RoutingInstance, random: Random) {
  const { size } = metric;
  const matrix = metric.matrix as Float64Array;
  const price = new Float64Array(size);
  const successors = new NeighbourLists(size, SUCCESSORS);
  const { width, customers: ranked } = successors;
  const [next, bestNext, previous, routeOf, last] = Array.from({ length: 5 }, () => new Int32Array(2 * size));
  const [loadUpTo, load] = Array.from({ length: 2 }, () => new Float64Array(2 * size));
  const state = { steps: 0, routes: 0, endBonus: 0.5, loose: 1, cost: 0.5, bestCost: 0.5, violations: 0 };
  /** Quantiles of Gumbel's distribution. The least of some costs with this noise is a draw by Boltzmann's weights. */
  const quantiles = Float64Array.from({ length: QUANTILES }, (_, rank) =>
    Math.log(-Math.log((rank + 0.5) / QUANTILES)),
  );
  const perCapacity = 1 / (capacity || 1);

  const rowOf = (node: number) => (node < size ? node : DEPOT);
  const distance = (from: number, to: number) => matrix[rowOf(from) * size + to];
  const noise = () => quantiles[random.below(QUANTILES)];

  function overload(routeLoad: number): number {
    const excess = positivePart(routeLoad - capacity) * perCapacity;
    return excess * (1 + STEEPNESS * excess);
  }

  /** Makes all that follows the node a part of its route. */
  function follow(node: number): void {
    const route = routeOf[node];
    let end = node;
    for (let customer = next[end]; customer !== DEPOT; customer = next[end]) {
      previous[customer] = end;
      routeOf[customer] = route;
      loadUpTo[customer] = loadUpTo[end] + demand[customer];
      end = customer;
    }
    state.violations += Number(loadUpTo[end] > capacity) - Number(load[route] > capacity);
    last[route] = end;
    load[route] = loadUpTo[end];
  }

  function keepIfBest(): void {
    if (state.violations > 0 || state.cost >= state.bestCost) return;
    state.bestCost = state.cost;
    bestNext.set(next);
  }

  /** The change in overload if two nodes of different routes trade all that follows them. */
  function overloadChange(node: number, other: number): number {
    const [own, others] = [load[routeOf[node]], load[routeOf[other]]];
    const gained = others - loadUpTo[other] - (own - loadUpTo[node]);
    return overload(own + gained) + overload(others - gained) - overload(own) - overload(others);
  }

  /** Draws the node whose successor the loose one takes. That may be itself, which closes the chain. */
  function drawLoser(loose: number, temperature: number, penalty: number): number {
    const { routes } = state;
    const route = routeOf[loose];
    const reach = REACH * temperature + penalty * overload(load[route]);
    let loser = loose;
    let least = distance(loose, next[loose]) + price[next[loose]] + temperature * noise();
    for (let rank = 0; rank < width; rank++) {
      const successor = ranked[rowOf(loose) * width + rank];
      const arc = distance(loose, successor) + price[successor];
      if (arc > least + reach) break;
      if (routeOf[successor] === route) continue;
      const cost = arc + penalty * overloadChange(loose, previous[successor]) + temperature * noise();
      if (cost >= least) continue;
      least = cost;
      loser = previous[successor];
    }
    const home = distance(loose, DEPOT) + price[DEPOT] - temperature * state.endBonus;
    for (let left = ROUTE_ENDS; left > 0 && home < least + reach; left--) {
      const end = last[random.below(routes)];
      const cost = home + penalty * overloadChange(loose, end) + temperature * noise();
      if (cost >= least || routeOf[end] === route) continue;
      least = cost;
      loser = end;
    }
    return loser;
  }

  /** Returns the mean number of overloaded routes. `penalty` is for an overload of a whole vehicle. */
  function advance(links: number, temperature: number, penalty: number): number {
    let violations = 0;
    for (let left = links; left > 0; left--) {
      const { loose } = state;
      const loser = drawLoser(loose, temperature, penalty);
      const [won, lost] = [next[loser], next[loose]];
      price[won] += (BID * temperature) / (won === DEPOT ? state.routes : 1);
      violations += state.violations;
      state.loose = loser === loose ? 1 + random.below(size + state.routes - 1) : loser;
      state.cost += distance(loose, won) + distance(loser, lost) - distance(loose, lost) - distance(loser, won);
      next[loose] = won;
      next[loser] = lost;
      follow(loose);
      follow(loser);
      keepIfBest();
    }
    state.steps += links;
    return violations / links;
  }

  /** Lists each node's cheapest successors at the present prices. */
  function rankSuccessors(): void {
    for (let node = 0; node < size; node++) {
      successors.begin(node);
      for (let other = 1; other < size; other++)
        if (other !== node) successors.consider(other, distance(node, other) + price[other]);
    }
  }

  /** No route is ever added, but one of those given may be empty. The prices stay. */
  function restart(routes: Routes): void {
    Object.assign(state, {
      routes: routes.length,
      endBonus: Math.log(routes.length / ROUTE_ENDS),
      loose: 1,
      cost: 0,
      bestCost: Infinity,
      violations: 0,
    });
    for (const loads of [load, loadUpTo]) loads.fill(0);
    for (const [route, customers] of routes.entries()) {
      for (const [place, node] of [size + route, ...customers].entries()) {
        next[node] = customers[place] ?? DEPOT;
        state.cost += distance(node, next[node]);
      }
      routeOf[size + route] = route;
      follow(size + route);
    }
    keepIfBest();
  }

  function routesBy(successor: Int32Array): Routes {
    const routes = Array.from({ length: state.routes }, (_, route) => {
      const customers: number[] = [];
      for (let node = successor[size + route]; node !== DEPOT; node = successor[node]) customers.push(node);
      return customers;
    });
    return routes.filter((customers) => customers.length > 0);
  }

  return {
    state,
    restart,
    rankSuccessors,
    advance,
    currentRoutes: () => routesBy(next),
    bestRoutes: () => routesBy(bestNext),
  };
}
