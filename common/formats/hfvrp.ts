import type { FleetFile } from "./fleet-file.ts";
import { readDuhamelFleet, readTaillardFleet } from "./fleet-tables.ts";
import { readTsplibFleet } from "./fleet-tsplib.ts";
import type { FleetFormat } from "./hfvrp-options.ts";
import { NumberRows } from "./number-rows.ts";
import type { Source } from "./source.ts";

export function readFleetFile(source: Source, format: FleetFormat = "auto"): FleetFile {
  const rows = new NumberRows(source);
  if (format === "dlp" || format === "vfmp") return readDuhamelFleet(rows, format === "dlp");
  if (format === "taillard") return readTaillardFleet(rows);
  const firstData = /^[^\S\r\n]*([^\s#/])/m.exec(source.text)?.[1] ?? "";
  if (format !== "auto" || !/^[\d.+-]/.test(firstData)) return readTsplibFleet(source);
  return rows.peek()?.length === 1 ? readTaillardFleet(rows) : readDuhamelFleet(rows);
}
