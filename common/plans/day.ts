// A plan as people follow it, whichever solver or validator made it.

import type { TsplibGraph } from "../formats/routing/tsplib-graph.ts";
import { type RoutingModel, vehicleNamer, type Window } from "../formats/vrp/model.ts";
import type { LeftOutTask, PlannedStep } from "../formats/vrp/plan-parts.ts";
import { isShown, jobFinder, type LeftOut, plannedSteps, shownLeftOut } from "../formats/vrp/planned-steps.ts";
import type { Step, Timetable } from "../formats/vrp/timetable.ts";

export interface ShownStep extends PlannedStep {
  /** Where the user's own columns do not give them. */
  windows?: Window[];
  /** What is handed over, in the first measure. */
  delivered?: number;
  isFaulty?: boolean;
}

export interface ShownRoute {
  /** As in the solution's lines. */
  number: number;
  vehicle: string;
  steps: ShownStep[];
  isFaulty?: boolean;
}

export interface Day extends Pick<RoutingModel, "measures" | "clock"> {
  places: TsplibGraph;
  routes: ShownRoute[];
  leftOut: LeftOutTask[];
}

/** Of a solution that could not be followed. */
export const NO_DAY: Day = {
  places: { ids: [], weightType: "EUC_2D", points: [] },
  measures: [],
  routes: [],
  leftOut: [],
};

export const isVisit = ({ step }: PlannedStep) => step === "delivery" || step === "pickup" || step === "visit";

export function dayOfModel(model: RoutingModel, timetables: Timetable[], leftOut: LeftOut[]): Day {
  const { places, measures, clock } = model;
  const [stepsOf, nameOf, jobOf] = [plannedSteps(model), vehicleNamer(model), jobFinder(model)];
  function moreOf({ task, isFaulty }: Step) {
    const { amount, tasks } = (task && jobOf(task)) ?? {};
    const delivered = (task === tasks?.[1] && amount ? amount : task?.delivery)?.[0];
    return { windows: places.carried ? undefined : task?.windows, delivered, isFaulty };
  }
  const routes = timetables.map((timetable) => {
    const more = timetable.steps.filter(isShown).map(moreOf);
    const steps = stepsOf(timetable).map((step, index) => ({ ...step, ...more[index] }));
    return { number: timetable.vehicle, vehicle: nameOf(timetable.vehicle), steps, isFaulty: timetable.isFaulty };
  });
  return { places, measures, clock, routes, leftOut: leftOut.map((each) => shownLeftOut(model, each)) };
}
