import type { Run } from "../../search/run.ts";
import type { Steps } from "../../search/steps.ts";
import { EdgeAssembly } from "../edge-assembly.ts";
import type { PartsMaker } from "../engine/parts.ts";
import { createRuinAndRecreate, type RuinAndRecreate } from "../engine/ruin-and-recreate.ts";
import { onTerms, type RoutingInstance } from "../instance.ts";
import { customersOf, isDriven, type Plan, type Route } from "../plan.ts";
import { Admission } from "./admission.ts";
import type { RegionParameters } from "./parameters.ts";
import { type AnnealSettings, RegionAnnealer } from "./region-annealer.ts";
import { freeCustomers, type Region, RegionChoice, type RouteWeight } from "./region-choice.ts";
import type { Advance } from "./round-plan.ts";
import { fewestRoutes, SuccessRate, withOneRouteHalved } from "./route-count.ts";
import { type Subproblem, subproblemOf } from "./subproblem.ts";
import { Team } from "./team.ts";
import { joined, LEAST_GAIN, type Part, WorkingSolution } from "./working-solution.ts";

export type RouteChange = "shed" | "open";

export interface Attempt {
  region: Region;
  settingsFor(subproblem: Subproblem): AnnealSettings;
  /** Start with a route fewer, or with one more. */
  change?: RouteChange;
  /** The mean of how much worse a part may get, in short arcs. */
  threshold?: number;
  /** It is long enough to choose anew which jobs to serve. */
  isWide?: boolean;
}

/** With fewer customers for each, threads would be in each other's way, and search solutions of their own. */
const FEWEST_PER_THREAD = 400;
/** Offering the whole solution takes about a tenth of a sweep, and more with threads. */
const SWEEPS_BETWEEN_OFFERS = 2;
const TICKS_PER_IDLE_STEP = 1e5;
/** First routes are more often too many than too few. */
const FIRST_CHANCE = { shed: 0.9, open: 0.1 };

/** With the fleet at its least, an anneal that ends with no feasible routes was too hot. These steer toward one in four. */
const HEAT = { afterFeasible: 1.03, afterInfeasible: 0.92, least: 0.1 };

/** Searches solutions region by region, and keeps the best that they have been. */
export class RegionSearch {
  /** The solution that is being searched. */
  current: WorkingSolution;
  readonly best: WorkingSolution;
  readonly choice: RegionChoice;
  readonly engine: RuinAndRecreate;
  readonly annealer: RegionAnnealer;
  readonly admission: Admission;
  readonly team: Team | undefined;
  /** The latest round in which each customer was in a region, on any thread. */
  readonly searchedIn: Int32Array;
  round = 0;
  /** The customers that have been in no region in this round. */
  unsearchedCount = 0;
  private readonly successRates = {
    shed: new SuccessRate(FIRST_CHANCE.shed),
    open: new SuccessRate(FIRST_CHANCE.open),
  };
  private readonly assembly: EdgeAssembly | undefined;
  private heat = 1;
  private stepsAtOffer = 0;
  private heardIncumbent: Plan | undefined;

  constructor(
    readonly instance: RoutingInstance,
    start: Plan,
    parts: PartsMaker,
    readonly run: Run<Plan>,
    readonly parameters: RegionParameters,
    /** Without it, two solutions are only ever compared whole. */
    private readonly takesParts: boolean,
  ) {
    const { size } = instance.metric;
    const { others } = run;
    const { assemblyChecks } = parameters;
    // Under constraints a region's routes cannot always be shortened to segments, and the engine builds the first routes too.
    const metric = {
      ...instance.metric,
      size: instance.constraints ? size : Math.min(size, parameters.regionSize + 1),
    };
    this.engine = createRuinAndRecreate({ ...instance, vehicles: Infinity, metric }, parts, parameters, run);
    this.current = new WorkingSolution(instance, start);
    this.best = new WorkingSolution(instance, start);
    this.choice = new RegionChoice(this, run.random, parameters.regionSize);
    // Split among threads, a mixed fleet's vehicles could not move to the part of the map that suits them.
    const isDivisible =
      others && others.team.count > 1 && !instance.types && size >= FEWEST_PER_THREAD * others.team.count;
    this.team = isDivisible ? new Team(others, size) : undefined;
    this.searchedIn = new Int32Array(size);
    this.assembly = assemblyChecks > 0 ? new EdgeAssembly(instance, run.budget, assemblyChecks) : undefined;
    this.admission = new Admission(instance, run.random);
    this.annealer = new RegionAnnealer(this.engine, run, parameters);
  }

