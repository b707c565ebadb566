import { counted } from "../../common/basics/values.ts";
import type { Job, RoutingModel } from "../../common/formats/vrp/model.ts";
import type { Sketch } from "../picture/route-map.ts";
import { hasCost } from "./costs.ts";
import { blamedIn, type Review } from "./review.ts";

/** `missed` are the jobs that should not have been left out. */
export function sketchOf({ depots }: RoutingModel, review: Review, missed: Job[]): Sketch {
  const blamed = blamedIn(review);
  const routes = review.routes.map((route, index) => {
    const { vehicle, stops } = route;
    const tasks = counted(stops.filter(({ kind }) => kind === "task").length, "task");
    const cost = hasCost(route) ? `, cost ${Number(review.costs[index].toFixed(1))}` : "";
    return {
      places: stops.slice(1, -1).flatMap(({ place }) => place ?? []),
      ends: { start: stops[0].place, end: stops[stops.length - 1].place },
      colour: index,
      label: `route ${vehicle}: ${tasks}${cost}`,
      isViolated: blamed.has(route),
    };
  });
  const faultyTasks = review.routes
    .flatMap(({ trips }) => trips.flatMap(({ tasks }) => tasks))
    .filter((stop) => blamed.has(stop));
  const faultyPlaces = [...faultyTasks, ...missed.flatMap(({ tasks }) => tasks)].map(({ place }) => place);
  return { depot: [...new Set(depots.map(({ place }) => place))], routes, faultyPlaces, isOpen: false };
}
