import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { predict } from "../../../solvers/ensemble-classifier/models/model.ts";
import { trainMembers } from "../../../solvers/ensemble-classifier/models/recipes.ts";
import { inProject, runProgram, scratchFolder } from "../../support/programs.ts";
import { datasetOf, generatedTable } from "../../support/tables.ts";

const file = scratchFolder();
const fixture = (name) => inProject(`test/solvers/ensemble-classifier/${name}`);
const GENES = inProject("examples/genes-n150.csv");
const TINY = fixture("tiny.csv");
const classifier = (...words) => runProgram("ensemble-classifier", words);
const json = (...words) => JSON.parse(classifier(...words, "--json").stdout);

test("evaluate gives the same result on any number of threads", () => {
  const [one, three] = [1, 3].map((threads) =>
    json("evaluate", GENES, "--folds", 3, "--estimators", 20, "--threads", threads),
  );
  expect(three).toEqual(one);
  expect(one).toMatchObject({ gmean: Math.sqrt(one.sensitivity * one.specificity), folds: { length: 3 } });
  expect(one.folds[0].model).toMatch(/, predicting 1 above 0\.\d\d$/);
});

test.each(["enb-nv+brs", "rf-dfe+bb", "logistic-tfidf"])("a saved %s predicts exactly as before saving", (name) => {
  const saved = file(`${name}.model`);
  classifier("train", GENES, "--model", name.toUpperCase(), "--estimators", 60, "--threads", 2, "-o", saved);
  const { examples } = datasetOf(readFileSync(GENES, "utf8"));
  const groups = [trainMembers(name, examples, { seed: "1", estimators: 60, entropy: "normalized" })];
  const { probabilities } = predict({ names: [name], groups }, examples.layout, examples.rows, 2);
  expect(json("predict", saved, GENES).rows.flatMap((row) => row.probabilities)).toEqual([...probabilities]);
});

test.each([
  ["auto", 0.4235013766179763],
  ["nb-nv", 1.0344127261616972e-25],
  ["nb-ev", 0.05882352941176465],
])("a model file of version 1 still predicts (%s)", (name, chance) => {
  expect(json("predict", fixture(`version-1-${name}.model`), TINY).rows[5].probabilities[1] / chance).toBeCloseTo(1, 9);
});

test("predict matches columns by name, says which do not match, and keeps ids as text", () => {
  const model = fixture("version-1-nb-ev.model");
  const inOrder = classifier("predict", model, file("one.csv", "id,binds,colour\nx,0,red\ny,0,\n"));
  const { stdout, stderr } = classifier("predict", model, file("two.csv", 'size,colour,id\n1,red,"=1+1"\n2,pink,-5\n'));
  expect(stdout).toBe(inOrder.stdout.replace("x,", `"'=1+1",`).replace("y,", "-5,"));
  expect(stdout).toMatch(/^id,predicted,p\(no\),p\(yes\)\n/);
  expect(stderr).toMatch(/1 of the model's 2 features are absent.*"binds"\n.*"size"\n.*"colour=pink"\n$/);
});

test("compare ranks the models and tests each pair", () => {
  const { ranks, tests, results } = json("compare", GENES, GENES, "--models", "logistic,nb-nv", "--folds", 5);
  const leads = results[0].auroc > results[1].auroc;
  expect(ranks.map(({ auroc }) => auroc)).toEqual(leads ? [1, 2] : [2, 1]);
  expect(tests.at(-1)).toMatchObject({ data: "all tables", first: "logistic", second: "nb-nv", auroc: 0.5 });
});

test.each(["conditional", "sufficient", "gini"])("explain by %s finds the planted features and paradox", (method) => {
  const table = file("planted.csv", generatedTable(800, ["features=40"]));
  const { features } = json("explain", table, "--method", method, "--top", 7, "--estimators", 150);
  const named = Object.fromEntries(features.map((feature) => [feature.name, feature]));
  expect(Object.keys(named).sort()).toEqual([
    "confounder",
    "exposure",
    "signal1",
    "signal2",
    "signal3",
    "signal4",
    "signal5",
  ]);
  expect([named.signal1.direction, named.signal2.direction, named.signal1.confounders]).toEqual(["1", "0", []]);
  expect(named.exposure.confounders).toEqual(["confounder"]);
});

test("a report is one page in which names stay text", () => {
  const table = file("marked.csv", readFileSync(TINY, "utf8").replace("binds", "<script>"));
  const report = file("report.html");
  classifier("explain", table, "--model", "nb-ev", "--report", report);
  const page = readFileSync(report, "utf8");
  expect(page).toMatch(/<svg.*&#60;script&#62;/s);
  expect(page).not.toMatch(/<script|href=|src=/);
});

test("a fold that lacks a class gets a word, and no NaN", () => {
  const { stdout, stderr } = classifier(
    "evaluate",
    TINY,
    "--model",
    "nb-ev",
    "--fold-file",
    file("folds.txt", "fold\n1\n2\n3\n1\n2\n2\n"),
  );
  expect(stderr).toContain("1 of the 3 folds lack a class");
  expect(stdout).toMatch(/\n {2}3 +1 +- +- +100.00 +-\n/);
});

const model = readFileSync(fixture("version-1-nb-ev.model"), "utf8");

test.each([
  [["evaluate", TINY], 'class "no" has 3 rows, too few for 10 folds; give --folds 3 or fewer'],
  [["evaluate", TINY, "--fold-file", file("short.txt", "1 2")], "there are 2 fold numbers, but"],
  [["evaluate", TINY, "--fold-file", file("apart.txt", "1 1 1 2 2 3")], 'all rows of class "yes" are in fold 1'],
  [["evaluate", TINY, "--model", "rf-dfe+brs"], 'rf-dfe takes +bb and +bs, not "+brs"'],
  [["explain", TINY, "--model", "nb-ev", "--method", "gini"], "--method gini needs rf-dfe, not nb-ev"],
  [["train", TINY, "-o", TINY], "would overwrite an input"],
  [["predict", TINY, fixture("version-1-nb-ev.model")], "where a classifier's model was expected"],
  [["predict", file("cut.model", model.slice(0, 100)), TINY], "the model is cut off or damaged"],
  [["predict", file("edited.model", model.replace("0.5", "0.6")), TINY], "its checksum is wrong"],
  [["predict", file("newer.model", model.replace('"version":1', '"version":2')), TINY], "has version 2"],
  [["predict", fixture("version-1-nb-ev.model"), GENES], "it has none of the model's features"],
])("refuses bad call %# in one line", (words, message) => {
  const { status, stdout, stderr } = classifier(...words);
  expect([status, stdout, stderr.split("\n").length]).toEqual([2, "", 2]);
  expect(stderr).toContain(message);
});
