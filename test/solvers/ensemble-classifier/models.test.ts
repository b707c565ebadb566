import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../common/search/random.ts";
import { columnsByClass } from "../../../solvers/ensemble-classifier/data/matrix.ts";
import { aurocByChance } from "../../../solvers/ensemble-classifier/evaluation/chance.ts";
import { stratifiedFolds } from "../../../solvers/ensemble-classifier/evaluation/folds.ts";
import { aurocOf, scoreAll, scoreFold } from "../../../solvers/ensemble-classifier/evaluation/scores.ts";
import { sufficiencyImportance } from "../../../solvers/ensemble-classifier/explanation/importance.ts";
import { permutationImportance } from "../../../solvers/ensemble-classifier/explanation/permutation.ts";
import { trainLogistic } from "../../../solvers/ensemble-classifier/models/logistic.ts";
import { predictGroup, probabilitiesOf } from "../../../solvers/ensemble-classifier/models/model.ts";
import { trainMembers } from "../../../solvers/ensemble-classifier/models/recipes.ts";
import { Sampler } from "../../../solvers/ensemble-classifier/models/sampler.ts";
import { TreeGrower } from "../../../solvers/ensemble-classifier/models/tree-growing.ts";
import { Splitter } from "../../../solvers/ensemble-classifier/models/tree-splits.ts";
import { testFold } from "../../../solvers/ensemble-classifier/tasks.ts";
import { datasetOf, denseRows, generatedTable, measuredTable } from "../../support/tables.ts";

const MODELS = [
  "auto",
  "nb-nv",
  "nb-ev",
  "enb-nv+bb+brs",
  "enb-ev",
  "rf-dfe",
  "rf-dfe+bb+bs",
  "logistic",
  "logistic-tfidf+sq",
];
const settings = { seed: "1", estimators: 20, entropy: "normalized" };
const planted = datasetOf(generatedTable(300, ["features=25"])).examples;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const secondChances = (members, examples) =>
  [...predictGroup(members, examples.layout, examples.rows, 2)].filter((_, place) => place % 2);

function stumpOf(examples, counts = new Float64Array(examples.labels.length).fill(1)) {
  const draws = [[0]];
  return new TreeGrower(new Splitter(examples, columnsByClass(examples))).train(counts, () => draws.pop() ?? []);
}

function crossValidate(name, examples) {
  const folds = stratifiedFolds(examples, 3, new Random(1));
  return scoreAll(
    [1, 2, 3].map((fold) => scoreFold(testFold(examples, { name, settings, folds, fold }), examples.classCount, 1)),
  );
}

test.each(MODELS)("%s learns planted features, and nothing from shuffled labels", (name) => {
  expect(crossValidate(name, planted).auroc).toBeGreaterThan(0.75);
  const aurocs = [1, 2, 3].map((seed) => {
    const labels = planted.labels.slice();
    new Random(seed).shuffle(labels);
    return crossValidate(name, { ...planted, labels }).auroc;
  });
  expect(Math.abs(sum(aurocs) / 3 - 0.5)).toBeLessThan(0.07);
});

test.each(MODELS)("%s predicts a row without regard to the rest of its fold, or to its label", (name) => {
  const folds = planted.labels.map((_, row) => (row < 40 ? 1 : 2));
  const changed = structuredClone(planted);
  for (let row = 0; row < 40; row++) changed.labels[row] = 1 - changed.labels[row];
  changed.rows.value.fill(0.6, changed.rows.first[1], changed.rows.first[40]);
  const [before, after] = [planted, changed].map((examples) => testFold(examples, { name, settings, folds, fold: 1 }));
  expect([after.plan, after.probabilities.slice(0, 2)]).toEqual([before.plan, before.probabilities.slice(0, 2)]);
});

test.each(MODELS)("%s tells three classes apart by a feature with named values", (name) => {
  const rows = Array.from(
    { length: 60 },
    (_, row) => `r${row},${["red", "green:0.8|red:0.2", "blue"][row % 3]},${"abc"[row % 3]}`,
  );
  expect(crossValidate(name, datasetOf(`id,colour,class\n${rows.join("\n")}`).examples)).toMatchObject({
    auroc: 1,
    gmean: 1,
  });
});

