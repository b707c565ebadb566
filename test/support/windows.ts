import fc from "fast-check";
import { readVrptwFile } from "../../common/formats/routing/vrptw.ts";
import { Random } from "../../common/search/random.ts";
import { createInstance } from "../../solvers/vrptw-mr-sisr/instance.ts";
import { sourceOf, vrpText } from "./instances.ts";

export function windowsText({ windows, service = windows.map(() => 0), ...rest }) {
  const section = (name, rows) => [name, ...rows.map((row, index) => [index + 1, row].flat().join(" "))].join("\n");
  const sections = `${section("TIME_WINDOW_SECTION", windows)}\n${section("SERVICE_TIME_SECTION", service)}\n`;
  return vrpText({ demands: windows.map(() => 0), ...rest })
    .replace("TYPE : CVRP", "TYPE : VRPTW")
    .replace("DEMAND_SECTION", `${sections}DEMAND_SECTION`);
}

export function timedInstanceOf(text, options = {}) {
  const file = readVrptwFile(sourceOf(text));
  const random = new Random(options.seed ?? 1);
  const durations = options.hasDurations && file.matrix?.map((distance) => Math.min(distance, 1) * random.below(70));
  return createInstance({ ...file, durations: durations || undefined }, options);
}

/** A random matrix breaks the triangle inequality all over. */
export function randomWindowsText({ seed = 1, customers, asymmetric = false, day = 400, width = 150, vehicles }) {
  const random = new Random(seed);
  const nodes = Array.from({ length: customers + 1 }, (_, node) => node);
  const depot = random.below(nodes.length);
  const drawWindow = () => {
    const ready = random.below(day / 2);
    return [ready, ready + 40 + random.below(width)];
  };
  return windowsText({
    ...(asymmetric
      ? { matrix: nodes.map(() => nodes.map(() => random.below(100))) }
      : { points: nodes.map(() => [random.below(60), random.below(60)]) }),
    windows: nodes.map((node) => (node === depot ? [random.below(10), day] : drawWindow())),
    service: nodes.map(() => random.below(12)),
    demands: nodes.map((node) => (node === depot ? 0 : random.below(11))),
    capacity: 40,
    depot: depot + 1,
    keys: vehicles ? { VEHICLES: vehicles } : {},
  });
}

export function anyTimedInstance(minCustomers, maxCustomers, overrides = {}) {
  return fc
    .record({
      seed: fc.nat(),
      customers: fc.integer({ min: minCustomers, max: maxCustomers }),
      asymmetric: fc.boolean(),
      width: fc.constantFrom(5, 60, 300),
      vehicles: fc.constantFrom(undefined, 1, 2, 3),
      rounding: fc.constantFrom("truncate", "nearest", "none"),
      objective: fc.constant("distance"),
      hasDurations: fc.boolean(),
      open: fc.constantFrom(false, false, true),
    })
    .map((drawn) => {
      const options = { ...drawn, ...overrides };
      return { instance: timedInstanceOf(randomWindowsText(options), options), seed: options.seed };
    });
}

/** The time warp of a route, by the definition. */
export function warpOf({ sequencing: { ready, due, service, travel } }, route) {
  let [warp, time, from] = [0, ready[0], 0];
  for (const node of [...route, 0]) {
    time = Math.max(time + service[from] + travel(from, node), ready[node]);
    warp += Math.max(0, time - due[node]);
    [time, from] = [Math.min(time, due[node]), node];
  }
  return warp;
}
