// Multi-start annealing of a minimum-cost flow, whose moves open and close facilities and part incompatible customers.
// New solutions come from dives in a Lagrangian relaxation. A mined pattern's shipments are taken as made.

import { annealFor, driverSettings, reportingTo } from "../../../common/mining/annealing-plan.ts";
import type { Stage } from "../../../common/mining/method.ts";
import { multiStart } from "../../../common/mining/multi-start.ts";
import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { anneal, geometricallyBetween } from "../../../common/search/anneal.ts";
import { withBounding } from "../../../common/search/bounding.ts";
import type { Preset } from "../../../common/search/preset.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { complete } from "../completion.ts";
import { type FacilityInstance, feasibleCost, type Shipments } from "../instance.ts";
import { FacilityMethod } from "../method.ts";
import { Plan } from "../plan.ts";
import { itemOf, shipmentsOf, takeAsMade, without } from "../reduction.ts";
import { FlowAnnealing } from "./annealing.ts";
import { Diver } from "./dive.ts";
import { pricesOf } from "./flow-prices.ts";
import { loadFlow } from "./loading.ts";
import { boundAt, lowerBounds, withExactCosts } from "./lower-bound.ts";
import { arcsOf, buildNetwork, type Network } from "./network.ts";
import { type CompetitionParameters, PARAMETERS, withAutomaticValues } from "./parameters.ts";
import { measureScale, type Scale } from "./scale.ts";
import { SiteChanges } from "./site-changes.ts";

/** Steps of the anneal for each customer. Each anneal from a new solution is longer than the last. */
const FIRST_SWEEPS = 0.3;
const GROWTH = 3;
const MOST_SWEEPS = 25;
/** An anneal starts up to this many times as hot as its kind says: some instances need that to change their sites. */
const TEMPERATURE_RANGE = 3;
/** The budget cuts no anneal below this, though the first is planned shorter. */
const LEAST_SWEEPS = 0.5;
/** The time of a dive, as a share of an anneal's. */
const DIVE_LENGTH = 0.4;
const TICKS_BETWEEN_REPORTS_PER_ARC = 300;
/** With more for each facility, a dive takes seconds, and the cheapest flow from the first solution's facilities comes before it. */
const MANY_ARCS = 1000;

class FlowSearch extends FacilityMethod {
  private readonly scale: Scale;
  private readonly diver: Diver;
  private readonly divedCosts = new Set<number>();
  private sweeps = FIRST_SWEEPS;

  constructor(
    private readonly network: Network,
    private readonly first: Shipments,
    private readonly run: Run<Shipments>,
    private readonly parameters: CompetitionParameters,
  ) {
    super(network.instance);
    this.scale = measureScale(network);
    this.diver = new Diver(network, this.scale, run);
  }

  *construct(): Steps<Shipments> {
    const flow = yield* loadFlow(
      this.network,
      yield* this.diver.dive(DIVE_LENGTH * this.parameters.annealShare),
      this.run.budget,
    );
    if (flow && !this.divedCosts.has(flow.cost)) {
      this.divedCosts.add(flow.cost);
      return flow.shipments();
    }
    // The dive has repeated itself, or incompatible customers have blocked its flow. A greedy plan differs each time.
    const plan = new Plan(this.whole, this.run.budget);
    return (yield* complete(plan, this.run, this.network.customers.length)) ? plan.shipments() : this.first;
  }

  /** The pattern's facilities open, its arcs come first, and the flow does the rest. */
  override *seed(pattern: MinedPattern<Shipments>): Steps<Shipments> {
    const { network, run } = this;
    const flow = yield* loadFlow(network, arcsOf(network, shipmentsOf(this.whole, pattern)), run.budget);
    return flow?.shipments() ?? pattern.holders[0];
  }

  /** A facility about which the holders differ at all stays free as a whole, so that goods can still pass through it. */
  override reduce(pattern: MinedPattern<Shipments>) {
    const { whole } = this;
    const agreed = new Set(pattern.items);
    const disputed = new Set(
      pattern.holders.flat().flatMap((shipment) => (agreed.has(itemOf(whole, shipment)) ? [] : shipment.facility)),
    );
    const made = shipmentsOf(whole, pattern).filter(({ facility }) => !disputed.has(facility));
    return { ...takeAsMade(whole, made), start: without(whole, pattern.holders[0], made) };
  }

  *improve(instance: FacilityInstance, start: Shipments, stage: Stage<Shipments>): Steps {
    const { run, parameters, scale } = this;
    if (start.length === 0) return;
    const network =
      instance === this.whole ? this.network : yield* buildNetwork(instance, start, parameters.openChoices, run.budget);
    const flow = yield* loadFlow(network, arcsOf(network, start), run.budget);
    if (!flow) return;
    const sites = new SiteChanges(network, yield* this.diver.reducedCosts(), scale.perCustomer, run.random);
    const annealing = new FlowAnnealing(flow, sites, scale.perCustomer, run.random);
    const { length, temperature, forgetsStart } = annealFor(stage.origin, parameters);
    // The product of two draws favours the cool end.
    const initialTemperature =
      temperature *
      scale.perCustomer *
      Math.exp(Math.log(TEMPERATURE_RANGE) * run.random.fraction() * run.random.fraction());
    const customers = this.network.customers.length;
    const schedule = {
      steps: length * this.sweeps * customers,
      leastSteps: length * LEAST_SWEEPS * customers,
      budgetShare: length * parameters.annealShare,
      finishBy: this.run.budget.lapEnd,
      temperatureAt: (share: number) =>
        geometricallyBetween(initialTemperature, parameters.finalTemperature * scale.finest, share),
      forgetsStart,
      reportAfter: { ticks: TICKS_BETWEEN_REPORTS_PER_ARC * network.facilityOf.length },
    };
    // The anneal pays for a facility that it leaves empty; a solution does not.
    const recosted = (send: Stage<Shipments>["report"]) => (shipments: Shipments) =>
      send(shipments, feasibleCost(instance, shipments));
    recosted(stage.report)(annealing.best());
    yield* anneal(
      annealing,
      schedule,
      run.budget,
      reportingTo({ report: recosted(stage.report), offerToElite: recosted(stage.offerToElite) }, annealing),
    );
    if (stage.origin === "constructed") this.sweeps = Math.min(MOST_SWEEPS, GROWTH * this.sweeps);
  }
}

/** From the facilities of a solution, with the bound that its prices give. */
function* offerCheapestFlow(network: Network, solution: Shipments, run: Run<Shipments>): Steps {
  const flow = yield* loadFlow(network, arcsOf(network, solution), run.budget);
  if (!flow) return;
  run.offer(flow.shipments());
  run.proveBound(yield* boundAt(withExactCosts(network.instance), pricesOf(flow), run.budget));
}

export const competition: Preset<FacilityInstance, Shipments, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 380,
  *search(instance, run, { parameters: given, mining, initial }) {
    const plan = new Plan(instance, run.budget, initial);
    yield* complete(plan, run);
    const first = plan.shipments();
    run.offer(first);
    if (first.length === 0) return run.proveBound(0);
    const parameters = withAutomaticValues(given, mining);
    const network = yield* buildNetwork(instance, first, parameters.openChoices, run.budget);
    if (network.facilityOf.length > MANY_ARCS * network.facilities.length)
      yield* offerCheapestFlow(network, first, run);
    const method = new FlowSearch(network, first, run, parameters);
    const search = multiStart(instance, method, run, { ...driverSettings(parameters), mining, initial });
    yield* withBounding(search, lowerBounds(network, run.budget, run.proveBound), run);
  },
};
