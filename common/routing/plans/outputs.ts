import { GENERAL_SOLVER } from "../../formats/stops/role-table.ts";
import { JSON_VERSION } from "../../formats/text/solution-stream.ts";
import { formatCsv } from "../../formats/text/spreadsheet.ts";
import { featuresOf } from "./geojson.ts";
import { type Network, type Plan, summaryOf, visitsOf } from "./plan.ts";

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

/** The parts, output formats and summary of a routing solver. */
export function planOutputs<Instance extends Network, Solution, Parts extends object>(
  partsOf: (instance: Instance, solution: Solution) => Parts,
  planOf: (instance: Instance, solution: Solution) => Plan,
) {
  const csv = { write: (instance: Instance, solution: Solution) => tableOf(instance, planOf(instance, solution)) };
  const geojson = {
    faultOf: ({ degrees }: Instance) =>
      degrees
        ? undefined
        : "GeoJSON needs places on Earth; give a table of stops with latitude and longitude, or write json or csv",
    // With the members of the JSON format, it can be read back.
    write(instance: Instance, solution: Solution, cost: number): string {
      const features = featuresOf(instance, instance.degrees as number[][], planOf(instance, solution));
      return `${JSON.stringify({ type: "FeatureCollection", version: JSON_VERSION, cost, ...partsOf(instance, solution), features })}\n`;
    },
  };
  const summarise = (instance: Instance, solution: Solution, leastRoutes: number) =>
    summaryOf(instance, planOf(instance, solution), leastRoutes);
  const cureOfNone = ({ names, demand }: Instance) =>
    names && demand && `add vehicles or remove stops, or see ${GENERAL_SOLVER}, which leaves out what does not fit`;
  return { partsOf, outputFormats: { csv, geojson }, summarise, cureOfNone };
}
