import { InputError } from "../../basics/errors.ts";
import { readIntegers } from "../text/integer-list.ts";
import type { Block } from "../text/text-stream.ts";
import type { FleetFile } from "./fleet-file.ts";
import { formatRouteLines, type RouteLine, type RouteParts, readRouteLines } from "./route-lines.ts";

export interface TypedRoutes {
  routes: RouteLine[];
  /** Each route's type, from 1; 0 for a vehicle that the fleet lacks. Undefined where nothing tells the types. */
  types?: number[];
  /** The types are those of the vehicles with the routes' numbers, as in the solutions of the X instances. */
  isByVehicle: boolean;
}

const TYPES_LINE = /^types?\s*:(.*)$/i;

export function readTypedRoutes(fileName: string, block: Block, file: FleetFile): TypedRoutes {
  const [typesLine, surplus] = block.lines.filter(({ text }) => TYPES_LINE.test(text));
  if (surplus) throw new InputError(fileName, surplus.number, `Types was already given on line ${typesLine.number}`);
  const routes = readRouteLines(fileName, { lines: block.lines.filter((line) => line !== typesLine) }, file);
  const { vehicleTypes } = file;
  if (typesLine) {
    const types = readIntegers(
      fileName,
      typesLine.number,
      typesLine.text.replace(TYPES_LINE, "$1"),
      (word) => `${word} is not a vehicle type`,
    );
    return { routes, types, isByVehicle: false };
  }
  if (vehicleTypes)
    return { routes, types: routes.map(({ label }) => (vehicleTypes[label - 1] ?? -1) + 1), isByVehicle: true };
  return { routes, types: file.types.length === 1 ? routes.map(() => 1) : undefined, isByVehicle: false };
}

export interface TypedRouteParts extends RouteParts {
  types: number[];
  /** Those of the types, where the fleet has names. */
  typeNames?: string[];
  /** Each route's vehicle, from 1, where the instance lists its vehicles one by one. */
  vehicles?: number[];
}

export function formatTypedRoutes({ routes, types, vehicles }: TypedRouteParts): string {
  return `${formatRouteLines(routes, vehicles)}${["Types:", ...types].join(" ")}\n`;
}

/** VRPLIB's readers take the k-th line for the k-th vehicle, so an unused one before the last gets an empty route. */
export function withIdleVehicles(parts: TypedRouteParts, vehicleTypes: number[] = []): TypedRouteParts {
  const { routes, vehicles } = parts;
  if (!vehicles) return parts;
  const types = vehicleTypes.slice(0, vehicles.at(-1) ?? 0).map((type) => type + 1);
  const routeOf = new Map(vehicles.map((vehicle, index) => [vehicle, routes[index]]));
  return { routes: types.map((_, index) => routeOf.get(index + 1) ?? []), types };
}
