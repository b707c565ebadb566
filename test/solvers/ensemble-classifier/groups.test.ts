import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../common/search/random.ts";
import { someRows } from "../../../solvers/ensemble-classifier/data/matrix.ts";
import { groupsByClass, rowsByGroup, stratifiedFolds } from "../../../solvers/ensemble-classifier/evaluation/folds.ts";
import { datasetOf } from "../../support/tables.ts";

const tableOf = (header, count, cellsOf) =>
  [header, ...Array.from({ length: count }, (_, row) => cellsOf(row).join())].join("\n");
const groupCount = (table, options) => rowsByGroup(datasetOf(table, options).examples).length;
const featureNames = (table, options) => datasetOf(table, options).examples.layout.features.map(({ name }) => name);

test("rows are grouped by any id, by --group, and as copies", () => {
  const visits = tableOf("id,level,patientId,ward,class", 60, (row) => [
    row,
    2.5 + row,
    100 + (row >> 1),
    `w${row % 5}`,
    (row >> 1) % 2,
  ]);
  expect([groupCount(visits), featureNames(visits)]).toEqual([30, ["level", "ward"]]);
  expect([groupCount(visits, { group: "none" }), featureNames(visits, { group: "none" })]).toEqual([
    60,
    ["level", "ward"],
  ]);
  expect(groupCount(visits, { group: "ward", numeric: ["patientId"] })).toBe(5);
  expect(groupCount(tableOf("level,class", 60, (row) => [2.5 + (row % 20), row % 2]))).toBe(20);
});

test("rows that are alike by coincidence, and codes with few values, make no groups", () => {
  const random = new Random(1);
  const table = tableOf("smoker,age,type_id,class", 300, (row) => [
    random.below(2),
    30 + random.below(10),
    2 + random.below(3),
    row % 2,
  ]);
  expect([groupCount(table), featureNames(table)]).toEqual([300, ["smoker", "age", "type_id"]]);
});

test("no group is parted, in the folds of the whole or of some rows, and every fold gets each class", () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 2, max: 5 }), (seed, count) => {
      const random = new Random(seed);
      const subjects = Array.from({ length: 90 }, () => random.below(40));
      const { examples } = datasetOf(
        tableOf("subject,level,class", 90, (row) => [`s${subjects[row]}`, 2.5 + row, subjects[row] % 2]),
      );
      for (const rows of [[...subjects.keys()], [...subjects.keys()].filter(() => random.chance(0.7))]) {
        const part = someRows(examples, rows);
        const folds = stratifiedFolds(part, count, random);
        const pairs = (keyOf) => new Set(rows.map((row, place) => `${keyOf(row)} ${folds[place]}`)).size;
        expect(pairs((row) => subjects[row])).toBe(new Set(rows.map((row) => subjects[row])).size);
        if (Math.min(...groupsByClass(part)) >= count) expect(pairs((row) => subjects[row] % 2)).toBe(2 * count);
      }
    }),
  );
});
