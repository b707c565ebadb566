import { describe, expect, test } from "vitest";
import { readOptions } from "../../common/basics/options.ts";
import { decodeSource } from "../../common/formats/text/source.ts";
import { createModel } from "../../common/formats/vrp/given-model.ts";
import type { RoutingModel } from "../../common/formats/vrp/model.ts";
import type { Step } from "../../common/formats/vrp/timetable.ts";
import type { VehicleArrays, VrpArrays } from "../../common/formats/vrp/vrp-arrays.ts";
import { Random } from "../../common/search/random.ts";
import { timetablesOf, validator } from "../../validators/vrp/check.ts";

type Day = Partial<VrpArrays> & { vehicle?: VehicleArrays };

/** By default places 0 to 5 lie 10 apart on a line, and one vehicle starts and ends at place 0. */
function day({ vehicle, ...arrays }: Day, changes: Partial<RoutingModel> = {}, given = {}) {
  const options = readOptions(validator.problem.options, given);
  const line = arrays.distances ? {} : { coordinates: [0, 10, 20, 30, 40, 50].map((x) => [x, 0]) };
  const model = createModel({ ...line, vehicleTypes: [{ start: 0, end: 0, ...vehicle }], ...arrays }, options);
  return { name: "day", options, data: { ...model, ...changes } };
}

type File = ReturnType<typeof day>;

const plan = (...routes: number[][]) => ({
  routes: routes.map((visits, index) => ({ vehicle: index + 1, visits })),
  unassigned: [],
});
const check = (file: File, ...routes: number[][]) => validator.check(plan(...routes), file);
const faults = (arrays: Day, ...routes: number[][]) => check(day(arrays), ...routes).violations;
const stepsOf = (arrays: Day, visits: number[]) => timetablesOf(plan(visits), day(arrays))[0].steps;
const timesOf = (arrays: Day, visits: number[]) =>
  stepsOf(arrays, visits).map(({ kind, arrival, departure }) => `${kind} ${arrival}-${departure}`);
const at = (...places: number[]) => places.map((place) => ({ place }));
const within = (ready: number, due: number) => ({ windows: [[ready, due]] });
const square = (there: number | null, back: number | null) => [
  [0, there],
  [back, 0],
];

describe("legs and costs", () => {
  test("a route with no start or no end lacks that leg", () => {
    const ends = [{}, { start: undefined }, { end: undefined }, { start: undefined, end: undefined }, { end: 5 }];
    expect(ends.map((vehicle) => check(day({ jobs: at(1, 3), vehicle }), [1, 2]).cost)).toEqual([60, 50, 30, 20, 50]);
  });

  test("a route's cost has six terms", () => {
    const rates = { fixedCost: 1e6, distanceCost: 1e4, drivingCost: 100, serviceCost: 10, durationCost: 1 };
    const file = day({
      distances: square(3, 4),
      profiles: [{}, { distances: square(5, 6), durations: square(8, 12), costs: square(0.5, 0.25) }],
      depots: [{ place: 0, service: 4 }],
      jobs: [{ place: 1, setup: 1, service: 2 }],
      vehicle: { ...rates, profile: 1, speedFactor: 2 },
    });
    expect(check(file, [1]).cost).toBe(1e6 + 11e4 + 10 * 100 + 3 * 10 + (4 + 10 + 3) + 0.75);
  });

  test("without durations a leg takes its distance over the speed", () => {
    const vehicle = { distanceCost: 0, drivingCost: 1, speedFactor: 0.5 };
    expect(check(day({ jobs: at(2), speed: 5, vehicle }), [1]).cost).toBe(16);
  });

  test("each route's cost is rounded by itself, a half upward", () => {
    const arrays = { jobs: at(1, 1), vehicle: { count: 2, fixedCost: 0.5 - 1e-12 } };
    expect(check(day(arrays), [1], [2]).cost).toBeCloseTo(41);
    expect(check(day(arrays, { roundsRouteCosts: true }), [1], [2]).cost).toBe(42);
  });

  test.each(["distances", "durations", "costs"])("a gap in the %s is no road", (matrix) => {
    const arrays = { distances: square(1, 1), profiles: [{ [matrix]: square(1, null) }], jobs: at(1) };
    expect(check(day(arrays), [1])).toMatchObject({
      cost: null,
      violations: ["route #1 goes from task 1 to its end, where there is no road"],
    });
    expect(faults({ ...arrays, vehicle: { end: undefined } }, [1])).toEqual([]);
  });

  test("PyVRP's costs are offered only for what could be its instance", () => {
    const arrays = {
      coordinates: [
        [0, 0],
        [1, 1],
      ],
      jobs: [{ place: 1 }, { place: 1, prize: 5 }],
    };
    const [none, truncate, nearest] = ["none", "truncate", "nearest"].map((rounding) =>
      check(day(arrays, { mayLeaveOut: false }, { rounding }), [1]),
    );
    expect([none.cost, truncate.cost, nearest.cost]).toEqual([expect.closeTo(5 + Math.sqrt(8), 9), 7.8, 7]);
    expect([none, truncate, nearest].map(({ otherCosts }) => otherCosts?.())).toEqual([[7828], [78], []]);
    expect(check(day(arrays), [1]).otherCosts?.()).toEqual([]);
    const ofMatrix = day({ distances: square(1, 1), jobs: at(1) }, { mayLeaveOut: false });
    expect(check(ofMatrix, [1]).otherCosts?.()).toEqual([]);
  });
});