test.each(MODELS)("%s learns from measurements in any unit, and from the training rows alone", (name) => {
  const [examples, inGrams] = [1, 1024].map((unit) => datasetOf(measuredTable(150, unit)).examples);
  expect(crossValidate(name, examples).auroc).toBeGreaterThan(0.88);
  const task = { name, settings, folds: examples.labels.map((_, row) => (row < 40 ? 1 : 2)), fold: 1 };
  inGrams.rows.value.fill(1e9, inGrams.rows.first[1], inGrams.rows.first[40]);
  expect(testFold(inGrams, task).probabilities[1]).toBeCloseTo(testFold(examples, task).probabilities[1], 9);
});

test("a missing measurement goes down both sides, as the known ones divide", () => {
  const { examples } = datasetOf("id,a,class\nu,-4,0\nv,0,0\nw,2,0\nx,10,1\ny,12,1\nz,NA,1\n");
  const tree = stumpOf(examples);
  expect([tree.thresholds.value[0], tree.thresholds.rightShare[0]]).toEqual([6, expect.closeTo(0.4, 12)]);
  expect(tree.leafWeights).toEqual([0.5, 0.1, 0, 0.4].map((weight) => expect.closeTo(weight, 12)));
  const [left, right, both] = [1 / 6, 1, (0.06 + 0.16) / (0.36 + 0.16)].map((chance) => expect.closeTo(chance, 12));
  expect(secondChances([tree], examples)).toEqual([left, left, left, right, right, both]);
});

test("a tree's threshold is the best of all, by brute force", () => {
  const rowsOf = (label) =>
    fc.array(
      fc.integer({ min: -9, max: 9 }).map((value) => [value, label]),
      { minLength: 1, maxLength: 12 },
    );
  fc.assert(
    fc.property(rowsOf(0), rowsOf(1), (negatives, positives) => {
      const rows = [...negatives, ...positives];
      const purityOf = (side) => {
        const shares = [negatives, positives].map((own) => own.filter(side).length / own.length / 2);
        return sum(shares.map((share) => share * share)) / (sum(shares) || 1);
      };
      const gains = rows.map(([cut]) => purityOf(([value]) => value <= cut) + purityOf(([value]) => value > cut) - 0.5);
      const { examples } = datasetOf(`id,a,class\n${rows.map((row) => `x,${row}`).join("\n")}`, { numeric: ["a"] });
      expect(stumpOf(examples).gain[0]).toBeCloseTo(Math.max(...gains), 6);
    }),
  );
});

test("more values than bins still give a threshold within a bin of the right one", () => {
  const rows = Array.from({ length: 3000 }, (_, row) => `x,${row * row},${Number(row >= 1000)}`);
  const tree = stumpOf(datasetOf(`id,a,class\n${rows.join("\n")}`).examples);
  expect(Math.abs(Math.sqrt(tree.thresholds.value[0]) - 1000)).toBeLessThan(12);
});

test("permutation importance is that of predicting the permuted table in full", () => {
  const lines = ["0.9,5,red", "0,-2,blue", "0.4,NA,red", "0,7,green", "0.8,1,", "0,0,blue"].map((line) =>
    line.split(","),
  );
  const examplesOf = (rows) =>
    datasetOf(`p,m,c,class\n${rows.map((cells, row) => `${cells},${row % 2}`).join("\n")}`).examples;
  const examples = examplesOf(lines);
  const names = ["logistic-tfidf+sq", "rf-dfe", "enb-nv"];
  const model = {
    names,
    weights: [0.2, 0.5, 0.3],
    groups: names.map((name) => trainMembers(name, examples, settings)),
  };
  const brierOf = ({ layout, rows, labels }) =>
    sum(
      [...probabilitiesOf(model, layout, rows, 2)].map((chance, at) => (chance - (labels[at >> 1] === at % 2)) ** 2),
    ) / 6;
  // So small a table is shifted in every way, and each row gets each other row's value once.
  const expected = [0, 1, 2].map((column) => {
    const shifted = (shift) => lines.map((cells, row) => cells.with(column, lines[(row + shift) % 6][column]));
    return sum([1, 2, 3, 4, 5].map((shift) => brierOf(examplesOf(shifted(shift))))) / 5 - brierOf(examples);
  });
  expect([...permutationImportance(model, examples, new Random(1))]).toEqual(
    expected.map((rise) => expect.closeTo(rise, 9)),
  );
});

