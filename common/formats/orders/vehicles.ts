// The vehicles of a day: those of `--fleet`, or else of `--capacity` and `--vehicles`.

import { InputError, quote, type Warn } from "../../basics/errors.ts";
import type { Input } from "../../basics/options.ts";
import { AMOUNT, VEHICLE_COUNT } from "../routing/fleet-file.ts";
import { unitsPerKilometre } from "../stops/distance-units.ts";
import { readRates, returnsAt } from "../stops/fleet.ts";
import { type FleetTable, readVehicleNames, withCounts } from "../stops/fleet-rows.ts";
import type { Stops, StopsOptions } from "../stops/stop-table.ts";
import { sizeOf, splitUnit, unitNamed } from "../stops/units.ts";
import { type VehicleType, vehicleTypeWith } from "../vrp/model.ts";
import type { Cargo } from "./cargo.ts";
import type { Depots } from "./depots.ts";
import type { Hours } from "./hours.ts";
import type { Skills } from "./skills.ts";

export interface FleetOptions extends StopsOptions {
  fleet?: Input;
  capacity?: number;
  vehicles?: number;
  speed?: number;
}

interface Day {
  stops: Stops;
  fleet: FleetTable | undefined;
  depots: Depots;
  cargo: Cargo;
  hours: Hours;
  skills: Skills;
  /** A count that no plan exceeds. */
  unlimited: number;
}

/** A type whose ends are null has none, and one without them has not said where it is based. */
type Listed = Omit<Partial<VehicleType>, "start" | "end"> & {
  start?: number | null;
  end?: number | null;
  count: number;
};

function readMaxDistance({ graph, options }: Stops, table: FleetTable, row: number, warn: Warn): number {
  const [number, word] = splitUnit(table.value(row, "max_km"));
  const distance = number === "" ? 0 : table.number(row, "max_km", AMOUNT, number);
  if (distance === 0) return Infinity;
  const unit = word ? unitNamed(word, ["distance"])?.name : (table.unitOf("max_km")?.name ?? options.distanceUnit);
  if (unit)
    return ((distance * sizeOf(unit, "distance")) / 1000) * unitsPerKilometre(graph, table.name, "max_km", warn);
  return graph.unit || word
    ? table.fail(row, "max_km", 'its unit is not known; put it in the heading, as in "max_km"')
    : distance;
}

function readReloads(table: FleetTable, row: number): number {
  const text = table.value(row, "reloads");
  if (/^(|no?|false)$/i.test(text)) return 0;
  if (/^(y(es)?|true|x|any|unlimited)$/i.test(text)) return Infinity;
  return /^\d/.test(text)
    ? table.number(row, "reloads", VEHICLE_COUNT)
    : table.fail(row, "reloads", `${quote(text)} is neither yes, no nor a count; write one`);
}

/** Plans tell vehicles by their names, so "Van" and "Van" become "Van 1" and "Van 2". */
function distinctNames(names: (string | undefined)[], counts: number[]): (string | undefined)[] {
  const [total, seen] = [new Map<unknown, number>(), new Map<unknown, number>()];
  for (const name of names) total.set(name, (total.get(name) ?? 0) + 1);
  return names.map((name, row) => {
    if (!name || total.get(name) === 1) return name || undefined;
    const twin = seen.set(name, (seen.get(name) ?? 0) + 1).get(name);
    return counts[row] === 1 ? `${name} ${twin}` : `${name} (${twin})`;
  });
}

function readRows({ stops, depots, cargo, hours, skills, unlimited }: Day, table: FleetTable, warn: Warn): Listed[] {
  const names = readVehicleNames(table);
  const hasOtherCosts = table.isUsed("fixed_cost") || table.isUsed("cost_per_hour") || table.has("unit_cost");
  const rates = readRates(table, stops.graph, hasOtherCosts || !stops.graph.unit ? warn : () => {});
  const plain = table.rows.map((row) => ({
    name: names[row],
    count: 0,
    capacity: cargo.capacityAt(row)[0] ?? 0,
    unitCost: rates[row],
    fixedCost: table.numberOr(row, "fixed_cost", AMOUNT, 0),
  }));
  const counts = withCounts(table, plain, unlimited).map(({ count }) => count);
  return distinctNames(names, counts).map((name, row) => {
    const [depot, start = depot, end = depot === undefined ? start : depot] = (["depot", "start", "end"] as const).map(
      (role) => depots.namedBy(table, row, role),
    );
    if (depot !== undefined && start !== depot)
      table.fail(
        row,
        "start",
        "a vehicle is loaded where it starts, which here is not its depot; give --ignore for one of the two columns",
      );
    return {
      name,
      count: counts[row],
      capacity: cargo.capacityAt(row),
      start,
      end: returnsAt(table, row) ? end : null,
      ...hours.ofVehicle(row),
      skills: skills.ofVehicle(table, row),
      fixedCost: plain[row].fixedCost,
      distanceCost: rates[row],
      durationCost: table.numberOr(row, "cost_per_hour", AMOUNT, 0) / 60,
      maxDistance: readMaxDistance(stops, table, row, warn),
      maxReloads: readReloads(table, row),
      maxTasks: (table.value(row, "max_stops") && table.number(row, "max_stops", VEHICLE_COUNT)) || Infinity,
    };
  });
}

/** A pickup is unloaded at the next reload, so a vehicle that reloads elsewhere than it ends cannot promise it to either. */
function skillsOfEnds(
  depots: Depots,
  start: number | undefined,
  end: number | undefined,
  { maxReloads }: Listed,
): string[] {
  const unloads = end === undefined ? start : maxReloads && end !== start ? undefined : end;
  return [
    start === undefined ? [] : depots.skillAt("start", start),
    unloads === undefined ? [] : depots.skillAt("end", unloads),
  ].flat();
}

export function readVehicleTypes(day: Day, options: FleetOptions, warn: Warn): VehicleType[] {
  const { stops, fleet, depots, cargo, unlimited } = day;
  const listed = fleet
    ? readRows(day, fleet, warn)
    : [{ count: options.vehicles ?? unlimited, capacity: cargo.capacityAt(0), maxReloads: 0 } as Listed];
  const { loading } = depots;
  const ordersName = stops.table.isUsed("depot");
  return listed.flatMap((type, row) => {
    const bases = type.start === undefined ? loading : [type.start];
    // Without a limit, each depot may as well have its own.
    if (bases.length > 1 && type.count > 0 && (type.count !== unlimited || options.vehicles !== undefined)) {
      const cause = "there are several depots, and nothing says at which";
      if (fleet) fleet.failAtRow(row, `${cause} this vehicle is; name it in a column "depot"`);
      throw new InputError(
        stops.table.name,
        undefined,
        `${cause} the --vehicles are; give a --fleet with a column "depot"`,
      );
    }
    return bases.map((start) => {
      const home = start === null ? undefined : stops.namings.names?.[depots.rows[start]] || `depot ${start + 1}`;
      const end = options.open || type.end === null ? undefined : (type.end ?? start ?? undefined);
      const reloadDepots = start !== null && (ordersName || loading.includes(start)) ? [start] : loading;
      return vehicleTypeWith({
        ...type,
        name: bases.length > 1 ? [home, type.name].filter(Boolean).join(" ") : type.name,
        capacity: type.capacity ?? [],
        start: start ?? undefined,
        end,
        skills: [...(type.skills ?? []), ...(ordersName ? skillsOfEnds(depots, start ?? undefined, end, type) : [])],
        reloadDepots: type.maxReloads ? reloadDepots : [],
      });
    });
  });
}
