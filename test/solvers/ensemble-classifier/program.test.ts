import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { predict } from "../../../solvers/ensemble-classifier/models/model.ts";
import { trainMembers } from "../../../solvers/ensemble-classifier/models/recipes.ts";
import { inProject, runProgram, scratchFolder } from "../../support/programs.ts";
import { datasetOf, generatedTable, measuredTable } from "../../support/tables.ts";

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

test.each([
  ["auto", 0.8643153940088095],
  ["nb-ev", 0.9289311548352642],
])("a model file of version 2 still predicts (%s)", (name, chance) => {
  const { rows } = json(
    "predict",
    fixture(`version-2-${name}.model`),
    file("new.csv", "id,level,noise,age\nx,30,,50\n"),
  );
  expect(rows[0].probabilities[1]).toBeCloseTo(chance, 12);
});

test("a model file of version 3 still predicts, from dates", () => {
  const { rows } = json(
    "predict",
    fixture("version-3-logistic.model"),
    file("days.csv", "age,day\n50,2025-01-15\n50,2025/6/15\n"),
  );
  expect(rows.map(({ predicted }) => predicted)).toEqual(["no", "yes"]);
});

const inCases = (name) => inProject(`test/cases/${name}`);

test.each([
  ["r-write-table-row-names.tsv", [], { rows: 40, confusion: { labels: ["drop", "keep"] } }],
  ["nominal.arff", [], { rows: 40, confusion: { labels: ["drop", "keep"] } }],
  ["no-header-row.csv", ["--no-header", "--class", 4], { rows: 40, confusion: { labels: ["drop", "keep"] } }],
  ["measurement-first-column.csv", [], { auroc: 1 }],
  ["binary-features-beside-target.csv", [], { auroc: 1 }],
  ["genotypes-differ-by-case.csv", [], { auroc: 1 }],
  ["label-named-na.csv", ["--missing", ""], { rows: 45, confusion: { labels: ["AS", "EU", "NA"] } }],
])("%s is read rightly", (name, words, expected) => {
  expect(json("evaluate", inCases(name), "--folds", 5, "--estimators", 20, "--threads", 1, ...words)).toMatchObject(
    expected,
  );
});

test("a word with its accent composed in two ways is one category", () => {
  const { features } = datasetOf(readFileSync(inCases("accents-composed-two-ways.csv"), "utf8")).examples.layout;
  expect(features.at(-1).values).toEqual(["Dumode\u00e9", "liver"]);
});

test("a workbook's sheet gives the model that its CSV does", () => {
  const trained = (name, ...words) => {
    const { stderr } = classifier("train", ...words, "--model", "nb-nv", "-o", file(name));
    return [readFileSync(file(name), "utf8"), stderr];
  };
  const [fromCsv] = trained("csv.model", TINY);
  const warning = expect.stringContaining('read "genes", the largest of 2 sheets; --sheet names another');
  expect(trained("xlsx.model", fixture("tiny.xlsx"))).toEqual([fromCsv, warning]);
});

test("evaluate counts every row once, says what it guessed, and says when a result is within chance", () => {
  const noise = file("noise.csv", generatedTable(60, ["features=9", "signals=0", "paradox=0", "missing=0.3"]));
  const words = ["evaluate", noise, "--folds", 3, "--estimators", 10, "--threads", 1];
  const { rows, accuracy, confusion, majorityAccuracy } = json(...words);
  const [[hits0, misses0], [misses1, hits1]] = confusion.counts;
  expect([rows, hits0 + misses0 + misses1 + hits1, accuracy]).toEqual([60, 60, (hits0 + hits1) / 60]);
  expect(majorityAccuracy).toBe(Math.max(hits0 + misses0, hits1 + misses1) / 60);
  const text = classifier(...words).stdout.replace(/\s+/g, " ");
  expect(text).toMatch(/"1" is taken as the positive class.*This result is within chance.*std\. dev\./);
  expect(text.match(/logistic\+sq/g)).toHaveLength(1);
});

test("all that is printed fits 80 columns, however long the names and many the classes", () => {
  const long = "transcript_".repeat(9);
  const rows = Array.from({ length: 48 }, (_, row) => `${row % 12}.5,${row % 5},a rather long class ${row % 12}`);
  const table = file(`${long}.csv`, [`${long},dose,class`, ...rows].join("\n"));
  const calls = [
    ["evaluate", table, "--folds", 2, "--model", "nb-nv"],
    ["compare", table, table, "--folds", 2, "--models", "nb-nv,logistic"],
    ["explain", table, "--model", "logistic", "--paradoxes", "all"],
    ["explain", "--help"],
  ];
  for (const words of calls) {
    const { status, stdout } = classifier(...words, "--threads", 1);
    expect([status, stdout.split("\n").filter((line) => line.length > 80)]).toEqual([0, []]);
  }
});

test("a saved model is explained by its own members, or on rows that it has not seen", () => {
  const [table, other] = [1, 2].map((seed) => file(`measured${seed}.csv`, measuredTable(200, 1, seed)));
  const explained = (...words) => json("explain", ...words, "--threads", 1);
  classifier("train", table, "--model", "logistic", "-o", file("logistic.model"));
  const { method, features } = explained(file("logistic.model"), table);
  expect([method, features]).toEqual(["coefficients", explained(table, "--model", "logistic").features]);
  expect(features.map(({ name, direction }) => [name, direction]).slice(0, 2)).toEqual([
    ["level", "1"],
    ["age", "0"],
  ]);
  const permuted = explained(fixture("version-2-auto.model"), other);
  expect([permuted.method, ...permuted.features.map(({ name }) => name)]).toEqual([
    "permutation",
    "level",
    "age",
    "noise",
  ]);
  const { stderr } = classifier("explain", file("logistic.model"), table, "--method", "permutation", "--threads", 1);
  expect(stderr).toContain("trained again with each fold held out");
});