describe("a vehicle's limits", () => {
  const jobs = [{ place: 1, service: 5 }, { place: 2 }];

  test.each([
    ["maxDistance", 40, "has length 40, above the limit 39"],
    ["maxDriving", 40, "drives for 40, above the limit 39"],
    ["maxDuration", 45, "lasts at least 45, above the limit 44"],
    ["maxTasks", 2, "has 2 tasks, above the limit 1"],
  ])("%s", (limit, needed, text) => {
    expect(faults({ jobs, vehicle: { [limit]: needed } }, [1, 2])).toEqual([]);
    expect(faults({ jobs, vehicle: { [limit]: needed - 1 } }, [1, 2])).toEqual([`route #1 ${text}`]);
  });

  test("a shipment is two tasks, and a reload none", () => {
    const arrays = { jobs: at(1), shipments: [{ pickup: { place: 1 }, delivery: { place: 2 } }] };
    expect(faults({ ...arrays, vehicle: { maxTasks: 3, reloadAt: [0] } }, [1, 0, 2, 3])).toEqual([]);
    expect(faults({ ...arrays, vehicle: { maxTasks: 2 } }, [1, 2, 3])).toEqual([
      "route #1 has 3 tasks, above the limit 2",
    ]);
  });

  test("skills", () => {
    const skilled = [{ place: 1, name: "Mill", skills: ["crane", "cold"] }];
    expect(faults({ jobs: skilled, vehicle: { skills: ["cold", "crane", "gas"] } }, [1])).toEqual([]);
    expect(faults({ jobs: skilled, vehicle: { skills: ["cold"] } }, [1])).toEqual([
      'route #1 visits task 1 ("Mill"), but its vehicle lacks the skill "crane"',
    ]);
  });

  test("where and how often it reloads", () => {
    expect(faults({ jobs, vehicle: { reloadAt: [0], maxReloads: 1 } }, [1, 0, 2])).toEqual([]);
    expect(faults({ jobs, vehicle: { reloadAt: [0], maxReloads: 0 } }, [1, 0, 2])).toEqual([
      "route #1 has 1 reload, above the limit 0",
    ]);
    expect(faults({ jobs, vehicle: { reloadAt: [3] } }, [1, 3, 2])).toEqual([]);
    expect(faults({ jobs, vehicle: { reloadAt: [3] } }, [1, 0, 2])).toEqual([
      "route #1 reloads at depot 0, where its vehicle may not",
    ]);
  });
});

