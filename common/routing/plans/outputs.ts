import { JSON_VERSION } from "../../formats/text/solution-stream.ts";
import { formatCsv } from "../../formats/text/spreadsheet.ts";
import { featuresOf } from "./geojson.ts";
import { type Network, type Plan, summaryOf, visitsOf } from "./plan.ts";

function tableOf(network: Network, plan: Plan): string {
  const visits = plan.routes.flatMap((stops, route) =>
    visitsOf(network, plan, route).map((visit, place) => {
      const [latitude, longitude] = network.degrees?.[stops[place]] ?? [];
      return network.degrees ? { ...visit, latitude, longitude } : visit;
    }),
  );
  const header = visits.length > 0 ? Object.keys(visits[0]) : ["route", "position", "name"];
  return formatCsv([header, ...visits.map((visit) => Object.values(visit))]);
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
  const summarise = (instance: Instance, solution: Solution) => summaryOf(instance, planOf(instance, solution));
  return { partsOf, outputFormats: { csv, geojson }, summarise };
}
