// MR-MS-ILS (Maia and others, 2023; chapter 5 and Appendix C of the thesis).
import type { Stage } from "../../../common/mining/method.ts";
import { multiStart } from "../../../common/mining/multi-start.ts";
import type { Preset } from "../../../common/search/preset.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { complete } from "../completion.ts";
import { activeCustomers, type FacilityInstance, facilitiesByRate, feasibleCost, type Shipments } from "../instance.ts";
import { FacilityMethod } from "../method.ts";
import { OpeningOrder } from "../opening-order.ts";
import { Plan } from "../plan.ts";
import { descend } from "./descent.ts";
import { PARAMETERS, type PaperParameters, withThesisValues } from "./parameters.ts";
import { perturb } from "./perturbation.ts";

/** A short run mines from this share on, even if its elite set is not yet stable. */
const LATEST_MINING = 0.5;
const TICKS_PER_PERTURBATION = 30_000;

class IteratedLocalSearch extends FacilityMethod {
  constructor(
    whole: FacilityInstance,
    private readonly run: Run<Shipments>,
    private readonly parameters: PaperParameters,
  ) {
    super(whole);
  }

  *construct(instance: FacilityInstance): Steps<Shipments> {
    const { run } = this;
    const plan = new Plan(instance, run.budget);
    const customers = activeCustomers(instance);
    const opening = new OpeningOrder(plan, this.orderOfOpening(instance));
    run.random.shuffle(customers);
    for (const [place, facility] of opening.opened.entries()) plan.fill(customers[place % customers.length], facility);
    for (const customer of customers) opening.serve(customer);
    // Until there is a feasible solution, it never gives up.
    const mostEvictions = run.bestCost < Infinity ? customers.length : Infinity;
    yield* complete(plan, run, mostEvictions);
    return plan.shipments();
  }

  *improve(instance: FacilityInstance, start: Shipments, { report }: Stage<Shipments>): Steps {
    const { budget, random } = this.run;
    const { kappa: mostIdle, delta: acceptedExcess, restarts, restartShare } = this.parameters;
    const deadline = restarts ? Infinity : budget.progress + restartShare;
    yield;
    let bestCost = feasibleCost(instance, start);
    if (bestCost === Infinity) return;
    const plan = new Plan(instance, budget, start);
    const allFacilities = plan.room.keys();
    // The run may end at any yield, and still gets what the descent has gained.
    try {
      yield* descend(plan, allFacilities, { opened: [], closed: [] }, budget);
    } finally {
      bestCost = plan.cost;
      report(plan.shipments(), bestCost);
    }
    for (let idle = 0; idle < mostIdle && budget.progress < deadline; idle++) {
      plan.keep();
      const perturbed = perturb(plan, random);
      budget.spend(TICKS_PER_PERTURBATION);
      yield;
      if (perturbed) yield* descend(plan, [...perturbed.opened, ...plan.changedFacilities()], perturbed, budget);
      if (!perturbed || plan.cost >= (1 + acceptedExcess) * bestCost) plan.undo();
      if (plan.cost >= bestCost) continue;
      bestCost = plan.cost;
      idle = -1;
      report(plan.shipments(), bestCost);
    }
  }

  /** A roulette without replacement is a race of exponential times. */
  private orderOfOpening(instance: FacilityInstance): number[] {
    const order = facilitiesByRate(instance);
    if (!this.parameters.randomOpening) return order;
    const { capacity, fixedCost } = instance;
    const time = Array.from(
      capacity,
      (units, facility) => (this.run.random.exponential() * fixedCost[facility]) / units,
    );
    return order.sort((first, second) => time[first] - time[second]);
  }
}

export const paper: Preset<FacilityInstance, Shipments, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 310,
  *search(instance, run, { parameters: given, mining, initial }) {
    const parameters = withThesisValues(given, instance.capacity.length);
    const stability = { mineFrom: 0, idleRestarts: 0, idleShare: parameters.alpha, mineBy: LATEST_MINING };
    const method = new IteratedLocalSearch(instance, run, parameters);
    yield* multiStart(instance, method, run, { ...parameters, mining, stability, initial });
  },
};
