// A spreadsheet with one stop a row, as the instance of any routing problem.

import { InputError } from "../../basics/errors.ts";
import { readRoads } from "../roads/roads.ts";
import { customerNumbers } from "../routing/tsplib-demands.ts";
import { distancesAt, MOST_OTHER_NODES, type TsplibGraph } from "../routing/tsplib-graph.ts";
import { possibleHeaders } from "../text/named-columns.ts";
import type { Source } from "../text/source.ts";
import { readTable } from "../text/spreadsheet.ts";
import { settleRoles } from "./contents.ts";
import { depotFinder, depotsOfOrders, findDepots, refuseSecondDepot } from "./depot.ts";
import { carriedColumns, refuseUnhonoured, type StopReader } from "./honouring.ts";
import { readPlaces } from "./places.ts";
import { RoleTable } from "./role-table.ts";
import { STOPS } from "./roles.ts";
import { rolesNamedIn, sheetOf } from "./sheets.ts";
import { readNamings, TOTAL } from "./stop-names.ts";
import type { Stops, StopsOptions, StopTable } from "./stop-table.ts";
import { Choices } from "./table-options.ts";

const PLAN_HEADINGS = ["route", "position", "name", "distance"];

function openStops(source: Source, choices: Choices, mostNodes: number): StopTable {
  const { name } = source;
  const sheet = sheetOf(source, "stops", choices);
  if (rolesNamedIn(sheet.text, STOPS).length + choices.options.column.length === 0)
    throw new InputError(
      name,
      1,
      'no header names the columns; begin with one such as "name,latitude,longitude,demand"',
    );
  if (possibleHeaders(sheet.text).some((names) => PLAN_HEADINGS.every((heading) => names.includes(heading))))
    throw new InputError(name, 1, "this is a plan, which has no row for the depot; give the table of stops");
  const table = new RoleTable(readTable(sheet), STOPS, choices);
  const limit = choices.options.matrix === undefined ? mostNodes : MOST_OTHER_NODES;
  if (table.rows.length > limit)
    table.failAtRow(limit, `more stops than the limit of ${limit}${limit < mostNodes ? " with --matrix" : ""}`);
  settleRoles(table);
  return table;
}

function statedUnit(table: StopTable, options: StopsOptions) {
  const isGrid = /^easting/i.test(table.heading("x"));
  return (table.unitOf("x")?.name as TsplibGraph["unit"]) ?? options.distanceUnit ?? (isGrid ? "m" : undefined);
}

/** `complete` adds what is particular to the problem. */
export function readStops<Data>(
  source: Source,
  options: StopsOptions,
  reader: StopReader,
  complete: (stops: Stops) => Data,
  choices = new Choices(options),
): Data {
  const table = openStops(source, choices, reader.mostNodes);
  const namings = readNamings(table);
  const { names, ids: stopIds, called } = namings;
  const last = table.rows.length - 1;
  if ([names?.[last] ?? "", table.table.rows[last][0].trim()].some((cell) => TOTAL.test(cell)))
    table.failAtRow(last, "this looks like a row of totals; remove it, or rename the stop");
  refuseUnhonoured(table, reader);
  const positions = readPlaces(table, options, called);
  if (!positions && options.matrix === undefined)
    table.require("latitude", "give latitude and longitude, x and y, or --matrix");
  const placeOf = (row: number) => String(positions?.points[row] ?? names?.[row] ?? row);
  const rowsOfDepot = depotFinder(table, namings);
  const listed = reader.depotNames
    ? [...reader.depotNames, ...depotsOfOrders(table)].flatMap((name) => rowsOfDepot(name).slice(0, 1))
    : [];
  const depots = findDepots(table, namings, options.depot, listed);
  const [depotIndex] = depots;
  // A list may end with its depot again.
  const second = depots.find((row) => placeOf(row) !== placeOf(depotIndex));
  if (second !== undefined && !reader.depotNames) refuseSecondDepot(table, namings, depotIndex, second);

  const roads =
    options.matrix === undefined
      ? undefined
      : readRoads({ table, namings, positions, depotIndex, options, choices }, !reader.depotNames);
  const distances = roads
    ? { weightType: "EXPLICIT" as const, points: [], matrix: roads.matrix, positions, unit: roads.unit }
    : distancesAt(
        positions as NonNullable<typeof positions>,
        options.rounding,
        positions?.areDegrees ? undefined : statedUnit(table, options),
      );
  const graph = {
    ids: customerNumbers(last + 1, depotIndex),
    names,
    stopIds,
    carried: carriedColumns(table, reader.carriesAll),
    ...distances,
  };
  const data = complete({
    table,
    namings,
    options,
    choices,
    graph,
    depotIndex,
    depots,
    placeOf,
    readDurations: roads?.readDurations,
  });
  choices.checkAllFound();
  return data;
}
