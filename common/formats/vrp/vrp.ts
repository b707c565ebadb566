import { InputError, type Warn } from "../../basics/errors.ts";
import { forReading, option, type Values } from "../../basics/options.ts";
import { readTableModel } from "../orders/day.ts";
import { describeProblem } from "../problem.ts";
import { VRP_FILE } from "../problem-kinds.ts";
import { readFleetFile } from "../routing/hfvrp.ts";
import { checkCoordinates } from "../routing/network-checks.ts";
import { FLEET_OPTIONS, OBJECTIVE_OPTION, SPEED_OPTION } from "../routing/network-options.ts";
import { readSolomonFile, SOLOMON_SIGN } from "../routing/solomon.ts";
import { isStopsTable } from "../stops/sheets.ts";
import { refuseTableOptions, TABLE_OPTIONS } from "../stops/table-options.ts";
import { firstLine } from "../text/lines.ts";
import { SNIFFED_LENGTH, type Source } from "../text/source.ts";
import { readCordeauModel } from "./cordeau.ts";
import { checkModel, createModel } from "./given-model.ts";
import { readLiLimModel } from "./li-lim.ts";
import type { RoutingModel } from "./model.ts";
import { readPlanTable } from "./plan-table.ts";
import { modelOfFleet, modelOfWindows } from "./simple-files.ts";
import { readVroomModel } from "./vroom-request.ts";
import { readVrplibModel } from "./vrplib.ts";
import { formatPlanLines, planByNames, readPlanLines, takePlan } from "./written-plans.ts";

export const VRP_ROUNDING = "none";
const FORMATS = ["auto", "table", "vroom", "vrplib", "cordeau", "li-lim", "solomon", "hfvrp"] as const;

const OPTIONS = {
  fleet: forReading(option.input("a table of vehicles, or of types with a count: capacities, depots, shifts, costs")),
  ...FLEET_OPTIONS,
  open: forReading(FLEET_OPTIONS.open),
  ...TABLE_OPTIONS,
  speed: SPEED_OPTION,
  rounding: option.optionalChoice(
    ["none", "nearest", "truncate"],
    "round each distance from coordinates, cut it to one decimal, or neither (default none)",
  ),
  objective: OBJECTIVE_OPTION,
  requireAll: option.switch("exit 1 if an order is left out"),
  format: forReading(
    option.choice(FORMATS, `the instance's format: ${FORMATS.join(", ")} (default auto, by its content)`, "NAME"),
  ),
};

type VrpOptions = Values<typeof OPTIONS>;

function formatOf(source: Source): (typeof FORMATS)[number] {
  const start = source.text.slice(0, SNIFFED_LENGTH);
  if (/^\s*\{/.test(start)) return "vroom";
  if (isStopsTable(source)) return "table";
  if (SOLOMON_SIGN.test(start)) return "solomon";
  const first = firstLine(source, /^[#/]/).split(/\s+/);
  if (!/^[\d.+-]/.test(first[0])) return /^[ \t]*(vehicle_kinds|capacities)\b/im.test(start) ? "hfvrp" : "vrplib";
  return first.length === 3 ? "li-lim" : first.length === 4 ? "cordeau" : "hfvrp";
}

/** The options that replace what a file says of its vehicles. */
function withGivenFleet(
  name: string,
  model: RoutingModel,
  { fleet, capacity, vehicles, open }: VrpOptions,
): RoutingModel {
  if (fleet !== undefined)
    throw new InputError(name, undefined, "--fleet is for a table of stops, which this is not; leave it out");
  const { vehicleTypes, measures } = model;
  if ((capacity ?? vehicles) !== undefined && (vehicleTypes.length > 1 || measures.length > 1))
    throw new InputError(
      name,
      undefined,
      "--capacity and --vehicles are for one type and one load; change the file instead",
    );
  const changes = {
    ...(capacity !== undefined && { capacity: measures.map(() => capacity) }),
    ...(vehicles !== undefined && { count: vehicles }),
    ...(open && { end: undefined }),
  };
  return { ...model, vehicleTypes: vehicleTypes.map((type) => ({ ...type, ...changes })) };
}

function readModel(source: Source, options: VrpOptions, warn: Warn): RoutingModel {
  const { name } = source;
  const format = options.format === "auto" ? formatOf(source) : options.format;
  if (format === "table") return readTableModel(source, options, warn);
  if (format === "vroom") return withGivenFleet(name, readVroomModel(source, options, warn), options);
  const readers = {
    cordeau: readCordeauModel,
    "li-lim": readLiLimModel,
    solomon: () => modelOfWindows(readSolomonFile(source)),
    hfvrp: () => modelOfFleet(readFleetFile(source)),
  };
  const model = (format in readers ? readers[format as keyof typeof readers] : readVrplibModel)(source);
  refuseTableOptions(name, options);
  checkCoordinates(name, model.places, options.rounding, VRP_ROUNDING, warn);
  return withGivenFleet(name, model, options);
}

export const vrp = describeProblem({
  name: "vrp",
  ...VRP_FILE,
  example: "examples/couriers-n40.json",
  options: OPTIONS,
  readInstance: readModel,
  createData: createModel,
  checkData: checkModel,
  readSolution: readPlanLines,
  readTable: readPlanTable,
  matchNames: planByNames,
  takeSolution: takePlan,
  formatSolution: formatPlanLines,
});