describe("loads", () => {
  test("a trip starts with all its deliveries, in each measure", () => {
    const jobs = [
      { place: 1, delivery: [1, 6] },
      { place: 2, delivery: [1, 5] },
    ];
    const arrays = { jobs, vehicle: { capacity: [2, 10], reloadAt: [0] } };
    expect(faults(arrays, [1, 0, 2])).toEqual([]);
    expect(faults(arrays, [1, 2])).toEqual([
      'route #1 leaves its start with load 11 in "load 2", above the capacity 10',
    ]);
  });

  test("a pickup stays on board to the end of its trip", () => {
    const jobs = [
      { place: 1, delivery: [4], pickup: [9] },
      { place: 2, delivery: [6] },
    ];
    const arrays = { jobs, vehicle: { capacity: [10], reloadAt: [0] } };
    expect(stepsOf(arrays, [2, 1]).map(({ load }) => load[0])).toEqual([10, 4, 9, 9]);
    expect([faults(arrays, [2, 1]), faults(arrays, [1, 0, 2])]).toEqual([[], []]);
    expect(faults(arrays, [1, 2])).toEqual(["route #1 leaves task 1 with load 15, above the capacity 10"]);
  });

  test("a shipment is on board between its tasks", () => {
    const shipments = [6, 5].map((amount) => ({ pickup: { place: 1 }, delivery: { place: 2 }, amount: [amount] }));
    const arrays = { shipments, vehicle: { capacity: [10] } };
    expect(faults(arrays, [1, 2, 3, 4])).toEqual([]);
    expect(faults(arrays, [1, 3, 2, 4])).toEqual(["route #1 leaves task 3 with load 11, above the capacity 10"]);
  });

  test("fractions fill a vehicle, and leave it empty", () => {
    const jobs = [0.1, 0.2].map((amount) => ({ place: 1, delivery: [amount] }));
    const shipments = [0.1, 0.2].map((amount) => ({ pickup: { place: 1 }, delivery: { place: 2 }, amount: [amount] }));
    const vehicle = { capacity: [0.3], shift: [0, 45], breaks: [{ ...within(30, 30), service: 5, maxLoad: [0] }] };
    expect(faults({ jobs, shipments, vehicle }, [1, 2, 3, 5, 4, 6])).toEqual([]);
  });

  test("backhauls follow the deliveries of each trip", () => {
    const jobs = [{ place: 1, delivery: [1] }, { place: 2, pickup: [1] }, { place: 3 }];
    const arrays = { jobs, hasBackhauls: true, vehicle: { reloadAt: [0] } };
    expect([faults(arrays, [1, 3, 2]), faults(arrays, [1, 2, 0, 3])]).toEqual([[], []]);
    expect(faults(arrays, [1, 2, 3])).toEqual(["route #1 delivers to task 3 after the pickup at task 2"]);
    expect(faults(arrays, [1, 0, 2])).toEqual([
      "route #1 begins a trip with the pickup at task 2, and not with a delivery",
    ]);
    expect(faults({ ...arrays, hasBackhauls: false }, [2, 1])).toEqual([]);
  });
});

