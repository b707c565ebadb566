import { expect, test } from "vitest";
import { multiStart } from "../../../common/mining/multi-start.ts";
import { runOn } from "../../support/searching.ts";

// A problem that the driver cannot know: pick one number from each list, for the least sum.
const LISTS = Array.from({ length: 12 }, (_, list) => [1, 2, 3].map((rank) => 10 * list + rank));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const problem = {
  hasIntegerCosts: () => true,
  feasibleCost: (lists, picks) =>
    lists.every((list) => picks.some((pick) => list.includes(pick))) ? sum(picks) : Infinity,
};

function picking(run, stages) {
  const open = ({ items }) => LISTS.filter((list) => !items.some((item) => list.includes(item)));
  const construct = function* (lists) {
    yield;
    return lists.map((list) => run.random.pick(list));
  };
  return {
    sizeOf: (lists) => lists.length,
    costOf: (_, picks) => sum(picks),
    itemsOf: (picks) => Float64Array.from(picks),
    construct,
    *seed(pattern) {
      return [...pattern.items, ...(yield* construct(open(pattern)))];
    },
    reduce: (pattern) => ({
      instance: open(pattern),
      fixedCost: sum(pattern.items),
      expand: (picks) => [...pattern.items, ...picks],
    }),
    *improve(lists, start, { origin, report }) {
      stages.push({ origin, start });
      const better = origin === "reduced" ? lists.map((list) => list[0]) : start;
      report(better, sum(better));
      run.budget.spend(1e6);
      yield;
    },
  };
}

function drive({ work, ...settings }) {
  const { run, incumbent, events } = runOn(LISTS, { problem, work });
  const stages = [];
  const stability = { mineFrom: 0.5, idleRestarts: 0, mineBy: 1 };
  const defaults = { mining: "reduce", restarts: 10, eliteSize: 5, support: 0.5, patterns: 3, stability };
  for (const _ of multiStart(LISTS, picking(run, stages), run, { ...defaults, ...settings })) {
    if (run.budget.exhausted) break;
  }
  const ofKind = (kind) => events.filter(({ event }) => event === kind);
  // One letter a restart: constructed, resumed, seeded or expanded.
  const starts = ofKind("iteration")
    .map(({ start }) => start[0])
    .join("");
  return { cost: incumbent.cost, starts, stages, ofKind };
}

test.each([
  [{ mining: "off" }, "cccccccccc"],
  [{ mining: "off", resumeFrom: 0.5 }, "cccccrrrrr"],
  [{ mining: "mdm" }, "cccccsssss"],
  [{ reduceFrom: 0.6 }, "cccccseeee"],
  [{ freshShare: 1 }, "ccccccccce"],
  [{ initial: LISTS.map((list) => list[2]) }, "rcccceeeee"],
])("with %j the restarts go %s", (settings, starts) => {
  expect(drive(settings).starts).toBe(starts);
});

test("without a count of restarts, the shares are of the budget", () => {
  expect(drive({ mining: "mdm", restarts: 0, work: 8 }).starts).toBe("ccccssss");
});

test("mining waits for an elite set that has stopped changing, but not beyond the latest share", () => {
  const firstSeeded = (idleRestarts, mineBy) =>
    drive({ mining: "mdm", restarts: 40, stability: { mineFrom: 0, idleRestarts, mineBy } }).starts.indexOf("s");
  expect(firstSeeded(0, 1)).toBe(2);
  expect(firstSeeded(2, 1)).toBeGreaterThan(6);
  expect([firstSeeded(99, 0.75), firstSeeded(99, 1)]).toEqual([30, -1]);
});

test("a reduced restart traces its sizes, and its phases at their cost on the whole instance", () => {
  const { ofKind, cost } = drive({});
  const [{ sizes }] = ofKind("mine");
  expect(ofKind("reduce")[0]).toMatchObject({ sizeBefore: 12, sizeAfter: 12 - sizes[0] });
  const { phases } = ofKind("iteration")[5];
  expect(phases.map(({ name }) => name)).toEqual(["reduce", "optimise", "expand", "refine"]);
  expect(phases[1].cost).toBeLessThan(phases[0].cost);
  expect(phases[2].cost).toBe(phases[1].cost);
  expect(cost).toBe(Math.min(...ofKind("iteration").map((iteration) => iteration.cost)));
});

test("a run that ends while it optimises a reduced instance keeps what it found there", () => {
  const { ofKind, cost } = drive({ restarts: 0, work: 11, stability: { mineFrom: 0.9, idleRestarts: 0, mineBy: 1 } });
  expect(ofKind("iteration").at(-1).phases.at(-1)).toMatchObject({ name: "optimise", cost });
});

test("a resumed restart goes on from the best solution", () => {
  const { stages, cost } = drive({ mining: "off", resumeFrom: 0.5 });
  expect(stages.filter(({ origin }) => origin === "resumed").map(({ start }) => sum(start))).toEqual(
    Array(5).fill(cost),
  );
});
