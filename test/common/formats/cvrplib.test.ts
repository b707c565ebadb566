import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readCvrpFile } from "../../../common/formats/routing/cvrp.ts";
import { decodeSource } from "../../../common/formats/text/source.ts";
import { CROSS, fileOf, vrpText } from "../../support/instances.ts";

const clean = vrpText(CROSS);
const read = (bytes) => readCvrpFile(decodeSource("test.vrp", Buffer.from(bytes)));

test("a file's keys and sections become its instance", () => {
  expect(fileOf(vrpText({ ...CROSS, keys: { DISTANCE: "72.50", SERVICE_TIME: 3, VEHICLES: 2 } }))).toEqual({
    ...CROSS,
    ids: [1, 2, 3, 4, 5],
    weightType: "EUC_2D",
    depotIndex: 0,
    capacity: 10,
    durationLimit: 72.5,
    serviceTime: 3,
    vehicles: 2,
  });
});

test("the -k in a name is no fleet limit", () => {
  expect(fileOf(`NAME : A-n5-k1\n${clean}`).vehicles).toBe(Infinity);
});

test.each(
  Object.entries({
    "a byte-order mark": `\ufeff${clean}`,
    "UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le"),
    "big-endian UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le").swap16(),
    "Latin-1 in a comment": Buffer.from(`COMMENT : Belém: São Brás\n${clean}`, "latin1"),
    CRLF: clean.replaceAll("\n", "\r\n"),
    CR: clean.replaceAll("\n", "\r"),
    "tabs and blank lines": clean.replaceAll(" ", "\t").replaceAll("\n", "\t\n\n"),
    "lower case": clean.toLowerCase(),
    "no space before colons": clean.replaceAll(" :", ":"),
    "scientific notation": clean.replace("3 10 0", "3 1.0e+01 0.0E0"),
    gzip: gzipSync(clean),
    "no EOF": clean.replace("EOF\n", ""),
    "a remark after TYPE": clean.replace("CVRP", "CVRP (by hand)"),
    "a key after a section": clean.replace("CAPACITY : 10\n", "").replace("EOF", "CAPACITY : 10"),
    "display data": clean.replace("EOF", "DISPLAY_DATA_SECTION\n1 7 7\nEOF"),
    "demands out of order": clean.replace("2 4\n3 5\n", "3 5\n2 4\n"),
  }),
)("a file with %s reads like a clean one", (_, saved) => {
  expect(read(saved)).toEqual(fileOf(clean));
});

describe("matrices", () => {
  const withLayout = (layout, numbers) =>
    vrpText({ matrix: [[numbers]], demands: [0, 1, 1, 1] }).replace("FULL_MATRIX", layout);

  test.each([
    ["FULL_MATRIX", "9999 1 2 3 1 9999\n4 5 2 4 1e8 6 3 5 6 0"],
    ["UPPER_ROW", "1 2\n3 4 5\n6"],
    ["LOWER_ROW", "1 2 4 3 5 6"],
    ["UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"],
    ["LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"],
    ["UPPER_COL", "1 2 4 3 5 6"],
    ["LOWER_COL", "1 2 3 4 5 6"],
    ["UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"],
    ["LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"],
  ])("%s is read wherever its lines break", (layout, numbers) => {
    expect([...fileOf(withLayout(layout, numbers)).matrix]).toEqual([0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0]);
  });

  test.each([
    ["1 2 3 4 5", "test.vrp:7: EDGE_WEIGHT_SECTION ends after 5 numbers"],
    ["1 2 3 4 5 6 7", "test.vrp:7: EDGE_WEIGHT_SECTION has more than the 6 numbers"],
    ["1 2 3\n4 -5 6", "test.vrp:8: distance -5"],
  ])("%j is refused", (numbers, message) => {
    expect(() => fileOf(withLayout("UPPER_ROW", numbers))).toThrow(message);
  });
});

test.each([
  ["", "test.vrp: the file is empty"],
  ["<!DOCTYPE html><html>", "web page"],
  ["Route #1: 1 2\nCost 4", "test.vrp:1: this is a solution"],
  [gzipSync(clean).subarray(0, 40), "cut-off gzip"],
  [clean.slice(0, clean.indexOf("4 0 5")), "test.vrp:8: NODE_COORD_SECTION ends after 3 nodes, but DIMENSION is 5"],
  [clean.replace("3 10 0", "3 1,5 0"), 'test.vrp:8: NODE_COORD_SECTION: "1,5" is not a number'],
  [clean.replace("3 10 0", "2 10 0"), "test.vrp:8: NODE_COORD_SECTION: node 2 was already given on line 7"],
  [clean.replace("3 5\n", "3 -5\n"), "test.vrp:14: the demand of node 3, -5"],
  [clean.replace("3 5\n", "9 5\n"), "test.vrp:14: DEMAND_SECTION: 9 is not one of the nodes"],
  [clean.replace("CAPACITY : 10\n", ""), "without CAPACITY"],
  [clean.replace("EOF", "CAPACITY : 11"), "CAPACITY was already given on line 3"],
  [`${clean}VEHICLES : 1`, "comes after EOF"],
  [clean.replace("DIMENSION : 5", "DIMENSION : 1e9"), "test.vrp:2: DIMENSION 1000000000 is above the limit of 1000001"],
  [clean.replace("EUC_2D", "SPECIAL"), 'test.vrp:4: EDGE_WEIGHT_TYPE "SPECIAL"'],
  [clean.replace("CVRP", "TSP"), 'test.vrp:1: TYPE is "TSP"'],
  [clean.replace("EOF", "TIME_WINDOW_SECTION\n1 0 9"), 'test.vrp:20: "TIME_WINDOW_SECTION" is not supported'],
  [
    clean.replace("1\n-1", "1\n2\n-1"),
    "test.vrp:19: DEPOT_SECTION adds a second depot, 2; vrp-mr-sisr is for several depots",
  ],
  [clean.replace("1\n-1", "2\n-1"), "the depot, node 2, has demand 4"],
])("bad file %# is refused with its place and cause", (bytes, message) => {
  expect(() => read(bytes)).toThrow(message);
});