describe("who is served", () => {
  const arrays = {
    jobs: [
      { place: 1, priority: 2 },
      { place: 2, prize: 7, priority: 50 },
    ],
    shipments: [{ pickup: { place: 1 }, delivery: { place: 2 }, priority: 10 }],
    groups: [{ tasks: at(3, 4), priority: 100 }],
    vehicle: { count: 2, reloadAt: [0] },
  };

  test.each([
    [
      [
        [1, 3, 4],
        [2, 6],
      ],
      [],
    ],
    [[[1, 1], [1]], ["task 1 is visited 3 times, by routes #1, #1, #2"]],
    [[[3]], ["route #1 picks up task 3, but its delivery, task 4, is not visited"]],
    [[[4]], ["route #1 delivers task 4, but its pickup, task 3, is not visited"]],
    [[[4, 3]], ["route #1 delivers task 4 before its pickup, task 3"]],
    [[[3], [4]], ["route #1 picks up task 3, but its delivery, task 4, is on route #2"]],
    [[[3, 0, 4]], ["route #1 picks up task 3, but its delivery, task 4, is on another trip"]],
    [[[5], [6]], ["only one task of a group may be visited, but 2 are: task 5 by route #1, task 6 by route #2"]],
  ])("the routes %j", (routes, expected) => {
    expect(faults(arrays, ...routes)).toEqual(expected);
  });

  test("an unknown number leaves a plan with no cost", () => {
    expect(check(day(arrays), [1, 9])).toMatchObject({ cost: null, violations: ["route #1 visits unknown task 9"] });
    expect(check(day(arrays), [1], [2], [5])).toMatchObject({
      cost: null,
      violations: ["route #3 has no vehicle; the fleet has 2 vehicles, numbered from 1"],
    });
  });

  test("a vehicle has one route", () => {
    const routes = [1, 2].map((task) => ({ vehicle: 2, visits: [task] }));
    expect(validator.check({ routes, unassigned: [] }, day(arrays)).violations).toEqual([
      "route #2 is given 2 times, but a vehicle has one route",
    ]);
  });

  test("the list of unassigned tasks must be true, but need not be complete", () => {
    const listing = (...unassigned: number[]) => validator.check({ ...plan([1]), unassigned }, day(arrays)).violations;
    expect(listing(2, 3)).toEqual([]);
    expect(listing(1, 9)).toEqual([
      "task 1 is listed as unassigned, but route #1 visits it",
      "unknown task 9 is listed as unassigned",
    ]);
  });

  test("what is left out is ranked, but a prize is a cost", () => {
    const { cost, ranks = {}, violations, shortfalls } = check(day(arrays, {}, { objective: "vehicles" }), [1]);
    expect([cost, violations, shortfalls]).toEqual([27, [], []]);
    expect(Object.entries(ranks)).toEqual([
      ["priority left out", 120],
      ["unassigned", 3],
      ["routes", 1],
    ]);
    expect(check(day({ jobs: at(1, 2) }), [1]).ranks).toEqual({ unassigned: 1 });
    expect(check(day(arrays, { mayLeaveOut: false }), [1]).ranks).toBeUndefined();
  });

  test("it is a shortfall under --require-all, and a violation where nothing may be left out", () => {
    expect(check(day(arrays, {}, { requireAll: true }))).toMatchObject({
      violations: [],
      shortfalls: [
        "task 1 is not visited",
        "the shipment from task 3 to task 4 is not visited",
        "the group of task 5, task 6 is not visited",
      ],
    });
    const strict = day(arrays, { mayLeaveOut: false });
    expect(check(strict, [1, 3, 4, 5]).violations).toEqual([]);
    expect(check(strict, [3, 4, 5]).violations).toEqual(["task 1 (node 1) is not visited"]);
  });
});

