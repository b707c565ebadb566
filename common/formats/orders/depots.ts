// The rows of a table of orders at which vehicles start, end or reload.

import { quote } from "../../basics/errors.ts";
import { depotFinder, depotsOfOrders } from "../stops/depot.ts";
import { PLACE_ROLES } from "../stops/fleet.ts";
import type { FleetTable } from "../stops/fleet-rows.ts";
import { typed } from "../stops/role-table.ts";
import type { Stops } from "../stops/stop-table.ts";
import { hasAny, type Task } from "../vrp/model.ts";

/** For a route that begins at its first stop, or ends with its last. */
const NOWHERE = /^(none|open|any(where)?|(first|last) (stop|order|customer)|no return)$/i;
const ANY_DEPOT = /^(|d[eé]p[oô]t)$/i;

export function depotNamesIn(fleet: FleetTable | undefined): string[] {
  const cells = PLACE_ROLES.flatMap((role) => fleet?.rows.map((row) => fleet.value(row, role)) ?? []);
  return [...new Set(cells)].filter((cell) => cell !== "" && !NOWHERE.test(cell));
}

export class Depots {
  /** The model's depots are in this order. */
  readonly rows: number[];
  /** The indexes of those that load vehicles, one for each place. The others may be drivers' homes. */
  readonly loading: number[];
  private readonly rowOf = new Map<string, number>();
  private readonly ofOrders: Set<string>;

  constructor(
    private readonly stops: Stops,
    fleet: FleetTable | undefined,
  ) {
    const { table, namings, depots, placeOf } = stops;
    this.ofOrders = new Set(depotsOfOrders(table));
    const names = depotNamesIn(fleet);
    const find = depotFinder(table, namings);
    for (const name of [...names, ...this.ofOrders]) {
      const rows = find(name);
      if (new Set(rows.map(placeOf)).size === 1) this.rowOf.set(name, rows[0]);
    }
    // The one depot of a table that calls it no more than that is the one of the fleet, by whatever name.
    if (
      depots.length === 1 &&
      names.length === 1 &&
      !this.rowOf.has(names[0]) &&
      ANY_DEPOT.test(namings.names?.[depots[0]] ?? "")
    )
      this.rowOf.set(names[0], depots[0]);
    this.rows = [...new Set([...depots, ...this.rowOf.values()])];
    const places = depots.map(placeOf);
    this.loading = [...depots.keys()].filter((index) => places.indexOf(places[index]) === index);
  }

  /** An order that names its depot needs a vehicle that starts there, and for a pickup one that ends there. */
  skillsOf({ place: row, delivery, pickup }: Task): string[] {
    const { table } = this.stops;
    const name = table.text(row, "depot");
    if (!this.ofOrders.has(name)) return [];
    const cure = `add a row for it, or give --ignore ${typed(table.heading("depot"))}`;
    const index =
      this.indexOf(name) ?? table.fail(row, "depot", `no one row without a load is called ${quote(name)}; ${cure}`);
    const [delivers, picksUp] = [delivery, pickup].map(hasAny);
    return [delivers || !picksUp ? this.skillAt("start", index) : [], picksUp ? this.skillAt("end", index) : []].flat();
  }

  skillAt(end: "start" | "end", index: number): string {
    return `${end} at ${this.stops.placeOf(this.rows[index])}`;
  }

  /** The index of the depot that a vehicle's cell names: null for nowhere, and undefined for an empty cell. */
  namedBy(fleet: FleetTable, row: number, role: "depot" | "start" | "end"): number | null | undefined {
    const name = fleet.text(row, role);
    if (NOWHERE.test(name)) return null;
    if (fleet.value(row, role) === "") return undefined;
    const index = this.indexOf(name) ?? (ANY_DEPOT.test(name) && this.loading.length === 1 ? 0 : undefined);
    const cure = `add a row for it there, with no load, or give --ignore ${typed(fleet.heading(role))}`;
    return index ?? fleet.fail(row, role, `no one depot in ${this.stops.table.name} is called ${quote(name)}; ${cure}`);
  }

  private indexOf(name: string): number | undefined {
    const row = this.rowOf.get(name);
    return row === undefined ? undefined : this.rows.indexOf(row);
  }
}
