import type { Rounding } from "../../common/formats/routing/tsplib-graph.ts";
import { type SimpleFile, simpleDay } from "../../common/plans/simple-day.ts";
import type { Verdict } from "../check-stream.ts";
import { tsplibDistance } from "../tsplib-distance.ts";
import { routeMap, type Sketch } from "./route-map.ts";

/** Routes from one depot, as a figure and as a day. */
export function picturesOf(file: SimpleFile, rounding: Rounding, sketch: Sketch): Pick<Verdict, "draw" | "day"> {
  const [depot] = [sketch.depot].flat();
  function follow({ places, number, vehicle, isViolated }: Sketch["routes"][number], index: number) {
    const walk = [depot, ...places, ...(sketch.isOpen ? [] : [depot])];
    const legs = walk
      .slice(1)
      .map((place, at) => (place === walk[at] ? 0 : tsplibDistance(file, rounding, walk[at], place)));
    return {
      number: number ?? index + 1,
      vehicle,
      walk,
      legs: legs.map((leg) => (leg < Infinity ? leg : 0)),
      isFaulty: isViolated,
    };
  }
  return {
    draw: (source) => routeMap(file, source, sketch),
    day: () => simpleDay(file, sketch.routes.map(follow), sketch.faultyPlaces),
  };
}
