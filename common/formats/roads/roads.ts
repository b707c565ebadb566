// The road distances of `--matrix`, between the stops of a table.

import { InputError, quote } from "../../basics/errors.ts";
import type { Input } from "../../basics/options.ts";
import { listed } from "../../basics/values.ts";
import { sheetOf } from "../stops/sheets.ts";
import { sourceOf } from "../text/source.ts";
import { closeMarkedRoads, strandedNodes } from "./missing-roads.ts";
import { isPairList, readPairs } from "./pairs.ts";
import { readReply } from "./replies.ts";
import type { RoadRequest, Roads } from "./request.ts";
import { checkAgainstPlaces, unitBeside } from "./road-checks.ts";
import { readSquare } from "./square.ts";

function refuseStranded(
  name: string,
  matrix: Float64Array,
  { table, namings, depotIndex, options }: RoadRequest,
): void {
  for (const direction of options.open ? (["to"] as const) : (["to", "from"] as const)) {
    const rows = strandedNodes(matrix, table.rows.length, depotIndex, direction);
    if (rows.length === 0) continue;
    const stops = listed(rows.map(namings.called));
    const way = direction === "to" ? `from the depot to ${stops}` : `from ${stops} back to the depot`;
    table.failAtRow(rows[0], `no road in ${name} leads ${way}; correct each place, or remove its row`);
  }
}

/** `servesAll` says that every stop must be reached from the one depot. */
export function readRoads(request: RoadRequest, servesAll: boolean): Roads {
  const { table, positions, options, choices } = request;
  const source = sheetOf(sourceOf(options.matrix as Input), "roads", choices);
  const read = /^\s*[[{]/.test(source.text) ? readReply : isPairList(source, choices) ? readPairs : readSquare;
  const roads = read(source, request);
  const { matrix, isLocated } = roads;
  closeMarkedRoads(matrix, (cause) => {
    throw new InputError(source.name, undefined, cause);
  });
  const degrees = positions?.areDegrees ? positions.points : undefined;
  const unit = roads.unit ?? options.distanceUnit ?? (degrees && unitBeside(degrees, matrix));
  if (degrees && !isLocated && !options.trustPlaces)
    checkAgainstPlaces(source.name, degrees, { matrix, unit }, request);
  if (table.rows.length > 2 && matrix.every((distance) => distance === 0) && !options.trustPlaces)
    throw new InputError(
      source.name,
      undefined,
      `every distance is 0; ask for the roads of the stops in ${quote(table.name)}`,
    );
  if (servesAll) refuseStranded(source.name, matrix, request);
  return { ...roads, unit };
}
