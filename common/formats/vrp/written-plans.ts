// The solutions of vrp-mr-sisr as files state them: lines of text, JSON, or VROOM's response.

import * as v from "valibot";
import { InputError } from "../../basics/errors.ts";
import type { Reporting } from "../problem.ts";
import { GONE, type Known, listsByNames } from "../routing/plan-names.ts";
import { formatRouteLines, routeLinesIn } from "../routing/route-lines.ts";
import { entriesIn, integersIn, readIntegers } from "../text/integer-list.ts";
import { checked } from "../text/schemas.ts";
import type { Source } from "../text/source.ts";
import type { Block } from "../text/text-stream.ts";
import { firstVehicles, type RoutingModel, vehicleNamer } from "./model.ts";
import type { PlanParts } from "./plan-parts.ts";
import { isRequest, taskFinder } from "./vroom-steps.ts";

export interface WrittenRoute {
  /** From 1. It may be one that the fleet lacks, or that another route has too. */
  vehicle: number;
  /** The numbers of tasks, and between two of them those of depots, for reloads. They too may be unknown or repeated. */
  visits: number[];
  line?: number;
  /** What a response of VROOM says that it costs. */
  statedCost?: number;
}

export interface WrittenPlan {
  /** None is empty. */
  routes: WrittenRoute[];
  /** The tasks that the plan itself says are left out. It need not say so. */
  unassigned: number[];
  /** Of a plan in lines of text. */
  statedCost?: number;
  /** Of a plan to start from: how many of its tasks the model no longer has. */
  cancelled?: number;
}

/** With what only reading a file finds out. */
export interface ReadParts extends PlanParts, Pick<WrittenPlan, "cancelled"> {
  statedCosts?: (number | undefined)[];
}

const UNASSIGNED_LINE = /^unassigned\s*:(.*)$/i;
/** A fleet with more vehicles has a type without a limit, and so many are never driven. */
const MOST_NAMED_OF_TYPE = 10_000;

/** Other solvers write a route's depot at its ends. */
function trimmed(routes: WrittenRoute[], { depots }: RoutingModel): WrittenRoute[] {
  const depotNumbers = new Set(depots.map(({ number }) => number));
  const isTask = (visit: number) => !depotNumbers.has(visit);
  return routes
    .filter(({ visits }) => visits.some(isTask))
    .map(({ visits, ...route }) => ({
      ...route,
      visits: visits.slice(visits.findIndex(isTask), visits.findLastIndex(isTask) + 1),
    }));
}

export function readPlanLines({ name }: Source, { lines, cost }: Block, model: RoutingModel): WrittenPlan {
  const ofUnassigned = lines.filter(({ text }) => UNASSIGNED_LINE.test(text));
  const others = lines.filter((line) => !ofUnassigned.includes(line));
  const routes = routeLinesIn(name, others).map(({ label, customers, line }) => ({
    vehicle: label,
    visits: customers,
    line,
  }));
  const unassigned = ofUnassigned.flatMap(({ text, number }) =>
    readIntegers(name, number, text.replace(UNASSIGNED_LINE, "$1"), (word) => `${word} is not a task's number`),
  );
  return { routes: trimmed(routes, model), unassigned, statedCost: cost?.value };
}

export function formatPlanLines({ routes, vehicles, unassigned = [] }: PlanParts): string {
  return formatRouteLines(routes, vehicles) + (unassigned.length > 0 ? `Unassigned: ${unassigned.join(" ")}\n` : "");
}

export function takePlan(
  { routes, vehicles, unassigned = [], cancelled, statedCosts }: ReadParts,
  model: RoutingModel,
): WrittenPlan {
  const lists = entriesIn(routes, 'a route, as "routes"').map((route) => integersIn(route, "a task's number"));
  const numbers = vehicles ? integersIn(vehicles, "a vehicle's number") : lists.map((_, index) => index + 1);
  if (numbers.length !== lists.length)
    throw new InputError("solution", undefined, `there are ${lists.length} routes, but ${numbers.length} vehicles`);
  const written = lists.map((visits, index) => ({ vehicle: numbers[index], visits, statedCost: statedCosts?.[index] }));
  return { routes: trimmed(written, model), unassigned: integersIn(unassigned, "a task's number"), cancelled };
}