test("about one table in twenty with shuffled labels is taken for better than chance", () => {
  const { examples } = datasetOf(generatedTable(60, ["features=30", "missing=0.5"]));
  const beyond = Array.from({ length: 200 }, (_, seed) => {
    const shuffled = { ...examples, labels: examples.labels.slice() };
    new Random(seed).shuffle(shuffled.labels);
    const folds = stratifiedFolds(shuffled, 3, new Random(1));
    const labels = [1, 2, 3].map((fold) => shuffled.labels.filter((_, row) => folds[row] === fold));
    return crossValidate("logistic", shuffled).auroc > aurocByChance(labels, 2);
  });
  expect(sum(beyond)).toBeGreaterThan(0);
  expect(sum(beyond)).toBeLessThan(15);
});

test("Gaussian naive Bayes agrees with the dense formula", () => {
  const dense = denseRows(planted);
  const logDensity = (row, label) => {
    const own = dense.filter((_, other) => planted.labels[other] === label);
    const terms = row.map((value, column) => {
      const mean = sum(own.map((other) => other[column])) / own.length;
      const variance = sum(own.map((other) => (other[column] - mean) ** 2)) / own.length;
      return -(Math.log(variance) + (value - mean) ** 2 / variance) / 2;
    });
    return Math.log(own.length) + sum(terms);
  };
  const chances = secondChances(trainMembers("nb-nv", planted, settings), planted);
  for (const [index, row] of dense.slice(0, 20).entries()) {
    expect(chances[index]).toBeCloseTo(1 / (1 + Math.exp(logDensity(row, 0) - logDensity(row, 1))), 5);
  }
});

test("logistic regression ends where its gradient is 0", () => {
  const model = trainLogistic(planted, 1, {});
  const { labels } = planted;
  const errors = secondChances([model], planted).map((chance, row) => {
    return ((chance - labels[row]) * labels.length) / (2 * labels.filter((label) => label === labels[row]).length);
  });
  const dense = denseRows(planted);
  expect(sum(errors)).toBeCloseTo(0, 1);
  for (const column of dense[0].keys())
    expect(model.coefficients[0][column] + sum(errors.map((error, row) => error * dense[row][column]))).toBeCloseTo(
      0,
      1,
    );
});

test("a tree sends fractions of a row both ways, and sums the leaves' weights", () => {
  const { examples } = datasetOf("id,a,class\nx,0.8,1\ny,0.2,0\n");
  const tree = stumpOf(examples, Float64Array.of(3, 1));
  expect(tree.leafWeights).toEqual([0.4, 0.1, 0.1, 0.4].map((weight) => expect.closeTo(weight, 12)));
  expect(secondChances([tree], examples)).toEqual([0.68, 0.32].map((chance) => expect.closeTo(chance, 12)));
});

test("the two rules of sufficiency differ in whether opposing features stay", () => {
  const { examples } = datasetOf("id,a,b,c,class\nx,1,1,1,1\ny,1,1,1,0\n");
  // The odds for class 1 are 1/2 times 4 for a, 3 for b and 1/3 for c.
  const member = {
    kind: "expected",
    features: [0, 1, 2],
    priors: [2 / 3, 1 / 3],
    means: [0.2, 0.8, 0.1, 0.3, 0.3, 0.1],
  };
  expect([...sufficiencyImportance([member], examples, "published")]).toEqual([1, 0, 0]);
  expect([...sufficiencyImportance([member], examples, "printed")]).toEqual([1, 1, 0]);
});

test("the AUROC counts pairs, and ties half", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(4), fc.nat(1))), (rows) => {
      const [negatives, positives] = [0, 1].map((label) => rows.filter((row) => row[1] === label));
      const wins = positives.flatMap(([chance]) => negatives.map(([other]) => (Math.sign(chance - other) + 1) / 2));
      const auroc = aurocOf(
        rows.map((row) => row[0]),
        Int32Array.from(rows, (row) => row[1]),
        1,
      );
      expect(auroc).toEqual(wins.length > 0 ? expect.closeTo(sum(wins) / wins.length, 12) : null);
    }),
  );
});

test("a sampler follows its weights, and finds distinct items however uneven they are", () => {
  const random = new Random(1);
  const sampler = new Sampler(Float64Array.of(1, 6, 3, 1e-12));
  const counts = Array.from({ length: 5000 }, () => sampler.bootstrap(random));
  expect([0, 1, 2, 3].map((item) => sum(counts.map((own) => own[item])) / 20_000)).toEqual(
    [0.1, 0.6, 0.3, 0].map((share) => expect.closeTo(share, 1.7)),
  );
  expect(sampler.drawDistinct(4, random).sort()).toEqual([0, 1, 2, 3]);
});