  /** With no more nodes, there is nothing to choose. Under constraints, even one customer has a choice of vehicles. */
  get trivialSize(): number {
    return this.instance.constraints ? 1 : 2;
  }

  get customerCount(): number {
    return this.instance.metric.size - 1;
  }

  /** The annealing steps made on this solution, by all threads. */
  get steps(): number {
    return this.engine.state.steps + (this.team?.othersSteps ?? 0);
  }

  get sweeps(): number {
    return this.steps / this.customerCount;
  }

  get progress(): number {
    return this.run.budget.progress;
  }

  get advance(): Advance {
    return { progress: this.progress, sweeps: this.sweeps };
  }

  get lapEnd(): number {
    return this.run.budget.lapEnd;
  }

  isClaimed({ customers }: Route): boolean {
    return this.team?.isClaimed(customers[0]) ?? false;
  }

  readonly unlessClaimed: RouteWeight = (route) => (this.isClaimed(route) ? Infinity : 1);

  /** A change in the region's number of routes that is worth trying now. */
  drawChange({ routes: plan, free }: Region): RouteChange | undefined {
    const routes = customersOf(plan);
    const { successRates, current } = this;
    const { random } = this.run;
    if (free || current.spareVehicles < 0) return undefined;
    if (fewestRoutes(this.instance, routes) < routes.length && successRates.shed.favourTrying(random)) return "shed";
    return current.spareVehicles > 0 && successRates.open.favourTrying(random) ? "open" : undefined;
  }

  /** A region as an instance of its own. `report` hears whether a search of it has served more. */
  pose(
    region: Region,
    change?: RouteChange | "none",
    isWide = false,
  ): { subproblem: Subproblem; report?(hasPaid: boolean): void } {
    const { routes, isStrict = false, servesMore, report } = this.admission.choose(region.routes, !change, isWide);
    const startsFull = isWide || change === "open";
    const instance = onTerms(this.current.instanceLeftFor(routes), { isStrict, startsFull });
    return {
      subproblem: subproblemOf(instance, { ...region, routes }, this.vehiclesFor(routes, change, servesMore)),
      report,
    };
  }

  /** Anneals a region, and returns the parts of the result that were taken. */
  *attempt({ region, settingsFor, change, threshold = 0, isWide }: Attempt): Steps<Part[]> {
    const { annealer, current, engine, run, team } = this;
    const { subproblem, report } = this.pose(region, change, isWide);
    const lossBefore = current.loss;
    if (change === "open") subproblem.start = withOneRouteHalved(subproblem.instance, subproblem.start, run.random);
    for (const customer of freeCustomers(this.instance, region)) this.markSearched(customer, this.round);
    yield* this.idle();
    if (
      subproblem.seeds.length === 0 ||
      subproblem.instance.vehicles === 0 ||
      subproblem.instance.metric.size <= this.trivialSize
    )
      return [];
    const stepsBefore = engine.state.steps;
    let taken: Part[] = [];
    team?.claim(region.routes, this.round);
    try {
      const settings = settingsFor(subproblem);
      if (change) settings.routePrice = (change === "shed" ? 1 : -1) * this.parameters.routePrice;
      yield* annealer.solve(subproblem, { ...settings, temperature: this.heat * settings.temperature });
      if (this.instance.minimisesRoutes && !change) this.adaptHeat(annealer.result !== undefined);
    } finally {
      this.hearFromTeam();
      const allowance = () => threshold * subproblem.unitCost * subproblem.shortArc * run.random.exponential();
      taken = this.adopt(annealer.result ?? [], allowance);
      team?.release(joined(taken).offered, engine.state.steps - stepsBefore);
    }
    const isResized = ({ own, offered }: Part) => customersOf(own).length !== customersOf(offered).length;
    if (change) this.successRates[change].report(taken.some(isResized));
    report?.(current.loss < lossBefore);
    if (this.steps - this.stepsAtOffer >= SWEEPS_BETWEEN_OFFERS * this.customerCount) this.publish();
    return taken;
  }

