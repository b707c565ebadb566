import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOnTiny, TINY_PROBLEMS } from "../support/tiny.ts";

const numRuns = Number(process.env.TINY_RUNS ?? 60);

test.each(TINY_PROBLEMS)(
  "%s reaches the optimum of tiny instances, and claims nothing false",
  { timeout: 1000 * numRuns },
  (name) =>
    fc.assert(
      fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
        expect(await faultOnTiny(name, seed)).toBeUndefined();
      }),
      { numRuns },
    ),
);
