import { InputError } from "../../basics/errors.ts";
import { readIntegers } from "../text/integer-list.ts";
import type { Block } from "../text/text-stream.ts";
import type { FleetFile } from "./fleet-file.ts";
import { type RouteLine, readRouteLines } from "./route-lines.ts";

export interface TypedRoutes {
  routes: RouteLine[];
  /** Each route's type, from 1; 0 for a vehicle that the fleet lacks. Undefined where nothing tells the types. */
  types?: number[];
  /** The types are those of the vehicles with the routes' numbers, as in the solutions of the X instances. */
  isByVehicle: boolean;
}

const TYPES_LINE = /^types?\s*:(.*)$/i;

export function readTypedRoutes(
  fileName: string,
  block: Block,
  file: Pick<FleetFile, "types" | "vehicleTypes">,
): TypedRoutes {
  const [typesLine, surplus] = block.lines.filter(({ text }) => TYPES_LINE.test(text));
  if (surplus) throw new InputError(fileName, surplus.number, `Types was already given on line ${typesLine.number}`);
  const routes = readRouteLines(fileName, { lines: block.lines.filter((line) => line !== typesLine) });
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