  /** Takes the parts of these routes that add less than the allowance to the current solution, and returns them. */
  adopt(routes: Plan, allowance?: () => number): Part[] {
    return this.current.choose(this.differences(this.current, routes), allowance);
  }

  /** A step that does nothing must still use up some work, or a run under a work limit might never end. */
  *idle(): Steps {
    this.run.budget.spend(TICKS_PER_IDLE_STEP);
    yield;
  }

  /** Runs the steps as one iteration of the trace, and publishes their result. */
  *traced(fields: { start: "constructed" | "resumed"; patternArcs?: number }, steps: Steps): Steps {
    const { trace } = this.run;
    trace.endPhase("construct", this.current.feasibleCost);
    try {
      yield* steps;
    } finally {
      this.publish();
      trace.endPhase("improve", this.current.feasibleCost);
      trace.endIteration({ patternArcs: 0, ...fields });
    }
    yield;
  }

  /** Updates the best solution from the current one and from the run's best, and offers it to the run. */
  publish(): void {
    const { current, best, run } = this;
    const before = { routeCount: best.routeCount, loss: best.loss };
    this.stepsAtOffer = this.steps;
    best.choose(this.differences(best, current.routes));
    // In a mixed fleet, the gain may lie in other vehicles for routes that the two have in common.
    if (current.compare(best) < -LEAST_GAIN * best.cost && current.feasibleCost < Infinity)
      best.replace({ own: best.routes, offered: current.routes });
    const { incumbent } = run;
    if (incumbent && incumbent !== this.heardIncumbent) best.choose(this.differences(best, incumbent));
    const hasRisenInRank = best.routeCount < before.routeCount || best.loss < before.loss;
    if (best.cost < run.bestCost * (1 - LEAST_GAIN) || hasRisenInRank) run.offer(best.routes);
    this.heardIncumbent = run.incumbent;
  }

  markSearched(customer: number, round: number): void {
    if (this.searchedIn[customer] < this.round && round >= this.round) this.unsearchedCount--;
    this.searchedIn[customer] = Math.max(this.searchedIn[customer], round);
  }

  /** Begins a pass over all customers, from these routes if there are any. */
  beginRound(routes?: Plan): void {
    this.round++;
    this.unsearchedCount = this.searchedIn.reduce((count, round) => count + Number(round < this.round), -1);
    if (routes) this.current.replace({ own: this.current.routes, offered: routes });
  }

  /** Takes over what the other threads have changed. Where it does not fit, the copies differ until the next round. */
  hearFromTeam(): void {
    const { current } = this;
    this.team?.listen(
      ({ customers, round }) => {
        for (const customer of customers) this.markSearched(customer, round);
      },
      (routes) => current.choose(current.partsAgainst(routes), () => Infinity),
    );
  }

  private adaptHeat(isFeasible: boolean): void {
    this.heat = Math.min(1, Math.max(HEAT.least, this.heat * (isFeasible ? HEAT.afterFeasible : HEAT.afterInfeasible)));
  }

  private differences(solution: WorkingSolution, routes: Plan): Part[] {
    const { assembly, parameters } = this;
    const parts = solution.partsAgainst(routes);
    if (!this.takesParts) return [joined(parts)];
    if (!assembly || solution.stopCount(joined(parts).own) > parameters.regionSize) return parts;
    return parts.flatMap((part) => solution.partsAgainst(solution.bestChild(part, assembly)));
  }

  /** While the solution has too many routes, every region tries to do with fewer. */
  private vehiclesFor(plan: Plan, change?: RouteChange | "none", servesMore = false): number {
    const { length } = plan.filter(isDriven);
    const spare = Math.min(this.current.spareVehicles, this.instance.minimisesRoutes && !servesMore ? 0 : Infinity);
    if (change === "none" || (spare >= 0 && change !== "shed")) return length + Math.max(0, spare);
    const shed = 1 + this.run.random.below(Math.max(1, -spare));
    return Math.min(length, Math.max(fewestRoutes(this.instance, customersOf(plan)), length - shed));
  }
}
