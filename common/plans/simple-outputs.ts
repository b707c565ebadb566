// The plans of the solvers with one depot, in their output formats.

import { GENERAL_SOLVER } from "../formats/stops/role-table.ts";
import { formatCsv } from "../formats/text/spreadsheet.ts";
import { DEPOT } from "../routing/instance.ts";
import { feature, featureCollection, LACKS_DEGREES, lineThrough, pointAt } from "./geojson.ts";
import { faultOfPage, planPage } from "./page/page.ts";
import { type SimpleFile, simpleDay } from "./simple-day.ts";
import { carriedFields, type Network, nameOf, type Plan, summaryOf, totalsOf, visitsOf } from "./visits.ts";

/** Rows go to text in batches, since all of a large plan's at once would take several times the memory of the search. */
const ROWS_PER_BATCH = 500;

function tableOf(network: Network, plan: Plan): string {
  if (plan.routes.length === 0) return "route,position,name\n";
  const { degrees, carried = [] } = network;
  const batches: string[] = [];
  const rows: (string | number)[][] = [];
  for (const [route, stops] of plan.routes.entries()) {
    for (const [place, visit] of visitsOf(network, plan, route).entries()) {
      if (route + place === 0)
        rows.push([
          ...Object.keys(visit),
          ...(degrees ? ["latitude", "longitude"] : []),
          ...carried.map(({ heading }) => heading),
        ]);
      if (rows.length >= ROWS_PER_BATCH) batches.push(formatCsv(rows.splice(0)));
      rows.push([
        ...Object.values(visit),
        ...(degrees?.[stops[place]] ?? []),
        ...carried.map(({ cellOf }) => cellOf(stops[place])),
      ]);
    }
  }
  return batches.join("") + formatCsv(rows);
}

function featuresOf(network: Network, degrees: number[][], plan: Plan): object[] {
  const lines = plan.routes.map((stops, route) => {
    const walk = [DEPOT, ...stops, ...(network.isOpen ? [] : [DEPOT])];
    const properties = {
      route: route + 1,
      stops: stops.length,
      ...totalsOf(network, stops),
      ...plan.fieldsOfRoute?.(route),
    };
    return feature(lineThrough(walk.map((node) => degrees[node])), properties);
  });
  const points = plan.routes.flatMap((stops, route) =>
    visitsOf(network, plan, route).map((visit, place) =>
      feature(pointAt(degrees[stops[place]]), { ...visit, ...carriedFields(network, stops[place]) }),
    ),
  );
  return [...lines, feature(pointAt(degrees[DEPOT]), { name: nameOf(network, DEPOT), depot: true }), ...points];
}

function dayOf({ metric, order, isOpen }: Network, file: SimpleFile, { routes, fieldsOfRoute }: Plan) {
  const followed = routes.map((stops, route) => {
    const nodes = [DEPOT, ...stops, ...(isOpen ? [] : [DEPOT])];
    const legs = nodes.slice(1).map((node, at) => metric.distance(nodes[at], node));
    const { type, vehicle = type && `type ${type}` } = fieldsOfRoute?.(route) ?? {};
    return { number: route + 1, vehicle: vehicle as string | undefined, walk: nodes.map((node) => order[node]), legs };
  });
  return simpleDay(file, followed);
}

/** The parts, output formats and summary of a routing solver. */
export function planOutputs<Instance extends Network, Solution, Parts extends object>(
  partsOf: (instance: Instance, solution: Solution) => Parts,
  planOf: (instance: Instance, solution: Solution) => Plan,
) {
  const csv = { write: (instance: Instance, solution: Solution) => tableOf(instance, planOf(instance, solution)) };
  const geojson = {
    faultOf: ({ degrees }: Instance) => (degrees ? undefined : LACKS_DEGREES),
    write: (instance: Instance, solution: Solution, cost: number) =>
      featureCollection(
        cost,
        partsOf(instance, solution),
        featuresOf(instance, instance.degrees as number[][], planOf(instance, solution)),
      ),
  };
  const html = {
    needsFile: true,
    faultOf: ({ fileId }: Instance) => faultOfPage(fileId.length),
    write: (instance: Instance, solution: Solution, cost: number, { name, data }: { name: string; data: SimpleFile }) =>
      planPage(dayOf(instance, data, planOf(instance, solution)), { name, cost }),
  };
  const summarise = (instance: Instance, solution: Solution, leastRoutes: number) =>
    summaryOf(instance, planOf(instance, solution), leastRoutes);
  const cureOfNone = ({ names, demand }: Instance) =>
    names && demand && `add vehicles or remove stops, or see ${GENERAL_SOLVER}, which leaves out what does not fit`;
  return { partsOf, outputFormats: { csv, geojson, html }, summarise, cureOfNone };
}
