import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../common/search/budget.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { FlowAnnealing } from "../../../solvers/cflp-mr-msils/competition/annealing.ts";
import { loadFlow } from "../../../solvers/cflp-mr-msils/competition/loading.ts";
import { arcsOf, buildNetwork } from "../../../solvers/cflp-mr-msils/competition/network.ts";
import { Relaxation } from "../../../solvers/cflp-mr-msils/competition/relaxation.ts";
import { SiteChanges } from "../../../solvers/cflp-mr-msils/competition/site-changes.ts";
import { complete } from "../../../solvers/cflp-mr-msils/completion.ts";
import { feasibleCost } from "../../../solvers/cflp-mr-msils/instance.ts";
import { descend } from "../../../solvers/cflp-mr-msils/paper/descent.ts";
import { perturb } from "../../../solvers/cflp-mr-msils/paper/perturbation.ts";
import { Plan } from "../../../solvers/cflp-mr-msils/plan.ts";
import { takeAsMade, without } from "../../../solvers/cflp-mr-msils/reduction.ts";
import { anyFacilities, cheapestByEnumeration } from "../../support/facilities.ts";

const budget = new Budget({});

function completedPlan(instance, random) {
  const plan = new Plan(instance, budget);
  fc.pre(completed(complete(plan, { random, budget }, 200)) && plan.shipments().length > 0);
  return plan;
}

function forPlans(instances, check, numRuns = 60) {
  const checkOne = ({ instance, seed }) => {
    const random = new Random(seed);
    check(instance, completedPlan(instance, random), random);
  };
  fc.assert(fc.property(instances, checkOne), { numRuns });
}

function flowOf(instance, shipments) {
  const network = completed(buildNetwork(instance, shipments, 4, budget));
  return completed(loadFlow(network, arcsOf(network, shipments), budget));
}

test("an expanded solution is feasible, and costs the reduction's fixed cost more", () => {
  forPlans(anyFacilities(10, 25, 20), (whole, plan, random) => {
    const some = plan.shipments().filter(() => random.chance(0.5));
    const made = some.map((shipment) => ({ ...shipment, quantity: 1 + random.below(shipment.quantity) }));
    const { instance, fixedCost, expand } = takeAsMade(whole, made);
    expect(feasibleCost(instance, without(whole, plan.shipments(), made)) + fixedCost).toBe(plan.cost);
    const other = completedPlan(instance, random);
    expect(feasibleCost(whole, expand(other.shipments()))).toBe(other.cost + fixedCost);
  });
});

test("the thesis's perturbations and descent keep a plan feasible and its cost right", () => {
  forPlans(anyFacilities(10, 25, 20), (instance, plan, random) => {
    for (let round = 0; round < 20; round++) {
      plan.keep();
      const perturbed = perturb(plan, random);
      if (perturbed) completed(descend(plan, plan.room.keys(), perturbed, budget));
      else plan.undo();
      expect(feasibleCost(instance, plan.shipments())).toBe(plan.cost);
    }
  });
});

test("a flow loaded from a solution is no dearer, and annealing keeps it feasible and its cost right", () => {
  forPlans(anyFacilities(12, 30, 20), (instance, plan, random) => {
    const flow = flowOf(instance, plan.shipments());
    expect(flow.cost).toBeLessThanOrEqual(plan.cost);
    const sites = new SiteChanges(flow.network, new Float64Array(instance.capacity.length), 50, random);
    const annealing = new FlowAnnealing(flow, sites, 50, random);
    for (let round = 0; round < 5; round++) {
      annealing.advance(30);
      const idle = flow.network.facilities.filter((facility) => flow.isOpen(facility) && flow.firstAt[facility] < 0);
      const idleCost = idle.reduce((sum, facility) => sum + instance.fixedCost[facility], 0);
      expect(feasibleCost(instance, flow.shipments()) + idleCost).toBe(flow.cost);
    }
  });
});

test("without incompatibilities or opening costs, a loaded flow is optimal", () => {
  const relaxed = anyFacilities(3, 5, 3).map(({ instance, seed }) => {
    instance.conflicts.fill(0);
    instance.fixedCost.fill(0);
    return { instance, seed };
  });
  forPlans(relaxed, (instance, plan) =>
    expect(flowOf(instance, plan.shipments()).cost).toBe(cheapestByEnumeration(instance)),
  );
});

test("the relaxation's bound does not pass the optimum", () => {
  forPlans(anyFacilities(3, 5, 3), (instance, plan) => {
    const relaxation = new Relaxation(flowOf(instance, plan.shipments()).network, budget);
    completed(relaxation.ascend(300, 1, 30));
    expect(relaxation.bound).toBeLessThanOrEqual(cheapestByEnumeration(instance) + 1e-6);
  });
});
