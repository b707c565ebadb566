// A day as a table with a row for each step, and for each stop that is left out; and as features of a map.

import { degreesOf } from "../formats/routing/degrees.ts";
import { carriedHeading } from "../formats/routing/visit-table.ts";
import { formatCsv } from "../formats/text/spreadsheet.ts";
import { tidy } from "../formats/vrp/planned-steps.ts";
import { timeText } from "./amounts.ts";
import { type Day, isVisit, type ShownRoute, type ShownStep } from "./day.ts";
import { feature, lineThrough, pointAt } from "./geojson.ts";

type Cells = Record<string, string | number | undefined>;

interface Row {
  place?: number;
  cells: Cells;
  columns?: Record<string, string>;
}

/** `load` is what has been delivered so far, as in the other solvers' plans. */
function headingsOf({ measures, clock }: Day) {
  const onBoard = measures.map((measure) => (measures.length > 1 ? `on_board ${measure}` : "on_board"));
  const own = [
    ...["route", "position", "name", ...(measures.length > 0 ? ["load"] : []), "distance"],
    ...(clock === "none" ? [] : ["arrival", "start"]),
    ...["customer", "vehicle", "step", ...(clock === "none" ? [] : ["waiting", "departure"]), ...onBoard, "reason"],
  ];
  return { own, onBoard };
}

/** Visits count from 1, and a reload lies half way between two. */
function rowsOfRoute(day: Day, { number: route, vehicle, steps }: ShownRoute): Row[] {
  const { onBoard } = headingsOf(day);
  const time = (moment?: number) =>
    moment === undefined || day.clock !== "minutes" ? moment : timeText(moment, day.clock, true);
  let [visits, load] = [0, 0];
  return steps.map((shown: ShownStep) => {
    const { step, place, customer, name = shown.id, distance, waiting, columns } = shown;
    load += shown.delivered ?? 0;
    const cells = {
      route,
      position: isVisit(shown) ? ++visits : step === "reload" ? visits + 0.5 : undefined,
      name,
      load: day.measures.length > 0 ? tidy(load) : undefined,
      distance,
      arrival: time(shown.arrival),
      start: time(shown.start),
      customer,
      vehicle,
      step,
      waiting,
      departure: time(shown.departure),
      ...Object.fromEntries(onBoard.map((heading, measure) => [heading, shown.load[measure]])),
    };
    return { place, cells, columns };
  });
}

function rowsOf(day: Day): Row[] {
  const leftOut = day.leftOut.map(({ place, id, name = id, customer, reason, columns }) => ({
    place,
    cells: { name, customer, step: "left out", reason },
    columns,
  }));
  return [...day.routes.flatMap((route) => rowsOfRoute(day, route)), ...leftOut];
}

export function dayTable(day: Day): string {
  const { own } = headingsOf(day);
  const degrees = degreesOf(day.places);
  const carried = (day.places.carried ?? []).map(({ heading }) => carriedHeading(heading));
  const rows = rowsOf(day).map(({ place, cells, columns }) => [
    ...own.map((heading) => cells[heading] ?? ""),
    ...(degrees ? (degrees[place ?? -1] ?? ["", ""]) : []),
    ...carried.map((_, column) => (columns && day.places.carried?.[column].cells[place as number]) ?? ""),
  ]);
  return formatCsv([[...own, ...(degrees ? ["latitude", "longitude"] : []), ...carried], ...rows]);
}

/** A line for each route, and a point for each row. A break on the road has no geometry. */
export function dayFeatures(day: Day, degrees: number[][]): object[] {
  const lines = day.routes.map(({ number: route, vehicle, steps }) => {
    const walk = steps.flatMap(({ place }) => (place === undefined ? [] : [degrees[place]]));
    const properties = { route, vehicle, stops: steps.filter(isVisit).length, distance: steps.at(-1)?.distance };
    return feature(lineThrough(walk.length > 1 ? walk : [...walk, ...walk]), properties);
  });
  const points = rowsOf(day).map(({ place, cells, columns }) =>
    feature(place === undefined ? null : pointAt(degrees[place]), { ...cells, ...columns }),
  );
  return [...lines, ...points];
}
