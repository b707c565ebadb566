import { InputError } from "../../common/cli/errors.ts";
import { readRouteLines } from "../../common/formats/route-lines.ts";
import { readSolutionStream } from "../../common/formats/solution-stream.ts";
import type { Source } from "../../common/formats/source.ts";
import { type Routes, routeDuration, routeLoad } from "../../common/routing/instance.ts";
import { type CvrpInstance, shown } from "./instance.ts";

/** The last complete solution of a file or stream, which must be feasible. */
export function readInitialSolution(source: Source, instance: CvrpInstance): Routes {
  const { capacity, durationLimit, vehicles, customerNumber } = instance;
  const refuse = (line: number | undefined, cause: string): never => {
    throw new InputError(source.name, line, `cannot start from this solution: ${cause}`);
  };
  const block = readSolutionStream(source).blocks.at(-1) ?? refuse(undefined, "it is empty or cut off");
  const lines = readRouteLines(source.name, block).filter(({ customers }) => customers.length > 0);
  const unvisited = new Map(customerNumber.map((number, node) => [number, node]));
  unvisited.delete(0);

  const routes = lines.map(({ customers, line }) => {
    const route = customers.map((number) => {
      const isKnown = number >= 1 && number < customerNumber.length;
      const fault = isKnown ? "is visited twice" : `is not among 1 to ${customerNumber.length - 1}`;
      const node = unvisited.get(number) ?? refuse(line, `customer ${number} ${fault}`);
      unvisited.delete(number);
      return node;
    });
    const load = routeLoad(instance, route);
    const duration = routeDuration(instance, route);
    if (load > capacity) refuse(line, `load ${shown(load)} is above the CAPACITY ${shown(capacity)}`);
    if (duration > durationLimit)
      refuse(line, `duration ${shown(duration)} is above the DISTANCE ${shown(durationLimit)}`);
    return route;
  });
  const [missing] = unvisited.keys();
  if (missing !== undefined) refuse(undefined, `customer ${missing} is not visited`);
  if (routes.length > vehicles) refuse(lines[vehicles].line, `${routes.length} routes are above VEHICLES ${vehicles}`);
  return routes;
}
