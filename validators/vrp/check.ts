import type { Job } from "../../common/formats/vrp/model.ts";
import type { Timetable } from "../../common/formats/vrp/timetable.ts";
import { VRP_ROUNDING, vrp } from "../../common/formats/vrp/vrp.ts";
import type { WrittenPlan } from "../../common/formats/vrp/written-plans.ts";
import { dayOfModel } from "../../common/plans/day.ts";
import type { Validator, Verdict } from "../check-stream.ts";
import { DecimalSum } from "../decimal-sum.ts";
import { routeMap } from "../picture/route-map.ts";
import { hasCost, pyvrpCosts } from "./costs.ts";
import { notVisited } from "./coverage.ts";
import { blamedIn, reviewPlan } from "./review.ts";
import type { VrpFile } from "./route.ts";
import { sketchOf } from "./sketch.ts";
import { stepsOf } from "./steps.ts";

/** `unserved` are the jobs without a prize that are left out. */
function ranksOf({ data: { jobs, mayLeaveOut }, options }: VrpFile, unserved: Job[], routes: number): Verdict["ranks"] {
  const overTasks = (weightOf: (job: Job) => number) =>
    unserved.reduce((sum, job) => sum + weightOf(job) * (job.kind === "shipment" ? 2 : 1), 0);
  const hasPriorities = jobs.some(({ priority }) => priority > 0);
  const ranks = {
    ...(mayLeaveOut && hasPriorities && { "priority left out": overTasks(({ priority }) => priority) }),
    ...(mayLeaveOut && { unassigned: overTasks(() => 1) }),
    ...(options.objective === "vehicles" && { routes }),
  };
  return Object.keys(ranks).length > 0 ? ranks : undefined;
}

function checkPlan(written: WrittenPlan, file: VrpFile): Verdict {
  const { data: model, options } = file;
  const review = reviewPlan(written, file);
  const { routes, costs, faults, leftOut } = review;
  const total = new DecimalSum();
  for (const cost of costs) total.add(cost);
  for (const { prize = 0 } of leftOut) total.add(prize);
  const cost = routes.every(hasCost) ? total.value : null;
  const unserved = leftOut.filter(({ prize }) => prize === undefined);
  const missed = !model.mayLeaveOut || options.requireAll ? unserved : [];
  const omissions = missed.map((job) => notVisited(model, job));
  return {
    cost,
    isCostExact: total.isExact,
    ranks: ranksOf(file, unserved, routes.length),
    violations: [...faults.map(({ text }) => text), ...(model.mayLeaveOut ? [] : omissions)],
    shortfalls: model.mayLeaveOut ? omissions : [],
    otherCosts: () => (cost === null ? [] : pyvrpCosts(model, options.rounding ?? VRP_ROUNDING, routes, cost)),
    draw: (source) => routeMap(model.places, source, sketchOf(model, review, missed)),
    day: () =>
      dayOfModel(
        model,
        timetablesOf(written, file),
        leftOut.flatMap((job) => job.tasks.map((task) => ({ task, job, reason: "not in the plan" }))),
      ),
  };
}

/**
 * For each route, of its schedules of least duration the one that begins first. A route that cannot keep its windows and
 * breaks gets its earliest schedule.
 */
export function timetablesOf(written: WrittenPlan, file: VrpFile): Timetable[] {
  const review = reviewPlan(written, file);
  const blamed = blamedIn(review);
  return review.routes.map((route, index) => ({
    vehicle: route.vehicle,
    steps: stepsOf(route, (stop) => blamed.has(stop)),
    cost: review.costs[index],
    ...(blamed.has(route) && { isFaulty: true }),
  }));
}

export const validator: Validator<typeof vrp> = {
  problem: vrp,
  stopCount: ({ data }) => data.jobs.reduce((count, { tasks }) => count + tasks.length, 0),
  subject: "a solution for rich vehicle routing",
  check: checkPlan,
};
