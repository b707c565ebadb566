import { expect, test } from "vitest";
import { readVrptwFile } from "../../../common/formats/routing/vrptw.ts";
import { sourceOf } from "../../support/instances.ts";
import { windowsText } from "../../support/windows.ts";

const read = (text) => readVrptwFile(sourceOf(text));
const HEADER = "CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n";
const ROWS = "0 1 2 0 5 400 0\n1 30 4 4 50 90 10\n";
const SOLOMON = `R1\nVEHICLE\nNUMBER CAPACITY\n3 10\nCUSTOMER\n${HEADER}${ROWS}`;
const TWO_NODES = {
  points: [
    [1, 2],
    [30, 4],
  ],
  demands: [0, 4],
  service: [0, 10],
};
const VRPLIB = windowsText({
  ...TWO_NODES,
  windows: [
    [5, 400],
    [50, 90],
  ],
  keys: { VEHICLES: 3 },
});

test.each([
  ["Solomon's layout", SOLOMON],
  ["with a number for a name", SOLOMON.replace("R1", "101")],
  ["with the fleet's numbers beside their words", `VEHICLE NUMBER 3\nCAPACITY 10\n${HEADER}${ROWS}`],
  ["VRPLIB's", VRPLIB],
  ["with one service time", `SERVICE_TIME : 10\n${VRPLIB.replace("SERVICE_TIME_SECTION\n1 0\n2 10\n", "")}`],
  ["with windows in another order", VRPLIB.replace("1 5 400\n2 50 90", "2 50 90\n1 5 400")],
])("%s gives the same instance", (_, text) => {
  expect(read(text)).toMatchObject({
    ...TWO_NODES,
    depotIndex: 0,
    vehicles: 3,
    capacity: 10,
    ready: [5, 50],
    due: [400, 90],
  });
});

test.each([
  [SOLOMON.replace("3 10", "3"), ":4: VEHICLE needs a NUMBER and a CAPACITY"],
  [SOLOMON.replace("READY TIME DUE DATE", "DUE DATE READY TIME"), ":6: expected the columns"],
  [SOLOMON.replace("90 10", "90"), ":8: expected a customer as"],
  [SOLOMON.replace("50 90", "-50 90"), ":8: the ready time of node 1, -50, is outside"],
  [SOLOMON.replace("1 2 0 5", "1 2 7 5"), ":7: the first row is the depot, and has demand 7"],
  [`${SOLOMON}1 5 5 1 0 9 0\n`, ":9: node 1 was already given on line 8"],
  [VRPLIB.replace("2 50 90", "7 50 90"), "TIME_WINDOW_SECTION: 7 is not one of the nodes"],
  [VRPLIB.replace("2 50 90\n", ""), "TIME_WINDOW_SECTION ends after 1 nodes"],
  [`SERVICE_TIME : 10\n${VRPLIB}`, ":1: SERVICE_TIME and SERVICE_TIME_SECTION both"],
  [`DISTANCE : 10\n${VRPLIB}`, ':1: "DISTANCE" is not supported'],
])("fault %# is named with its line", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
