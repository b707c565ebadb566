import fc from "fast-check";
import { expect, test } from "vitest";
import { arcItems, pathsOf } from "../../../common/routing/arc-items.ts";
import { allCustomers, feasibleCost, totalLength } from "../../../common/routing/instance.ts";
import { RouteMerger, savingsAmong } from "../../../common/routing/savings.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { anyInstance, CROSS, instanceOf, vrpText } from "../../support/instances.ts";
import { sorted } from "../../support/searching.ts";

const allSavings = (instance) => completed(savingsAmong(instance.metric, allCustomers(instance)));

test("savings join the customers that lie the same way", () => {
  const instance = instanceOf(vrpText(CROSS));
  const merger = new RouteMerger(instance);
  merger.mergeGreedily(allSavings(instance));
  expect(totalLength(instance, merger.routes())).toBe(40);
});

test("savings from a pattern's paths keep its arcs and every route limit", () => {
  fc.assert(
    fc.property(anyInstance(2, 30, { spareVehicles: undefined, asymmetric: false }), ({ instance, seed }) => {
      const random = new Random(seed);
      const { metric } = instance;
      const build = (paths) => {
        const merger = new RouteMerger(instance, paths);
        merger.mergeAtRandom(allSavings(instance), random);
        return merger.routes();
      };
      const pattern = arcItems(metric, build([])).filter(() => random.chance(0.6));
      const routes = build(pathsOf(metric, pattern));
      expect([...arcItems(metric, routes)]).toEqual(expect.arrayContaining([...pattern]));
      expect(feasibleCost(instance, routes)).toBeLessThan(Infinity);
    }),
  );
});

test("in an asymmetric instance, savings and paths keep each arc's direction", () => {
  fc.assert(
    fc.property(anyInstance(2, 30, { spareVehicles: undefined, asymmetric: true }), ({ instance }) => {
      const merger = new RouteMerger(instance);
      merger.mergeGreedily(allSavings(instance));
      expect(feasibleCost(instance, merger.routes())).toBeLessThan(Infinity);
      const items = arcItems(instance.metric, merger.routes());
      expect(sorted(arcItems(instance.metric, pathsOf(instance.metric, items)))).toEqual(sorted(items));
    }),
  );
});
