// A day in a town with every feature of the model that a request to VROOM can state.

import { UserError } from "../../common/basics/errors.ts";
import { metresApart } from "../../common/formats/routing/degrees.ts";
import { MOST_OTHER_NODES } from "../../common/formats/routing/tsplib-graph.ts";
import { MOST_TASKS } from "../../common/formats/vrp/model.ts";
import { between, type InstanceGenerator } from "../../common/generating/generator.ts";
import { type Parameters, type ParameterValues, SHARE } from "../../common/search/parameters.ts";
import type { Random } from "../../common/search/random.ts";

const PARAMETERS = {
  depots: { integer: true, min: 1, max: 1000, default: "auto", help: "auto: two, and one more for each 500 tasks" },
  tasksPerVehicle: { min: 1, max: 1000, default: 14, help: "with more than about 20, some tasks are left out" },
  shipments: { ...SHARE, default: 0.2, help: "share of the tasks that belong to shipments" },
  pickups: { ...SHARE, default: 0.15, help: "share of the other tasks that pick up" },
  windows: { ...SHARE, default: 0.6, help: "share of the jobs that have one window, or two" },
  skills: { ...SHARE, default: 0.15, help: "share of the jobs that need a skill" },
  breaks: { ...SHARE, default: 0.7, help: "share of the vehicles that take a break" },
  matrix: {
    integer: true,
    ...SHARE,
    default: "auto",
    help: "0 writes no matrices, so solve with --speed; auto: 1 up to 1000 tasks",
  },
} satisfies Parameters;

type Given = ParameterValues<typeof PARAMETERS>;

const HOUR = 3600;
const MIDDLE = { longitude: 8.68, latitude: 50.11 };
/** A task has about this share of a square degree of latitude, so a larger day covers a larger town. */
const AREA_PER_TASK = 1e-4;
/** How much longer a road is than the straight line, and the metres driven in a second. */
const ROADS = { detour: 1.3, speed: 9 };

class Town {
  readonly locations: number[][] = [];
  private readonly side: number;

  constructor(
    size: number,
    private readonly hasMatrix: boolean,
    private readonly random: Random,
  ) {
    this.side = Math.sqrt(AREA_PER_TASK * (size + 100));
  }

  /** Anywhere, or within a few kilometres of a location. */
  place(near?: number[]): { location: number[]; location_index?: number } {
    const [longitude, latitude] = near ?? [MIDDLE.longitude, MIDDLE.latitude];
    const offset = () => (near ? 0.08 : this.side) * (this.random.fraction() - 0.5);
    const location = [longitude + 1.5 * offset(), latitude + offset()].map((angle) => Number(angle.toFixed(5)));
    const index = this.locations.push(location) - 1;
    return { location, ...(this.hasMatrix && { location_index: index }) };
  }

  *matrixLines(): Iterable<string> {
    const degrees = this.locations.map((location) => location.toReversed());
    for (const [name, divisor] of [
      ["distances", 1],
      ["durations", ROADS.speed],
    ] as const) {
      yield name === "distances" ? ', "matrices": {"car": {"distances": [' : '], "durations": [';
      for (const [row, from] of degrees.entries())
        yield `${row > 0 ? "," : ""}[${degrees.map((to) => Math.round((ROADS.detour * metresApart(from, to)) / divisor))}]`;
    }
    yield "]}}";
  }
}

function vehiclesOf(size: number, given: Given, town: Town, random: Random): object[] {
  const depots = Array.from({ length: given.depots ?? 2 + Math.floor(size / 500) }, () => town.place());
  return Array.from({ length: Math.ceil(size / given.tasksPerVehicle) }, (_, index) => {
    const { location, location_index } = depots[index % depots.length];
    const [isLarge, begins] = [random.chance(0.4), HOUR * random.pick([7, 8, 10])];
    const pause = { id: 1, time_windows: [[begins + 3.5 * HOUR, begins + 5 * HOUR]], service: HOUR / 2 };
    return {
      id: index + 1,
      description: `${isLarge ? "Lorry" : "Van"} ${index + 1}`,
      start: location,
      start_index: location_index,
      ...(!random.chance(0.1) && { end: location, end_index: location_index }),
      capacity: isLarge ? [1200, 120] : [600, 70],
      skills: isLarge ? [1, 2] : [1],
      time_window: [begins, begins + 9 * HOUR],
      ...(isLarge ? { speed_factor: 0.85, max_travel_time: 5 * HOUR } : { max_tasks: 30, max_distance: 200_000 }),
      costs: { fixed: isLarge ? 5000 : 3000, per_hour: 3600, per_km: isLarge ? 30 : 20 },
      breaks: random.chance(given.breaks) ? [pause] : [],
    };
  });
}

function jobsOf(size: number, given: Given, town: Town, random: Random) {
  let id = 0;
  const window = (from: number, hours: number) => [from * HOUR, (from + hours) * HOUR];
  const windows = () =>
    random.chance(0.2) ? [window(8, 2), window(14, 2)] : [window(between(8, 14, random), between(2, 4, random))];
  const amount = () => [between(5, 80, random), between(1, 8, random)];
  const task = (near?: number[]) => ({
    id: ++id,
    ...town.place(near),
    service: 60 * between(3, 15, random),
    ...(random.chance(0.1) && { setup: 120 }),
  });
  const needs = () => ({
    priority: random.pick([0, 0, 10, 50]),
    ...(random.chance(given.skills) && { skills: [between(1, 2, random)] }),
  });
  const timed = () => random.chance(given.windows) && { time_windows: windows() };
  const shipments = Array.from({ length: Math.floor((given.shipments * size) / 2) }, () => {
    const pickup = { ...task(), ...timed() };
    return { pickup, delivery: task(pickup.location), amount: amount(), ...needs() };
  });
  const jobs = Array.from({ length: size - 2 * shipments.length }, () => ({
    ...task(),
    ...timed(),
    ...needs(),
    [random.chance(given.pickups) ? "pickup" : "delivery"]: amount(),
  }));
  return { jobs, shipments };
}

export const generator: InstanceGenerator<typeof PARAMETERS> = {
  largestSize: MOST_TASKS,
  parameters: PARAMETERS,
  *lines(size, given, random) {
    const hasMatrix = (given.matrix ?? Number(size <= 1000)) === 1;
    const town = new Town(size, hasMatrix, random);
    const lists = { vehicles: vehiclesOf(size, given, town, random), ...jobsOf(size, given, town, random) };
    if (hasMatrix && town.locations.length > MOST_OTHER_NODES)
      throw new UserError(`a matrix may have at most ${MOST_OTHER_NODES} places`);
    for (const [name, entries] of Object.entries(lists)) {
      yield `${name === "vehicles" ? "{" : ", "}"${name}": [`;
      yield* entries.map((entry, index) => `  ${JSON.stringify(entry)}${index + 1 < entries.length ? "," : ""}`);
      yield "]";
    }
    if (hasMatrix) yield* town.matrixLines();
    yield "}";
  },
};
