import fc from "fast-check";
import { expect, test } from "vitest";
import { regionsAround } from "../../../common/mining/regions.ts";
import { Random } from "../../../common/search/random.ts";

const PLACES = 60;
const ring = (place) => [(place + 1) % PLACES, (place + PLACES - 1) % PLACES];

test("regions have their size in places that count, and hold every centre", () => {
  const anyCentres = fc.uniqueArray(fc.nat(PLACES - 1));
  fc.assert(
    fc.property(
      anyCentres,
      fc.integer({ min: 1, max: 15 }),
      fc.constantFrom(1, 3),
      fc.nat(),
      (centres, size, step, seed) => {
        const counts = (place) => place % step === 0;
        const regions = [...regionsAround(centres, { near: ring, counts }, size, new Random(seed))];
        for (const region of regions) expect([...region].filter(counts)).toHaveLength(size);
        expect(centres.filter((centre) => !regions.some((region) => region.has(centre)))).toEqual([]);
      },
    ),
  );
});

test("a centre well inside one region starts no other, and a region ends where its places do", () => {
  const regionsOf = (centres, near) => [...regionsAround(centres, { near }, 20, new Random(1))];
  expect(regionsOf([10, 11, 12], ring)).toHaveLength(1);
  expect(regionsOf([7], () => [8])).toEqual([new Set([7, 8])]);
});