describe("times", () => {
  test("a task may start up to a hundred-thousandth after its window", () => {
    expect(faults({ jobs: [{ place: 1, ...within(0, 9.999991), service: 50 }] }, [1])).toEqual([]);
    expect(faults({ jobs: [{ place: 1, ...within(0, 9.99998) }] }, [1])).toEqual([
      "route #1 reaches task 1 at 10, after its window [0, 9.99998]",
    ]);
  });

  test("the tolerance neither adds up nor shortens a route", () => {
    const jobs = [within(0, 15), within(100, 100)].map((window) => ({ place: 1, ...window }));
    expect(check(day({ jobs, vehicle: { distanceCost: 0, durationCost: 1 } }), [1, 2]).cost).toBe(105);
    const creeping = [1, 2].map(() => ({ place: 1, ...within(0, 10 - 8e-6), service: 8e-6 }));
    expect(faults({ jobs: creeping }, [1, 2])).toHaveLength(1);
  });

  test("only the first missed window is named, in clock times for a table", () => {
    const jobs = [
      {
        place: 1,
        windows: [
          [0, 5],
          [480, 485],
        ],
      },
      { place: 2, ...within(0, 5) },
    ];
    expect(check(day({ jobs, vehicle: { shift: [480, 600] } }, { clock: "minutes" }), [1, 2]).violations).toEqual([
      "route #1 reaches task 1 at 08:10, after its last window [08:00, 08:05]",
    ]);
  });

  test("a later window may make a route shorter", () => {
    const jobs = [
      {
        place: 1,
        windows: [
          [10, 20],
          [80, 95],
        ],
      },
      { place: 2, ...within(100, 200) },
    ];
    expect(timesOf({ jobs }, [1, 2])).toEqual(["start 80-80", "task 90-90", "task 100-100", "end 120-120"]);
    expect(faults({ jobs, vehicle: { maxDuration: 40 } }, [1, 2])).toEqual([]);
  });

  test("loading begins within the shift and the depot's window, and after the releases", () => {
    const arrays = (shift: number[], window: number[], release: number) => ({
      depots: [{ place: 0, window, service: 3 }],
      jobs: [{ place: 1, release }],
      vehicle: { shift, end: undefined },
    });
    expect(timesOf(arrays([7, 99], [6, 7], 5), [1])[0]).toBe("start 7-10");
    expect(timesOf(arrays([5, 99], [7, 7], 6), [1])[0]).toBe("start 7-10");
    expect(timesOf(arrays([6, 99], [5, 7], 7), [1])[0]).toBe("start 7-10");
    expect(faults(arrays([0, 99], [0, 7], 7), [1])).toEqual([]);
    expect(faults(arrays([0, 99], [0, 7], 8), [1])).toEqual([
      "route #1 cannot begin before 8, when task 1 is released, but the depot closes at 7",
    ]);
  });

  test("a reload waits for the releases of its own trip", () => {
    const arrays = (due: number) => ({
      depots: [{ place: 0, window: [0, due], service: 3 }],
      jobs: [
        { place: 1, ...within(0, 13) },
        { place: 1, release: 40 },
      ],
      vehicle: { reloadAt: [0], end: undefined },
    });
    expect(timesOf(arrays(40), [1, 0, 2])).toEqual([
      "start 0-3",
      "task 13-13",
      "reload 23-43",
      "task 53-53",
      "end 53-53",
    ]);
    expect(faults(arrays(40), [1, 0, 2])).toEqual([]);
    expect(faults(arrays(39), [1, 0, 2])).toEqual([
      "route #1 cannot reload at depot 0 before 40, when task 2 is released, but the depot closes at 39",
    ]);
  });

  test("a route ends on arrival, by the end of its shift and its depot's due time", () => {
    const jobs = [{ place: 1, service: 5 }];
    const depots = (ready: number, due: number) => [{ place: 2, window: [ready, due], service: 9 }];
    expect(faults({ jobs, depots: depots(70, 80), vehicle: { end: 2, shift: [0, 25] } }, [1])).toEqual([]);
    expect(faults({ jobs, depots: depots(0, 24), vehicle: { end: 2 } }, [1])).toEqual([
      "route #1 returns at 25, after the depot closes at 24",
    ]);
    expect(faults({ jobs, vehicle: { end: undefined, shift: [0, 15] } }, [1])).toEqual([]);
    expect(faults({ jobs, vehicle: { end: undefined, shift: [0, 14] } }, [1])).toEqual([
      "route #1 ends at 15, after its shift ends at 14",
    ]);
  });

  test("there is no setup at the place of the last stop, even after a break", () => {
    const jobs = [0, 1, 1, 0].map((place) => ({ place, setup: 2, service: 1 }));
    const vehicle = { reloadAt: [0], breaks: [{ ...within(14, 14), service: 5 }] };
    expect(stepsOf({ jobs, vehicle }, [1, 2, 3, 0, 4]).flatMap(({ task, setup }) => (task ? setup : []))).toEqual([
      0, 2, 0, 0,
    ]);
    expect(stepsOf({ jobs, vehicle: { start: undefined } }, [1])[1].setup).toBe(2);
  });

  test.each([
    ["van", 30],
    ["constructor", 3],
  ])("a vehicle of the kind %s spends %d at a task", (kind, time) => {
    const file = day({ jobs: [{ place: 1, setup: 1, service: 2 }], vehicle: { distanceCost: 0, serviceCost: 1 } });
    Object.assign(file.data.jobs[0].tasks[0], { setupByKind: { van: 10 }, serviceByKind: { van: 20 } });
    file.data.vehicleTypes[0].kind = kind;
    expect(check(file, [1]).cost).toBe(time);
  });
});

