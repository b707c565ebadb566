import { gzipSync } from "node:zlib";
import { createSinglebyteEncoder } from "@exodus/bytes/single-byte.js";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { UserError } from "../../../../common/basics/errors.ts";
import { read } from "../../../support/reading.ts";
import { workbookOf } from "../../../support/workbooks.ts";
import { american, clock, dayOf, hhmm, randomDay } from "./day.ts";

const anyOf = (...values) => fc.constantFrom(...values);
const ends = (ready, due, write) => [
  [ready, (stop) => write(stop.ready)],
  [due, (stop) => write(stop.due)],
];
const range = (heading, write, mark = "-") => [[heading, ({ ready, due }) => write(ready) + mark + write(due)]];

/** Each has its columns. One that does not say its unit may be refused. */
const WINDOWS = anyOf(
  { columns: ends("ready", "due", (time) => time) },
  { columns: ends("Window Start", "Window End", clock) },
  { columns: ends("Earliest", "Latest", american) },
  { columns: ends("open", "close", hhmm) },
  { columns: ends("From", "To", (time) => `${clock(time)}:00`) },
  { columns: ends("twStart", "twEnd", (time) => `2026-03-02T${clock(time)}:00+01:00`) },
  { columns: ends("Deliver after", "Deliver by", (time) => `02/03/2026 ${clock(time)}`) },
  { columns: ends("ready (s)", "due (s)", (time) => 60 * time) },
  { columns: ends("ready_h", "due_h", (time) => time / 60) },
  { columns: ends("tw_start_sec", "tw_end_sec", (time) => 1_772_409_600 + 60 * time) },
  { columns: range("time_window", clock) },
  { columns: range("Delivery slot", american, " to ") },
  { columns: range("Time Window", hhmm, " – ") },
  { columns: ends("ready", "due", (time) => 60 * time), isVague: true },
  { columns: ends("ready", "due", (time) => time / 60), isVague: true },
  { columns: ends("ready", "due", (time) => Number(hhmm(time))), isVague: true },
  { columns: ends("ready", "due", (time) => time / 1440), isVague: true },
  { columns: ends("Ab", "Bis", clock), isVague: true },
);
const SERVICES = anyOf(
  { columns: [["service", ({ service }) => service]] },
  { columns: [["Service (s)", ({ service }) => 60 * service]] },
  { columns: [["Unload time [h]", ({ service }) => service / 60]] },
  { columns: [["Duration", ({ service }) => clock(service)]] },
  { columns: [["service_time", ({ service }) => `${service} min`]] },
  { columns: [["serviceDuration", ({ service }) => `PT${service}M`]] },
  { columns: [["service", ({ service }) => service / 60]], isVague: true },
  { columns: [["Standzeit (min)", ({ service }) => service]], isVague: true },
);
const LOADS = anyOf(
  { columns: [["demand", ({ weight }) => weight]], kilograms: 1 },
  { columns: [["Total Weight (kg)", ({ weight }) => weight || ""]], kilograms: 1 },
  { columns: [["weight_g", ({ weight }) => 1000 * weight]], kilograms: 0.001 },
  { columns: [["Demand (t)", ({ weight }) => weight / 1000]], kilograms: 1000, isVague: true },
  { columns: [["Load", ({ weight }) => `${weight} kg`]], kilograms: 1 },
);
const PLACES = anyOf(
  {
    columns: [
      ["latitude", (stop) => stop.latitude],
      ["longitude", (stop) => stop.longitude],
    ],
  },
  {
    columns: [
      ["Delivery Lat", (stop) => stop.latitude],
      ["Delivery Lng", (stop) => stop.longitude],
    ],
  },
  {
    columns: [
      ["LAT", (stop) => `${stop.latitude}°N`],
      ["LON", (stop) => `${-stop.longitude}°W`],
    ],
  },
  { columns: [["GPS", (stop) => `${stop.latitude}, ${stop.longitude}`]] },
  {
    columns: [
      ["Y", (stop) => stop.latitude],
      ["X", (stop) => stop.longitude],
    ],
    isVague: true,
  },
);
const NAMES = anyOf("name", "Customer", "Stop Name").map((heading) => ({ columns: [[heading, ({ name }) => name]] }));
const OTHERS = fc
  .subarray([
    ["Order ID", ({ order }) => order],
    ["Phone", () => "0113 496 0850"],
    ["Notes", () => 'ring twice;\nName: "Smith"'],
    ["Created At", () => "2026-02-27 16:41"],
    ["Price", ({ weight }) => `€${weight}`],
  ])
  .map((columns) => ({ columns }));

const text = (rows, delimiter, newline = "\n") => Papa.unparse(rows, { delimiter, newline });
const withCommas = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? String(cell).replace(".", ",") : cell)));
const SAVINGS = anyOf(
  (rows) => text(rows, ","),
  (rows) => `\uFEFF${text(rows, ",", "\r\n")}`,
  (rows) => `Monday's orders\n\n${text(rows, ";")}\n\n`,
  (rows) => Buffer.from(createSinglebyteEncoder("windows-1252")(text(withCommas(rows), ";", "\r\n"))),
  (rows) => Buffer.from(`\uFEFF${text(rows, "\t")}`, "utf16le"),
  (rows) => gzipSync(text(rows, ",")),
);

const anyLayout = fc.record({
  seed: fc.nat(),
  parts: fc.tuple(LOADS, NAMES, PLACES, WINDOWS, SERVICES, OTHERS),
  turn: fc.nat(12),
  depotRow: fc.nat(8),
});

function expectSameDayOrRefusal({ seed, parts, turn, depotRow }, save) {
  const [depot, ...shops] = randomDay(seed);
  const all = parts.flatMap(({ columns }) => columns);
  const columns = [...all.slice(turn), ...all.slice(0, turn)];
  const stops = shops.toSpliced(depotRow, 0, depot);
  const rows = [columns.map(([heading]) => heading), ...stops.map((stop) => columns.map(([, write]) => write(stop)))];
  const { kilograms } = parts[0];
  try {
    const { data } = read("vrptw", save(rows), { capacity: 2000 / kilograms, speed: 40 }).file;
    expect(dayOf(data, kilograms)).toEqual([depot, ...shops].map(({ order, ...stop }) => stop));
  } catch (error) {
    if (!(error instanceof UserError && parts.some(({ isVague }) => isVague))) throw error;
  }
}

test("a day in any layout, units and encoding is the same instance, or is refused where it does not say enough", () => {
  fc.assert(fc.property(anyLayout, SAVINGS, expectSameDayOrRefusal), { numRuns: 1000 });
});

test("so is a day in a workbook, beside other sheets", () => {
  const fleet = [["type", "capacity"], ...Array.from({ length: 200 }, (_, row) => [`van ${row}`, 9])];
  const save = (rows) => workbookOf({ Fleet: fleet, Orders: rows });
  fc.assert(
    fc.property(anyLayout, (layout) => expectSameDayOrRefusal(layout, save)),
    { numRuns: 12 },
  );
});
