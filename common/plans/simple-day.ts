// The day of an instance with one depot, at most one load, and at most one window for each stop.

import type { Depot } from "../formats/routing/tsplib-demands.ts";
import type { TsplibGraph } from "../formats/routing/tsplib-graph.ts";
import type { VrptwFile } from "../formats/routing/vrptw-file.ts";
import { columnsAt, tidy } from "../formats/vrp/planned-steps.ts";
import type { Day, ShownStep } from "./day.ts";

export type SimpleFile = TsplibGraph & Partial<Depot & VrptwFile>;

export interface SimpleRoute {
  number: number;
  vehicle?: string;
  /** The places of its depot, its stops and, unless it is open, its depot again. */
  walk: number[];
  /** The distance to each place after the first. */
  legs: number[];
  isFaulty?: boolean;
}

/** The vehicle leaves as late as it can without ending later. */
function timesAlong({ ready, due, service, durations, speed = 1, ids }: SimpleFile, { walk, legs }: SimpleRoute) {
  if (!ready || !due || !service) return undefined;
  const travelTo = (at: number) => (durations ? durations[walk[at - 1] * ids.length + walk[at]] : legs[at - 1] / speed);
  const leavingAt = (start: number) => {
    let departure = start;
    return walk.map((place, at) => {
      const arrival = at > 0 && travelTo(at) < Infinity ? departure + travelTo(at) : departure;
      const waiting = Math.max(0, ready[place] - arrival);
      departure = arrival + waiting + (at > 0 && place === walk[0] ? 0 : service[place]);
      return { arrival, waiting, start: arrival + waiting, departure };
    });
  };
  let [waited, delay] = [0, Infinity];
  for (const [at, { waiting, start }] of leavingAt(ready[walk[0]]).entries()) {
    waited += waiting;
    delay = Math.min(delay, waited + Math.max(0, due[walk[at]] - start));
  }
  return leavingAt(ready[walk[0]] + Math.min(waited, delay));
}

/** `faulty` are the places that are missed, repeated or reached late. */
export function simpleDay(file: SimpleFile, routes: SimpleRoute[], faulty: number[] = []): Day {
  const { ids, names, demands, ready, due } = file;
  const isFaulty = new Set(faulty);
  const identityAt = (place: number) => ({
    place,
    name: names?.[place] || `node ${ids[place]}`,
    ...columnsAt(file, place),
  });
  function stepsOf(route: SimpleRoute): ShownStep[] {
    const { walk, legs } = route;
    const times = timesAlong(file, route);
    let [load, distance] = [walk.reduce((sum, place) => sum + (demands?.[place] ?? 0), 0), 0];
    return walk.map((place, at) => {
      load -= demands?.[place] ?? 0;
      distance += legs[at - 1] ?? 0;
      const isStop = place !== walk[0];
      return {
        step: isStop ? (demands ? "delivery" : "visit") : at === 0 ? "start" : "return",
        ...identityAt(place),
        ...(!isStop && { columns: undefined }),
        ...times?.[at],
        ...(isStop && ready && due && { windows: [[ready[place], due[place]]] }),
        distance,
        load: demands ? [tidy(load)] : [],
        isFaulty: isFaulty.has(place),
      };
    });
  }
  const visited = new Set(routes.flatMap(({ walk }) => walk));
  const missed = [...isFaulty].filter((place) => !visited.has(place));
  return {
    places: file,
    measures: demands ? ["load"] : [],
    clock: !ready ? "none" : file.hasClockTimes ? "minutes" : undefined,
    routes: routes.map((route) => ({
      ...route,
      vehicle: [`Route ${route.number}`, route.vehicle].filter(Boolean).join(": "),
      steps: stepsOf(route),
    })),
    leftOut: missed.map((place) => ({ customer: ids[place], ...identityAt(place), reason: "not in the plan" })),
  };
}