describe("breaks", () => {
  test("several may lie within one leg", () => {
    const vehicle = {
      breaks: [
        { ...within(10, 10), service: 5 },
        { ...within(20, 20), service: 5 },
      ],
    };
    const arrays = (due: number) => ({ jobs: [{ place: 4, ...within(0, due) }], speed: 2, vehicle });
    expect(timesOf(arrays(30), [1])).toEqual(["start 0-0", "break 10-15", "break 20-25", "task 30-30", "end 50-50"]);
    expect(stepsOf(arrays(30), [1])[1]).toMatchObject({ distance: 20, driving: 10, waiting: 0 });
    expect(faults(arrays(30), [1])).toEqual([]);
    expect(faults(arrays(29), [1])).toEqual(["route #1 reaches task 1 at 30, after its window [0, 29]"]);
  });

  test("none is taken during a task or a loading", () => {
    const jobs = [{ place: 1, ...within(10, 10), service: 20 }];
    const vehicle = (due: number) => ({ breaks: [{ ...within(15, due), service: 5 }] });
    expect(faults({ jobs, vehicle: vehicle(30) }, [1])).toEqual([]);
    expect(faults({ jobs, vehicle: vehicle(29) }, [1])).toEqual([
      "route #1 reaches task 1 at 20, after its window [10, 10]",
    ]);
    expect(faults({ jobs: at(1), depots: [{ place: 0, service: 30 }], vehicle: vehicle(29) }, [1])).toEqual([
      "route #1 cannot start break 1 before 30, after its window [15, 29]",
    ]);
  });

  test("they are taken in their order", () => {
    const breaks = [
      { ...within(5, 6), service: 1 },
      { ...within(10, 11), service: 1 },
    ];
    expect(faults({ jobs: at(1), vehicle: { breaks } }, [1])).toEqual([]);
    expect(faults({ jobs: at(1), vehicle: { breaks: breaks.toReversed() } }, [1])).toEqual([
      "route #1 cannot start break 2 before 11, after its window [5, 6]",
    ]);
  });

  test("a route with no depots may begin and end with one", () => {
    const breaks = [
      { ...within(0, 5), service: 2 },
      { ...within(20, 30), service: 3 },
    ];
    const arrays = { jobs: [{ place: 1, ...within(10, 10) }], vehicleTypes: [{ breaks }] };
    expect(timesOf(arrays, [1])).toEqual(["start 5-5", "break 5-7", "task 7-10", "break 10-23", "end 23-23"]);
  });

  test("one with a limit on the load waits for a delivery", () => {
    const arrays = (due: number) => ({
      jobs: [{ place: 1, delivery: [4] }],
      vehicle: { breaks: [{ ...within(0, due), service: 1, maxLoad: [3] }] },
    });
    expect(faults(arrays(10), [1])).toEqual([]);
    expect(faults(arrays(9), [1])).toEqual([
      "route #1 must take break 1 on the way to task 1 with load 4, above the break's limit 3",
    ]);
  });

  test("one that is only on duty is skipped by ending before its window, or beginning after it", () => {
    const times = (due: number, shift: number[], isOnlyOnDuty = true) =>
      timesOf({ jobs: at(1), vehicle: { shift, breaks: [{ ...within(due, due), service: 5, isOnlyOnDuty }] } }, [1]);
    expect(times(20, [0, 30])).toEqual(["start 0-0", "task 10-10", "end 20-20"]);
    expect(times(19, [0, 39])).toEqual(["start 19-19", "task 29-29", "end 39-39"]);
    expect(times(19, [0, 38])).toEqual(["start 0-0", "task 10-10", "break 19-24", "end 25-25"]);
    const breaks = [{ ...within(15, 25), service: 5, isOnlyOnDuty: true }];
    expect(timesOf({ jobs: at(1), vehicle: { shift: [0, 30], breaks } }, [1])).toContain("break 15-20");
    expect(times(20, [0, 30], false)).toEqual(["start 0-0", "task 10-10", "break 20-25", "end 25-25"]);
  });
});

test("a timetable marks the route and the steps at fault", () => {
  const jobs = [{ place: 1, pickup: [2] }, { place: 2, delivery: [1] }, { place: 3, ...within(0, 29) }, { place: 1 }];
  const file = day({ jobs, vehicle: { count: 2, capacity: [2] } });
  const [faulty, sound] = timetablesOf(plan([1, 2, 3], [4]), file);
  expect([faulty.isFaulty, faulty.cost, sound.isFaulty, sound.cost]).toEqual([true, 60, undefined, 20]);
  expect(faulty.steps.map(({ isFaulty = false }) => isFaulty)).toEqual([false, true, false, true, false]);
  expect(faulty.steps[3]).toMatchObject({ task: { number: 3 }, arrival: 30, distance: 30, load: [2] });
});

