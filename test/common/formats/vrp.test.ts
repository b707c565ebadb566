// The benchmark files and the requests that vrp-mr-sisr reads.

import { expect, test } from "vitest";
import { readOptions } from "../../../common/basics/options.ts";
import { readInstanceFile } from "../../../common/formats/diagnosis.ts";
import { PROBLEMS } from "../../../common/formats/problems.ts";
import { decodeSource } from "../../../common/formats/text/source.ts";
import { SAMPLES } from "../../support/samples.ts";

const sampleOf = (format) => SAMPLES.find((sample) => sample.problem === "vrp" && sample.format === format).text;

function read(text, given = {}, problem = PROBLEMS.vrp) {
  const source = decodeSource("day", Buffer.from(typeof text === "string" ? text : JSON.stringify(text)));
  return readInstanceFile(problem, source, readOptions(problem.options, given), () => {}).data;
}

const vrplib = (keys, sections) =>
  `NAME: day\nEDGE_WEIGHT_TYPE: EUC_2D\nDIMENSION: 4\nCAPACITY: 9\n${keys}\nNODE_COORD_SECTION\n1 0 0\n2 9 0\n3 0 9\n4 9 9\n${sections}\nEOF\n`;
const DEMANDS = "DEMAND_SECTION\n1 0\n2 0\n3 2\n4 3";

test("VRPLIB gives depots, their vehicles, and the customers that each may serve", () => {
  const fleet = "VEHICLES_DEPOT_SECTION\n1 2\n2 1\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 3\n2 3 4";
  const { depots, jobs, vehicleTypes } = read(
    vrplib("TYPE: MDVRPTW\nVEHICLES: 2\nVEHICLES_MAX_DURATION: 50", `${DEMANDS}\n${fleet}\nDEPOT_SECTION\n1\n2`),
  );
  expect([depots.length, jobs.map(({ tasks }) => tasks[0].number)]).toEqual([2, [2, 3]]);
  expect(vehicleTypes).toMatchObject([{ start: 1, end: 1, maxDuration: 50 }, { start: 0 }]);
  const serves = ({ skills }) => jobs.map((job) => job.skills.every((skill) => skills.includes(skill)));
  expect(vehicleTypes.map(serves)).toEqual([
    [true, false],
    [true, true],
  ]);
});

test("VRPLIB gives prizes, release times, reloads, backhauls and groups", () => {
  const more = (type, sections) =>
    read(vrplib(`TYPE: ${type}\nVEHICLES: 1`, `${DEMANDS}\n${sections}\nDEPOT_SECTION\n1`));
  expect(more("PCVRPTW", "PRIZE_SECTION\n1 0\n2 5\n3 6\n4 7").jobs.map(({ prize }) => prize)).toEqual([5, 6, 7]);
  const trips = more("MTVRPTWR", "RELEASE_TIME_SECTION\n1 0\n2 0\n3 40\n4 0\nVEHICLES_RELOAD_DEPOT_SECTION\n1 1");
  expect([trips.jobs[1].tasks[0].release, trips.vehicleTypes[0].reloadDepots]).toEqual([40, [0]]);
  const backhauls = more("VRPB", "BACKHAUL_SECTION\n1 0\n2 4\n3 0\n4 0");
  expect([backhauls.hasBackhauls, backhauls.jobs[0].tasks[0].pickup]).toEqual([true, [4]]);
  const { jobs } = more("GVRP", "MUTUALLY_EXCLUSIVE_GROUP_SECTION\n1 2 4\n2 3");
  expect(jobs.map(({ tasks }) => tasks.map(({ number }) => number)).sort()).toEqual([[1, 3], [2]]);
});

test("Cordeau's files have a fleet at each depot, and Li and Lim's have shipments", () => {
  expect(read(sampleOf("cordeau")).vehicleTypes).toMatchObject([
    { count: 2, start: 0, capacity: [10] },
    { count: 2, start: 1 },
  ]);
  expect(read(sampleOf("li-lim")).jobs).toMatchObject([
    { kind: "shipment", amount: [4], tasks: [{ number: 1, windows: [[0, 90]] }, { number: 2 }] },
  ]);
});

test("a request's keys reach the model", () => {
  const vehicle = {
    ...{ id: 4, type: "old", start: [8, 50], capacity: [5, 6], skills: [1], time_window: [10, 900], speed_factor: 0.5 },
    ...{
      max_tasks: 3,
      max_travel_time: 70,
      max_distance: 80,
      costs: { fixed: 9, per_hour: 7200, per_km: 3000, per_task_hour: 360 },
    },
    breaks: [{ id: 2, time_windows: [[50, 60]], service: 5, max_load: [1, 1] }],
    steps: [{ type: "job", id: 7 }],
  };
  const job = {
    id: 7,
    location: [8.1, 50],
    delivery: [1, 2],
    pickup: [0, 1],
    setup: 3,
    service_per_type: { old: 8 },
    priority: 5,
  };
  const { vehicleTypes, jobs, givenRoutes } = read({ vehicles: [vehicle], jobs: [job] }, { speed: 36 });
  expect(vehicleTypes[0]).toMatchObject({
    kind: "old",
    shift: [10, 900],
    timeFactor: 2,
    maxTasks: 3,
    maxDriving: 70,
    maxDistance: 80,
  });
  expect(vehicleTypes[0]).toMatchObject({
    fixedCost: 9,
    drivingCost: 2,
    distanceCost: 3,
    serviceCost: 0.1,
    breaks: [{ maxLoad: [1, 1] }],
  });
  expect(jobs).toMatchObject([
    { priority: 5, tasks: [{ delivery: [1, 2], pickup: [0, 1], setup: 3, serviceByKind: { old: 8 } }] },
  ]);
  expect([vehicleTypes[0].end, givenRoutes]).toMatchObject([undefined, [{ vehicle: 1, visits: [7] }]]);
});

test.each([
  [{ jobs: [{ id: 1, location: [8.1, 50] }] }, {}, /give --speed/],
  [{ jobs: [{ id: 1, location: [8.1, 50], servce: 5 }] }, { speed: 30 }, /did you mean service/],
  [{ jobs: [1, 1].map((id) => ({ id, location: [8.1, 50] })) }, { speed: 30 }, /two jobs have the id 1/],
])("the request %j is refused with its cure", (request, given, message) => {
  expect(() => read({ vehicles: [{ id: 1, start: [8, 50] }], ...request }, given)).toThrow(message);
});

test.each(["vrplib", "cordeau", "li-lim", "vroom"])("the other solvers send a file in the format %s here", (format) => {
  for (const name of ["cvrp", "vrptw", "hfvrp"])
    expect(() => read(sampleOf(format), {}, PROBLEMS[name])).toThrow("vrp-mr-sisr");
});
