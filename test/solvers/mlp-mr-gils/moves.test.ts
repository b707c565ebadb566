import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { findCandidates } from "../../../solvers/mlp-mr-gils/competition/candidates.ts";
import { createCutTour, FLIP_FRONT, FLIP_REAR, SWAP } from "../../../solvers/mlp-mr-gils/competition/cut-tour.ts";
import { createIteratedSearch } from "../../../solvers/mlp-mr-gils/competition/iterated-search.ts";
import { feasibleCost, latencyOf } from "../../../solvers/mlp-mr-gils/instance.ts";
import { createDescent } from "../../../solvers/mlp-mr-gils/paper/descent.ts";
import { doubleBridge } from "../../../solvers/mlp-mr-gils/paper/double-bridge.ts";
import { createTimetable } from "../../../solvers/mlp-mr-gils/paper/timetable.ts";
import { solver as mlp } from "../../../solvers/mlp-mr-gils/solver.ts";
import { anyLatencyInstance, randomReduction, randomTour } from "../../support/latency.ts";
import { runOn, sorted } from "../../support/searching.ts";

/** Checks a property on random tours of reduced instances, which have plain stops and contracted ones. */
function forAnyTour(minNodes, maxNodes, leastStops, check) {
  fc.assert(
    fc.property(anyLatencyInstance(minNodes, maxNodes), ({ instance: whole, seed }) => {
      const random = new Random(seed);
      const { instance } = randomReduction(whole, random);
      fc.pre(instance.stops.length >= leastStops);
      check(instance, randomTour(instance, random), random);
    }),
    { numRuns: 60 },
  );
}

describe("the paper's", () => {
  /** Every swap, reversal and shift, as its function's name and arguments and the tour that it makes. */
  function* allMoves(tour) {
    const part = (first, last) => tour.slice(first - 1, last);
    for (let first = 1; first < tour.length; first++) {
      for (let last = first + 1; last <= tour.length; last++) {
        const around = (...parts) => [part(1, first - 1), ...parts, tour.slice(last)].flat();
        yield ["swapChange", [first, last], around(tour[last - 1], part(first + 1, last - 1), tour[first - 1])];
        yield ["reversalChange", [first, last], around(part(first, last).reverse())];
        for (let middle = first; middle < last; middle++) {
          if (middle - first >= 3 && last - middle > 3) continue;
          yield ["shiftChange", [first, middle, last], around(part(middle + 1, last), part(first, middle))];
        }
      }
    }
  }
  const timetableFor = ({ metric }) => createTimetable(metric);

  test("timetable costs every move as a full recomputation does", () => {
    forAnyTour(3, 14, 2, (instance, tour) => {
      const timetable = timetableFor(instance);
      timetable.load(instance, tour);
      for (const [name, positions, moved] of allMoves(tour)) {
        const seam = timetable.gap(positions.at(-1), positions[0]);
        expect(timetable[name](...positions, seam)).toBeCloseTo(
          latencyOf(instance, moved) - latencyOf(instance, tour),
          6,
        );
      }
    });
  });

  test("descent ends where no move of its five neighbourhoods gains", () => {
    forAnyTour(3, 20, 2, (instance, tour) => {
      completed(createDescent(timetableFor(instance), runOn(instance, { problem: mlp }).run)(instance, tour));
      const least = Math.min(...Array.from(allMoves(tour), ([, , moved]) => latencyOf(instance, moved)));
      expect(feasibleCost(instance, tour)).toBeLessThanOrEqual(least + 1e-6);
    });
  });

  test("double bridge makes another tour of the same stops", () => {
    forAnyTour(3, 60, 2, (_, tour, random) => {
      const kicked = doubleBridge(tour, random);
      expect(kicked).not.toEqual(tour);
      expect(sorted(kicked)).toEqual(sorted(tour));
    });
  });
});

describe("the competition's", () => {
  /** Makes a random move on the cut tour, and returns the list of stops that it should give. */
  function moveAtRandom(cutTour, { exit, metric }, tour, random) {
    const cuts = [...tour.keys(), tour.length];
    random.shuffle(cuts);
    const [first, second, third, fourth] = sorted(cuts.slice(0, 4));
    const part = (low, high, flip) =>
      flip
        ? tour
            .slice(low, high)
            .map((stop) => exit[stop])
            .reverse()
        : tour.slice(low, high);
    const around = (high, ...parts) => [part(0, first), ...parts, tour.slice(high)].flat();
    const kind = random.below(metric.isSymmetric ? 3 : 2);
    if (kind === 0) {
      cutTour.bridge(first, second, third, fourth, cutTour.bridgeChange(first, second, third, fourth));
      return around(fourth, part(third, fourth), part(second, third), part(first, second));
    }
    if (kind === 2) {
      cutTour.exchange(first, second, second, FLIP_FRONT, cutTour.reversalChange(first, second));
      return around(second, part(first, second, true));
    }
    const shape = metric.isSymmetric ? 1 + random.below(7) : SWAP;
    cutTour.exchange(first, second, third, shape, cutTour.exchangeChange(first, second, third, shape));
    const parts = [part(first, second, shape & FLIP_FRONT), part(second, third, shape & FLIP_REAR)];
    return around(third, ...(shape & SWAP ? parts.reverse() : parts));
  }

  test("cut tour keeps its stops and cost through moves, commits and roll-backs", () => {
    forAnyTour(5, 200, 3, (instance, start, random) => {
      const cutTour = createCutTour(instance.metric.size, instance.metric.distance);
      cutTour.load(instance, start);
      let [tour, committed] = [start, start];
      for (let step = 0; step < 60; step++) {
        tour = moveAtRandom(cutTour, instance, tour, random);
        if (random.chance(0.2)) {
          cutTour.commit();
          committed = tour;
        } else if (random.chance(0.3)) {
          cutTour.rollBack();
          tour = committed;
        }
        expect(tour.map((_, cut) => cutTour.nodeAt[2 * cut + 1])).toEqual(tour);
        expect(cutTour.state.cost).toBeCloseTo(latencyOf(instance, tour), 4);
      }
    });
  });

  test("iterated search knows the true cost of its best tour", () => {
    forAnyTour(3, 150, 2, (instance, start, random) => {
      const localSearch = createIteratedSearch(instance.metric, random);
      localSearch.restart(instance, completed(findCandidates(instance, { spend() {} })), start);
      for (let batch = 0; batch < 8; batch++) {
        localSearch.advance(1);
        expect(localSearch.state.bestCost).toBeCloseTo(feasibleCost(instance, localSearch.best()), 4);
      }
      expect(localSearch.state.bestCost).toBeLessThanOrEqual(latencyOf(instance, start) + 1e-6);
    });
  });
});