test("the map marks every depot, and draws the legs that a route has", () => {
  const vehicleTypes = [{ start: 0, end: 5 }, { start: 5 }, {}];
  const file = day({ jobs: [...at(1, 2), { place: 3, skills: ["crane"] }], vehicleTypes });
  const markup = check(file, [1], [2], [3]).draw?.(decodeSource("day", Buffer.from("day"))).body.markup ?? "";
  expect(markup.match(/class="depot"/g)).toHaveLength(2);
  expect(markup.match(/<circle class="violation"/g)).toHaveLength(1);
  const legs = [...markup.matchAll(/<path d="([^"]*)" opacity/g)].map(([, path]) => path);
  expect(legs).toEqual(["M40,20L168,20M680,20L168,20", "M680,20L296,20", ""]);
});

describe("against a search over all whole times", () => {
  const HORIZON = 60;

  /** Place 0 is the only depot. Every time is whole, so some best schedule has only whole times. */
  function randomDay(random: Random) {
    const upTo = (most: number) => random.below(most + 1);
    const listOf = <Entry>(length: number, entry: () => Entry) => Array.from({ length }, entry);
    const windows = (from: number) =>
      listOf(upTo(3), () => from + upTo(25)).map((ready) => [ready, ready + upTo(random.chance(0.7) ? 3 : 15)]);
    const jobs = Array.from({ length: 1 + upTo(3) }, (_, index) => ({
      ...{ place: upTo(2), windows: windows(7 * index), service: upTo(3), setup: upTo(2) },
      ...{ release: random.chance(0.2) ? upTo(20) : 0, delivery: [upTo(2)], pickup: [upTo(1)] },
    }));
    const breaks = Array.from({ length: upTo(3) }, (_, index) => ({
      ...{ windows: windows(10 * index), service: upTo(4), isOnlyOnDuty: random.chance(0.4) },
      maxLoad: random.chance(0.3) ? [upTo(3)] : undefined,
    }));
    const [start, end] = listOf(2, () => (random.chance(0.7) ? 0 : undefined));
    const arrays = {
      distances: listOf(3, () => listOf(3, () => upTo(7))),
      depots: [{ place: 0, window: [upTo(5), HORIZON - upTo(20)], service: upTo(2) }],
      jobs,
      vehicle: { start, end, breaks, reloadAt: [0], shift: [upTo(5), HORIZON - upTo(10)], distanceCost: 0 },
    };
    const visits = jobs.flatMap((_, index) => (index > 0 && random.chance(0.2) ? [0, index + 1] : [index + 1]));
    return { arrays, visits };
  }

  const isIn = (windows: number[][], time: number) => windows.some(([ready, due]) => ready <= time && time <= due);

  /** For each stop: when it may start, how long it takes, and the driving and the load on the way to it. */
  function plainStops({ jobs, depots: [depot], vehicleTypes: [type], places }: RoutingModel, visits: number[]) {
    const tasks = [0, ...visits].map((number) => jobs[number - 1]?.tasks[0]);
    const [start, end] = [type.start, type.end].map((index) => (index === undefined ? undefined : depot));
    const path = [start?.place, ...tasks.slice(1).map((task) => task?.place ?? depot.place), end?.place];
    let load = 0;
    return path.map((to, index) => {
      const [from, task] = [path[index - 1], tasks[index]];
      const driving = from === undefined || to === undefined ? 0 : (places.matrix?.[3 * from + to] ?? 0);
      const leg = { driving, load };
      if (index === tasks.length)
        return {
          ...leg,
          length: 0,
          allows: (time: number) => time <= Math.min(type.shift[1], end?.window[1] ?? Infinity),
        };
      if (task) {
        load += task.pickup[0] - task.delivery[0];
        const length = task.service + (from === to ? 0 : task.setup);
        return { ...leg, length, allows: (time: number) => isIn(task.windows, time) };
      }
      const trip = tasks.slice(index + 1, [...tasks, undefined].indexOf(undefined, index + 1));
      const { window = [0, Infinity], service = 0 } = (index > 0 ? depot : start) ?? {};
      load = trip.reduce((sum, { delivery }) => sum + delivery[0], 0);
      const allows = (time: number) =>
        isIn([window], time) && isIn([type.shift], time) && trip.every(({ release }) => release <= time);
      return { ...leg, length: service, allows };
    });
  }

  /** In each unit of time the vehicle waits or drives; or it starts a break or a stop, or skips a break. */
  function earliestEnd(model: RoutingModel, stops: ReturnType<typeof plainStops>, beginning: number): number {
    const { breaks } = model.vehicleTypes[0];
    const seen = new Set<string>();
    let best = Infinity;
    function go(time: number, stop: number, driven: number, taken: number, deadline: number): void {
      if (time > deadline || seen.size === seen.add([time, stop, driven, taken, deadline].join()).size) return;
      const [{ driving, load, length, allows }, next] = [stops[stop], breaks[taken]];
      if (driven === driving && allows(time)) {
        if (stop < stops.length - 1) go(time + length, stop + 1, 0, taken, deadline);
        else if (!next) best = Math.min(best, time);
      }
      if (driven < driving) go(time + 1, stop, driven + 1, taken, deadline);
      go(time + 1, stop, driven, taken, deadline);
      if (!next) return;
      if (isIn(next.windows, time) && load <= (next.maxLoad?.[0] ?? Infinity))
        go(time + next.service, stop, driven, taken + 1, deadline);
      const [, due] = next.windows[next.windows.length - 1];
      if (next.isOnlyOnDuty)
        go(time, stop, driven, taken + 1, beginning >= due ? deadline : Math.min(deadline, next.windows[0][0]));
    }
    if (stops[0].allows(beginning)) go(beginning + stops[0].length, 1, 0, 0, HORIZON);
    return best;
  }

  function keepsRules(steps: Step[], stops: ReturnType<typeof plainStops>): boolean {
    let stop = 0;
    return steps.every(({ break: taken, arrival, waiting, departure, driving, load, isFaulty }, index) => {
      const [start, last] = [arrival + waiting, steps[index - 1] ?? { departure: arrival, driving: 0 }];
      const driven = driving - last.driving;
      if (isFaulty || waiting < 0 || driven < 0 || Math.abs(last.departure + driven - arrival) > 1e-9) return false;
      if (!taken) return stops[stop].allows(start) && departure === start + stops[stop++].length;
      return (
        isIn(taken.windows, start) && departure === start + taken.service && load[0] <= (taken.maxLoad?.[0] ?? Infinity)
      );
    });
  }

  test("whether a schedule exists, its least duration and its earliest beginning", () => {
    const random = new Random(1);
    const counts = { feasible: 0, infeasible: 0 };
    for (let round = 0; round < 400; round++) {
      const { arrays, visits } = randomDay(random);
      const [file, timed] = [day(arrays), day({ ...arrays, vehicle: { ...arrays.vehicle, durationCost: 1 } })];
      const stops = plainStops(file.data, visits);
      const durations = Array.from({ length: HORIZON + 1 }, (_, time) => earliestEnd(file.data, stops, time) - time);
      const least = Math.min(...durations);
      const [{ steps, cost }] = timetablesOf(plan(visits), timed);
      const about = JSON.stringify({ arrays, visits });
      counts[least < Infinity ? "feasible" : "infeasible"]++;
      for (const one of [file, timed])
        expect(check(one, visits).violations, about).toHaveLength(least < Infinity ? 0 : 1);
      expect(keepsRules(steps, stops), about).toBe(least < Infinity);
      if (least === Infinity) continue;
      const beginning = durations.indexOf(least);
      expect([cost, steps[0].arrival, steps.at(-1)?.arrival], about).toEqual([least, beginning, beginning + least]);
    }
    expect(Math.min(counts.feasible, counts.infeasible)).toBeGreaterThan(100);
  });
});

test("a long route whose break fits on any leg is checked in linear time", () => {
  const jobs = Array.from({ length: 20_000 }, (_, index) => ({ place: 1 + (index % 2), service: 1 }));
  const vehicle = {
    end: undefined,
    distanceCost: 0,
    durationCost: 1,
    breaks: [{ ...within(2e5, 2e5 + 60), service: 30 }],
  };
  const visits = jobs.map((_, index) => index + 1);
  expect(check(day({ jobs, vehicle }), visits)).toMatchObject({ cost: 11 * 20_000 + 30, violations: [] });
}, 20_000);