/** The tasks and the depots. */
export function knownVisits({ jobs, depots, mayLeaveOut: mayChange }: RoutingModel): Known {
  const tasks = jobs.flatMap((job) => job.tasks);
  const all = [...tasks, ...depots.filter(({ number }) => number !== undefined)];
  const texts = (textOf: (stop: { name?: string; id?: string }) => string | undefined) =>
    all.some(textOf) ? all.map((stop) => textOf(stop) ?? "") : undefined;
  const numbers = all.map(({ number }) => number as number);
  const ids = texts(({ id }) => id);
  return { noun: "stop", numbers, names: texts(({ name }) => name) ?? ids, ids, mayChange, visitedOnce: tasks.length };
}

export function knownVehicles(model: RoutingModel): Known {
  const firsts = firstVehicles(model);
  const numbers = model.vehicleTypes.flatMap(({ count }, type) =>
    Array.from({ length: Math.min(count, MOST_NAMED_OF_TYPE) }, (_, index) => firsts[type] + index),
  );
  return { noun: "vehicle", numbers, names: numbers.map(vehicleNamer(model)), mayChange: model.mayLeaveOut };
}

/** An earlier plan without the orders that are cancelled, and without the routes of vehicles that have left the fleet. */
export function withoutGone(parts: ReadParts, { isStart, refuse }: Reporting): ReadParts {
  const { routes, vehicles } = parts;
  if (!isStart || !Array.isArray(routes) || !routes.every(Array.isArray)) return parts;
  const visits = routes.flat();
  const cancelled = visits.filter((visit) => visit === GONE).length;
  if (cancelled > 0 && cancelled === visits.length)
    refuse("none of its stops is in this instance; give a plan for these orders");
  const isDriven = (_: unknown, route: number) => vehicles?.[route] !== GONE;
  const left = routes.map((route) => route.filter((visit) => visit !== GONE));
  return { routes: left.filter(isDriven), vehicles: vehicles?.filter(isDriven), cancelled };
}

function partsOfResponse(response: object, model: RoutingModel, { refuse, isStart }: Reporting): ReadParts {
  const lacking = (cause: string) => (isStart && isRequest(model) ? GONE : refuse(cause));
  const step = v.looseObject({ type: v.string(), id: v.optional(v.number()) });
  const route = v.looseObject({ vehicle: v.number(), cost: v.optional(v.number()), steps: v.array(step) });
  const schema = v.looseObject({ routes: v.array(route), unassigned: v.optional(v.array(step), []) });
  const { routes, unassigned } = checked(schema, response, "solution");
  const visitsOf = taskFinder(model.jobs, lacking, isRequest(model));
  const numberOf = new Map(model.vehicleTypes.map(({ id }, index) => [id, index + 1]));
  const vehicleOf = (id: number) => numberOf.get(id) ?? lacking(`the request has no vehicle ${id}; correct it`);
  return {
    routes: routes.map(({ steps }) => visitsOf(steps)),
    vehicles: routes.map(({ vehicle }) => (isRequest(model) ? vehicleOf(vehicle) : vehicle)),
    unassigned: visitsOf(unassigned),
    statedCosts: routes.map(({ cost }) => cost),
  };
}

/** A plan in JSON, with the numbers that its names have in this model. */
export function planByNames(parts: PlanParts, model: RoutingModel, reporting: Reporting): PlanParts {
  if ("summary" in parts || "code" in parts) return withoutGone(partsOfResponse(parts, model, reporting), reporting);
  const { routes, ids, names = ids, vehicles, vehicleNames, unassigned } = parts;
  const matched = {
    routes: listsByNames(routes, names, ids, knownVisits(model), reporting),
    vehicles: vehicles && listsByNames([vehicles], [vehicleNames], undefined, knownVehicles(model), reporting)[0],
    // Their numbers are void if the rows have moved, and the routes tell them anyway.
    unassigned: names ? [] : unassigned,
  };
  return withoutGone(matched, reporting);
}