test("paradoxes that chance would give are shown only when asked for", { tags: "long" }, () => {
  const table = file("chance.csv", generatedTable(60, ["features=300", "signals=0", "paradox=0", "missing=0.3"]));
  const words = ["explain", table, "--model", "nb-ev", "--top", 300];
  expect(classifier(...words).stdout).not.toContain("reversed by noise");
  expect(classifier(...words, "--paradoxes", "all").stdout).toContain("reversed by noise");
});

test("a header that looks like data can be insisted on, and a coefficient is the positive class's", () => {
  const rows = Array.from({ length: 8 }, (_, row) => `${row + 2},${row < 4 ? "well" : "ill"}`);
  const table = file("dose.csv", ["5,ill", ...rows].join("\n"));
  expect(classifier("explain", table).status).toBe(2);
  const { features } = json("explain", table, "--header", "--model", "logistic", "--positive", "ill");
  expect([features[0].name, Math.sign(features[0].coefficients[0])]).toEqual(["5", 1]);
});

test("predict takes a single column, and says where it skips an empty row", () => {
  const { stdout, stderr } = classifier(
    "predict",
    fixture("version-2-nb-ev.model"),
    file("age.csv", "age\n50\n\n90\n"),
    "--allow-absent",
  );
  expect([stdout.match(/^\d,\d/gm), stderr]).toEqual([
    ["1,1", "2,0"],
    expect.stringContaining(":3: empty rows are skipped"),
  ]);
});

test("predict matches columns by name, says which do not match, and keeps ids as text", () => {
  const model = fixture("version-1-nb-ev.model");
  const inOrder = classifier("predict", model, file("one.csv", "id,binds,colour\nx,0,red\ny,0,\n"));
  const { stdout, stderr } = classifier(
    "predict",
    model,
    file("two.csv", 'size,colour,id\n1,red,"=1+1"\n2,pink,-5\n'),
    "--allow-absent",
  );
  expect(stdout).toBe(inOrder.stdout.replace("x,", `"'=1+1",`).replace("y,", "-5,"));
  expect(stdout).toMatch(/^id,predicted,p\(no\),p\(yes\)\n/);
  expect(stderr).toMatch(/^.*"size"\n.*"colour=pink"\n$/);
});

test("compare ranks the models and tests each pair", () => {
  const { ranks, tests, results } = json("compare", GENES, GENES, "--models", "logistic,nb-nv", "--folds", 5);
  const leads = results[0].auroc > results[1].auroc;
  expect(ranks.map(({ auroc }) => auroc)).toEqual(leads ? [1, 2] : [2, 1]);
  expect(tests.at(-1)).toMatchObject({ data: "all tables", first: "logistic", second: "nb-nv", auroc: 0.5 });
});

test.each(["conditional", "sufficient", "gini", "coefficients", "permutation"])(
  "explain by %s finds the planted features and paradox",
  { tags: "long" },
  (method) => {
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
  },
);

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
  expect(stdout).toMatch(/\n {2}3 +1 +- +- +100.00 +- +100.00\n/);
});

const model = readFileSync(fixture("version-1-nb-ev.model"), "utf8");

test.each([
  [["evaluate", TINY], 'class "no" has 3 rows, too few for 10 folds; give --folds 3 or fewer'],
  [["evaluate", TINY, "--fold-file", file("short.txt", "1 2")], "there are 2 fold numbers, but"],
  [["evaluate", TINY, "--fold-file", file("apart.txt", "1 1 1 2 2 3")], 'all rows of class "yes" are in fold 1'],
  [["evaluate", TINY, "--model", "rf-dfe+brs"], 'rf-dfe takes +bb and +bs, not "+brs"'],
  [["explain", TINY, "--model", "nb-ev", "--method", "gini"], "--method gini needs rf-dfe, not nb-ev"],
  [["evaluate", inCases("no-header-row.csv")], "found a row of data; give --no-header, or --header"],
  [["evaluate", fixture("tiny.xlsx"), "--sheet", "gene"], 'unknown sheet "gene"; did you mean genes?'],
  [
    ["explain", fixture("version-1-nb-ev.model"), file("bare.csv", "id,binds,colour\nx,1,red\n")],
    "no column of classes",
  ],
  [["train", TINY, "-o", TINY], "would overwrite an input"],
  [["predict", TINY, fixture("version-1-nb-ev.model")], "where a classifier's model was expected"],
  [["predict", file("cut.model", model.slice(0, 100)), TINY], "the model is cut off or damaged"],
  [["predict", file("edited.model", model.replace("0.5", "0.6")), TINY], "its checksum is wrong"],
  [["predict", file("newer.model", model.replace('"version":1', '"version":4')), TINY], "has version 4"],
  [["predict", fixture("version-1-nb-ev.model"), GENES], "it has none of the model's features"],
])("refuses bad call %# in one line", (words, message) => {
  const { status, stdout, stderr } = classifier(...words);
  expect([status, stdout, stderr.split("\n").length]).toEqual([2, "", 2]);
  expect(stderr).toContain(message);
});
