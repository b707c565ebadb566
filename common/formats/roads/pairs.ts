// Roads as a list, with a row for each pair of places.

import { median } from "../../basics/median.ts";
import type { DistanceUnit } from "../routing/tsplib-graph.ts";
import { RoleTable } from "../stops/role-table.ts";
import { PAIRS, type PairRole } from "../stops/roles.ts";
import { rolesNamedIn } from "../stops/sheets.ts";
import { nameFinder } from "../stops/stop-names.ts";
import type { Choices } from "../stops/table-options.ts";
import { readDuration, statedTimeSize } from "../stops/times.ts";
import { sizeOf, splitUnit, unitNamed } from "../stops/units.ts";
import { firstLine } from "../text/lines.ts";
import type { Source } from "../text/source.ts";
import { readTable } from "../text/spreadsheet.ts";
import { placesOfStops } from "./labels.ts";
import { NO_ROAD } from "./missing-roads.ts";
import type { RoadRequest, Roads } from "./request.ts";

type PairTable = RoleTable<PairRole>;

/** In km/h. Bare durations are minutes, unless the usual speed would then be outside this range. */
const PLAUSIBLE_SPEED = { min: 3, max: 200 };
const BARE_PAIR = /^"?\p{L}[^,;\t]*[,;\t] ?"?\p{L}[^,;\t]*[,;\t] ?\d[\d.]*$/u;

export function isPairList(source: Source, { options }: Choices): boolean {
  const roles = rolesNamedIn(source.text, PAIRS);
  const isChosen = options.column.some((given) => /^(from|to)=/i.test(given));
  const hasColumns = roles.includes("from") && roles.includes("to");
  return isChosen || hasColumns || BARE_PAIR.test(firstLine(source, /^#/));
}

function openPairs(source: Source, choices: Choices): PairTable {
  const isBare = BARE_PAIR.test(firstLine(source, /^#/));
  const cells = readTable(source, { hasHeader: !isBare });
  const table = new RoleTable(isBare ? { ...cells, header: ["from", "to", "distance"] } : cells, PAIRS, choices);
  // A heading may be a unit alone.
  for (const column of table.columnsWithout()) {
    const heading = table.table.header[column];
    if (unitNamed(heading, ["distance", "time"]))
      table.assign(column, unitNamed(heading, ["distance"]) ? "distance" : "duration");
    else if (!table.has("duration") && /durat|time|mins|minutes|secs|seconds|hours/i.test(heading))
      table.assign(column, "duration");
  }
  for (const role of ["from", "to", "distance"] as const)
    table.require(role, `say which it is with --column ${role}=HEADING`);
  return table;
}

/** For each arc between two stops, the list's row; -1 for two stops at one place. */
function rowsOfArcs(table: PairTable, request: RoadRequest): Int32Array {
  const { names = [] } = request.namings;
  const find = nameFinder(names);
  // A list names each place many times, and perhaps not always alike.
  const [origins, targets] = (["from", "to"] as const).map((role) =>
    table.rows.map((row) => table.text(row, role)).map((label) => names[find(label)[0]] ?? label),
  );
  const labels = [...new Set([...origins, ...targets])].sort(new Intl.Collator("en", { numeric: true }).compare);
  const places = placesOfStops(request, labels.length, labels, (cause) => table.failAtHeader(cause));
  const used = new Map([...new Set(places)].map((place, index) => [labels[place], index]));
  const rowOfPair = new Int32Array(used.size ** 2).fill(-1);
  const differ = (one: number, other: number) => table.text(one, "distance") !== table.text(other, "distance");
  let isSymmetric = true;
  for (const row of table.rows) {
    const [from, to] = [used.get(origins[row]), used.get(targets[row])];
    if (from === undefined || to === undefined || from === to) continue;
    const [same, reverse] = [rowOfPair[from * used.size + to], rowOfPair[to * used.size + from]];
    if (same >= 0 && differ(same, row))
      table.failAtRow(row, `line ${table.table.lines[same]} has this pair too; remove one`);
    if (reverse >= 0 && differ(reverse, row)) isSymmetric = false;
    rowOfPair[from * used.size + to] = row;
  }
  const indexes = places.map((place) => used.get(labels[place]) as number);
  return Int32Array.from({ length: places.length ** 2 }, (_, arc) => {
    const stops = [Math.floor(arc / places.length), arc % places.length];
    const [from, to] = stops.map((stop) => indexes[stop]);
    const own = rowOfPair[from * used.size + to];
    const row = own < 0 && isSymmetric ? rowOfPair[to * used.size + from] : own;
    if (row >= 0 || from === to) return row;
    return table.failAtHeader(
      `no row leads from ${stops.map(request.namings.called).join(" to ")}; add one, with null for no road`,
    );
  });
}

export function readPairs(source: Source, request: RoadRequest): Roads {
  const { options, choices } = request;
  const table = openPairs(source, choices);
  const rows = rowsOfArcs(table, request);
  const doubtful = table.numbers.doubtfulPoint(table.texts("distance") ?? []);
  if (doubtful) table.fail(doubtful.index, "distance", doubtful.cause);
  let unit = table.unitOf("distance");
  const hasNoRoad = (row: number) =>
    NO_ROAD.test(table.text(row, "distance")) || NO_ROAD.test(table.text(row, "duration"));
  const matrix = Float64Array.from(rows, (row) => {
    if (row < 0 || hasNoRoad(row)) return row < 0 ? 0 : Infinity;
    const [number, word] = splitUnit(table.text(row, "distance"));
    const own = word ? unitNamed(word, ["distance"]) : undefined;
    unit ??= own;
    const distance = table.number(row, "distance", { min: 0, max: Infinity }, own && number);
    return own && unit ? (distance * own.size) / unit.size : distance;
  });

  function readDurations(): Float64Array {
    const stated = statedTimeSize(table, "duration", options.timeUnit);
    const minutes = matrix.map((distance, arc) => {
      if (rows[arc] < 0 || distance === Infinity) return distance;
      if (table.value(rows[arc], "duration") === "")
        table.fail(rows[arc], "duration", "it is missing; write it, or null for no road");
      return readDuration(table, rows[arc], "duration", stated ?? 1);
    });
    const known = unit?.name ?? options.distanceUnit;
    const pace = median(
      matrix.map((distance, arc) => distance / minutes[arc]).filter((ratio) => ratio > 0 && ratio < Infinity),
    );
    const speeds = (known ? [known] : ["m", "km"]).map((name) => (60 * pace * sizeOf(name, "distance")) / 1000);
    if (!stated && speeds.every((speed) => speed < PLAUSIBLE_SPEED.min || speed > PLAUSIBLE_SPEED.max))
      table.failAtHeader(
        `as minutes, the durations give ${Number(speeds[0].toPrecision(2))} km/h; name their unit, as in "duration (s)", or give --time-unit`,
      );
    return minutes;
  }
  return {
    matrix,
    unit: unit?.name as DistanceUnit | undefined,
    readDurations: table.has("duration") ? readDurations : undefined,
  };
}
