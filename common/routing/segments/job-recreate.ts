// The recreate under constraints. It goes by jobs, and staying out, at its prize, is one more place for an optional one.

import type { Random } from "../../search/random.ts";
import type { Constraints } from "../constraints/vehicle.ts";
import { createInsertionOrder } from "../engine/insertion-order.ts";
import { UNROUTED } from "../engine/linked-routes.ts";
import type { EngineParameters } from "../engine/parameters.ts";
import { DEPOT } from "../instance.ts";
import { createJobInsertion } from "./job-insertion.ts";
import type { PricedRoutes } from "./priced-routes.ts";

/** Of the recreates among optional jobs: those that take the highest prizes first, and those that take some at a loss. */
const BY_PRIZE_CHANCE = 0.3;
const EAGER_CHANCE = 0.7;
/** The mean loss at which they do, in the job's own prize. The first of a cluster must pay the whole way there. */
const EAGERNESS = 1.5;

export function createJobRecreate(
  priced: PricedRoutes,
  isFree: (type: number) => boolean,
  random: Random,
  { blinkRate, meanRemoved }: EngineParameters,
) {
  const { routes, segments, vehicles, stops, prize, isMandatory, nextOfJob, terms, trial } = priced;
  const { headOf, servedAt, fresh, extend, prefixOf, suffixOf, reloadOf, riseOf } = priced;
  const { next, previous, routeOf, count, typeOf, removed, tally, removeString } = routes;
  const { current, mostNodes } = routes.loaded;
  const { best, insertJob } = createJobInsertion(priced, isFree, random, blinkRate);
  const [width, ready, due] = [0, 1, 2].map(() => new Float64Array(mostNodes));
  const { arrange, sortRemoved } = createInsertionOrder(
    routes,
    random,
    priced.features.isTimed ? [width, ready, due] : [],
  );
  const admitting = Array.from(vehicles[0]?.admits ?? [], (_, set) =>
    vehicles.reduce((types, { admits }) => types + admits[set], 0),
  );
  const listedIn = new Float64Array(mostNodes);
  const list = { number: 0.5, count: 0 };

  const isServed = (node: number) => routeOf[servedAt(node)] !== UNROUTED;

  function enlist(node: number): void {
    const head = headOf(node);
    if (listedIn[head] === list.number || isServed(head)) return;
    listedIn[head] = list.number;
    for (let other = nextOfJob[head]; other !== head; other = nextOfJob[other]) listedIn[other] = list.number;
    width[head] = stops[head].due - stops[head].ready;
    ready[head] = stops[head].ready;
    due[head] = stops[head].due;
    removed[list.count++] = head;
  }

  /** Leaves in `removed` one stop of each job to insert: those just removed, and some near the seed that were out before. */
  function gather(removedCount: number, seed: number): void {
    list.number++;
    list.count = 0;
    for (let index = 0; index < removedCount; index++) enlist(removed[index]);
    if (!terms.hasOptional) return;
    const { width: neighbours, customers } = current.neighbours;
    const most = list.count + 1 + random.below(meanRemoved);
    enlist(seed);
    for (let rank = 0; rank < neighbours && list.count < most; rank++)
      if (random.chance(0.7)) enlist(customers[seed * neighbours + rank]);
  }

  /** Takes a job that was inserted at a loss out again, unless others have since made it pay. */
  function dropIfUnprofitable(head: number): void {
    const node = servedAt(head);
    const route = routeOf[node];
    if (route === UNROUTED || !stops[node].isOptional || stops[node].role === "load") return;
    const vehicle = vehicles[typeOf[fresh(route)]];
    const depot = previous[node] === DEPOT || next[node] === DEPOT ? 0 : reloadOf(next[node]) || reloadOf(node);
    extend(trial, prefixOf(vehicle.type, previous[node]), depot, suffixOf(vehicle.type, next[node]), vehicle);
    segments.assess(trial, vehicle);
    if (count[route] === 1 ? priced.cost[route] > 0 : riseOf(route) < 0) removeString(node, 1, list.count);
  }

  function recreate(removedCount: number, allowance: number, seed: number): boolean {
    gather(removedCount, seed);
    const { count: jobs } = list;
    arrange(jobs);
    if (terms.hasOptional && random.chance(BY_PRIZE_CHANCE)) sortRemoved(prize, -1, jobs);
    const eagerness = terms.hasOptional && random.chance(EAGER_CHANCE) ? EAGERNESS * random.exponential() : 0;
    // The allowance, were every job that still waits to be served for nothing.
    let hope = allowance;
    for (let index = 0; index < jobs; index++) hope += prize[removed[index]];
    for (let index = 0; index < jobs; index++) {
      const head = removed[index];
      hope -= prize[head];
      const limit = isMandatory[head] ? hope : Math.min(hope, stops[head].isOptional ? eagerness * prize[head] : 0);
      if (insertJob(head, limit, false)) hope -= best.cost;
      else if (isMandatory[head] || hope <= 0) return false;
    }
    for (let index = jobs - 1; eagerness > 0 && index >= 0; index--) dropIfUnprofitable(removed[index]);
    return true;
  }

  /** Where no vehicle may serve it, it breaks a rule in any route. */
  function force(head: number): void {
    const inUse = count.subarray(0, tally.routesInUse).findIndex((customers) => customers > 0);
    const route = inUse >= 0 ? inUse : routes.emptyRoute();
    if (stops[head].role === "load") routes.insert(nextOfJob[head], route, DEPOT);
    routes.insert(head, route, DEPOT);
  }

  function insertIfFitting(head: number, taskWorth: number): void {
    const { barrier } = terms;
    terms.barrier = Math.max(barrier, 2 * taskWorth);
    insertJob(head, taskWorth, false);
    terms.barrier = barrier;
  }

  /** Takes the customers in their order, the highest prizes first, and then those that the fewest vehicles may serve. */
  function insertAll(customers: number[]): void {
    const { startsFull, taskWorth } = current.instance.constraints as Constraints;
    const heads = customers.map(headOf);
    const urgency = (head: number) =>
      isMandatory[head] ? Number.MAX_VALUE : prize[head] / (stops[head].role === "load" ? 2 : 1);
    const choices = (head: number) => admitting[stops[head].skillSet];
    list.number++;
    for (const head of heads.sort((one, other) => urgency(other) - urgency(one) || choices(one) - choices(other))) {
      if (listedIn[head] === list.number || isServed(head)) continue;
      listedIn[head] = list.number;
      if (startsFull && stops[head].isOptional && !isMandatory[head]) insertIfFitting(head, taskWorth);
      else if (!insertJob(head, isMandatory[head] ? Infinity : 0, !stops[head].isOptional) && isMandatory[head])
        force(head);
    }
  }

  return { recreate, insertAll };
}
