// The vehicles of a VRPLIB file. Each property is a key for them all, or a section with a row for each.

import { AMOUNT, MOST_LISTED_VEHICLES } from "../routing/fleet-file.ts";
import type { NodeRow } from "../routing/tsplib-graph.ts";
import { type Job, type RoutingModel, vehicleTypeWith } from "./model.ts";
import type { NodeSections } from "./vrplib-sections.ts";

const AMOUNTS = {
  capacity: "CAPACITY",
  maxDistance: "VEHICLES_MAX_DISTANCE",
  maxDuration: "VEHICLES_MAX_DURATION",
  maxReloads: "VEHICLES_MAX_RELOADS",
  fixedCost: "VEHICLES_FIXED_COST",
  distanceCost: "VEHICLES_UNIT_DISTANCE_COST",
};
const [DEPOTS, RELOAD_DEPOTS, ALLOWED] = ["DEPOT", "RELOAD_DEPOT", "ALLOWED_CLIENTS"].map(
  (name) => `VEHICLES_${name}_SECTION`,
);
const SECTIONS = [...Object.values(AMOUNTS).map((key) => `${key}_SECTION`), DEPOTS, RELOAD_DEPOTS, ALLOWED];

export const FLEET_KEYWORDS = ["VEHICLES", "DISTANCE", ...Object.values(AMOUNTS), ...SECTIONS];

/** Only a list may be empty, or have several numbers. */
function vehicleRows({ document }: NodeSections, name: string, isList = false): NodeRow[] | undefined {
  const section = document.entries.get(name);
  if (!section) return undefined;
  const count = document.count("VEHICLES");
  const rows: NodeRow[] = [];
  document.forEachRow(section, ([vehicle, ...values], line) => {
    if (vehicle !== rows.length + 1 || vehicle > count)
      document.fail(line, `${name} must list the vehicles 1 to ${count} in order, but has ${vehicle} here`);
    if (!isList && (values.length !== 1 || values[0] < 0 || values[0] > AMOUNT.max))
      document.fail(line, `${name} needs a vehicle's id and one number from 0 to ${AMOUNT.max}`);
    rows.push({ values, line });
  });
  if (rows.length < count)
    document.fail(section.lastLine, `${name} ends after ${rows.length} vehicles, but VEHICLES is ${count}`);
  return rows;
}

function amountReader(nodes: NodeSections, key: string, factor = 1): (vehicle: number) => number | undefined {
  const { document } = nodes;
  nodes.refuseBoth(key, `${key}_SECTION`);
  const rows = vehicleRows(nodes, `${key}_SECTION`);
  const common = document.entries.has(key) ? factor * document.amount(key) : undefined;
  return (vehicle) => (rows ? factor * rows[vehicle].values[0] : common);
}

/** Customers who admit the same vehicles need one skill, which those vehicles have. */
function skillsByAdmission(nodes: NodeSections, rows: NodeRow[], jobs: Job[]) {
  const admitted = nodes.ids.map((): number[] => []);
  for (const [vehicle, { values, line }] of rows.entries())
    for (const id of new Set(values)) admitted[nodes.placeOf(id, ALLOWED, line)].push(vehicle);
  const skills = rows.map(() => new Set<string>());
  const names = new Map<string, string>();
  const skilled = jobs.map((job) => {
    const keys = [...new Set(job.tasks.map(({ place }) => admitted[place].join()))];
    if (job.kind === "group" && keys.length > 1)
      nodes.document.fail(rows[0].line, `${ALLOWED} must admit a vehicle to all of a group, or to none of it`);
    for (const { place } of job.tasks) {
      const key = admitted[place].join();
      if (names.has(key)) continue;
      names.set(key, `access to node ${nodes.ids[place]}`);
      for (const vehicle of admitted[place]) skills[vehicle].add(names.get(key) as string);
    }
    return { ...job, skills: keys.map((key) => names.get(key) as string) };
  });
  return { jobs: skilled, skills };
}

export function readVrplibFleet(
  nodes: NodeSections,
  depotPlaces: number[],
  jobs: Job[],
): Pick<RoutingModel, "jobs" | "vehicleTypes"> {
  const { document } = nodes;
  const { scale } = document;
  const count = document.entries.has("VEHICLES") ? document.count("VEHICLES") : Math.max(1, jobs.length);
  const areListed = SECTIONS.some((name) => document.entries.has(name));
  if (areListed && count > MOST_LISTED_VEHICLES)
    document.fail(document.require("VEHICLES").line, `more vehicles than the limit of ${MOST_LISTED_VEHICLES}`);
  nodes.refuseBoth("DISTANCE", AMOUNTS.maxDuration);
  // Some collections write DISTANCE 0 for no limit. It counts the service times too.
  const duration = (document.entries.has("DISTANCE") && scale * document.amount("DISTANCE")) || undefined;
  const [capacity, maxReloads, distanceCost] = (["capacity", "maxReloads", "distanceCost"] as const).map((name) =>
    amountReader(nodes, AMOUNTS[name]),
  );
  const [maxDistance, maxDuration, fixedCost] = (["maxDistance", "maxDuration", "fixedCost"] as const).map((name) =>
    amountReader(nodes, AMOUNTS[name], scale),
  );
  const depotsIn = (name: string, isList: boolean) =>
    vehicleRows(nodes, name, isList)?.map(({ values, line }) =>
      values.map((id) => {
        const depot = depotPlaces.indexOf(nodes.placeOf(id, name, line));
        return depot >= 0 ? depot : document.fail(line, `${name}: node ${id} is not in the DEPOT_SECTION`);
      }),
    );
  const [homes, reloadDepots] = [depotsIn(DEPOTS, false), depotsIn(RELOAD_DEPOTS, true)];
  const allowed = vehicleRows(nodes, ALLOWED, true);
  const admission = allowed && skillsByAdmission(nodes, allowed, jobs);
  const vehicleTypes = Array.from({ length: areListed ? count : 1 }, (_, vehicle) =>
    vehicleTypeWith({
      count: areListed ? 1 : count,
      start: homes?.[vehicle][0] ?? 0,
      end: homes?.[vehicle][0] ?? 0,
      capacity: [capacity(vehicle) ?? Infinity],
      skills: admission && [...admission.skills[vehicle]],
      reloadDepots: reloadDepots?.[vehicle],
      maxReloads: maxReloads(vehicle),
      maxDistance: maxDistance(vehicle),
      maxDuration: maxDuration(vehicle) ?? duration,
      fixedCost: fixedCost(vehicle),
      distanceCost: distanceCost(vehicle),
    }),
  );
  return { jobs: admission?.jobs ?? jobs, vehicleTypes };
}
