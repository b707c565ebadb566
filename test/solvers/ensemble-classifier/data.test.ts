import { expect, test } from "vitest";
import { biasesOf } from "../../../solvers/ensemble-classifier/models/biases.ts";
import { datasetOf, denseRows } from "../../support/tables.ts";

const PLAIN = "entrez,a,b,class\n7,0.25,0,1\n8,0,0.9,0\n9,1,0.5,1\n";
const ROWS = [
  [0.25, 0],
  [0, 0.9],
  [1, 0.5],
];
const featureNames = ({ examples }) => examples.layout.features.map(({ name }) => name);

test.each([
  ["as written", PLAIN],
  ["with semicolons and decimal commas", PLAIN.replaceAll(",", ";").replaceAll(".", ",")],
  ["with tabs, a mark and CRLF", `\ufeff${PLAIN.replaceAll(",", "\t").replaceAll("\n", "\r\n")}`],
  ["with quoted decimal commas", PLAIN.replace(/[^,\n]+/g, (cell) => `"${cell.replace(".", ",")}"`)],
  ["under a title, with empty rows and columns", `Genes, 2024\n\n${PLAIN.replaceAll("\n", ",\n,,,,\n")}`],
  ["with other words for missing", PLAIN.replace(",0,1", ",NA,1").replace("8,0,", "8,?,")],
  ["with percentages and a label written two ways", PLAIN.replace("0.25", "25%").replace("0.5,1", "5e-1,1.0")],
  ["as R writes it", PLAIN.replace("entrez,", "")],
  ["with dashes, numbered rows and scores", "n,a,b,class\n1,250,-,1\n2,-,900,0\n3,1000,500,1\n", { scale: 1000 }],
  ["without ids", "a,b,class\n0.25,0,1\nNA,0.9,0\n1,0.5,1\n"],
  ["with a column named label too", "label,a,b,class\nx,0.25,0,1\ny,0,0.9,0\nz,1,0.5,1\n"],
  ["with the class first", "class,id,a,b\n1,x,0.25,\n0,y,,0.9\n1,z,1,0.5\n"],
  ["with scores", "gene,a,b,class\np,250,0,1\nq,0,900,0\nr,1000,500,1\n", { scale: 1000 }],
  [
    "among other labels",
    "id,a,b,rash,nausea,fever\nx,0.25,0,0,1,1\ny,0,0.9,1,0,1\nz,1,0.5,0,1,0\n",
    { classColumn: "Nausea" },
  ],
  ["without ignored columns", "id,a,note 1,b,class\nx,0.25,p,0,1\ny,0,q,0.9,0\nz,1,r,0.5,1\n", { ignored: ["note*"] }],
])("a table is read %s", (_, text, options) => {
  const dataset = datasetOf(text, options);
  expect([featureNames(dataset), denseRows(dataset.examples), [...dataset.examples.labels]]).toEqual([
    ["a", "b"],
    ROWS,
    [1, 0, 1],
  ]);
  expect(dataset.classes[dataset.positive]).toBe("1");
});

test("named values get a column each, and the rarer class is the positive one", () => {
  const { examples, classes, positive } = datasetOf("id,colour,kind\n1,red:0.4|blue:0.35,cat\n2,green,dog\n3,,cat\n");
  expect(examples.layout.features).toEqual([{ name: "colour", values: ["blue", "green", "red"] }]);
  expect(denseRows(examples)).toEqual([
    [0.35, 0, 0.4],
    [0, 1, 0],
    [0, 0, 0],
  ]);
  expect([[...examples.rows.isExpected], classes[positive]]).toEqual([[0, 1, 1], "dog"]);
});

test("categories are one in any case, and an ontology's terms are no distributions", () => {
  const { examples } = datasetOf("id,tissue,term,class\nx,Liver,GO:0007568,1\ny,liver,GO:0000001,0\n");
  expect(examples.layout.features.map(({ values }) => values)).toEqual([["Liver"], ["GO:0000001", "GO:0007568"]]);
});

test.each([
  [
    "id,a,rash,rare,nausea",
    (row) => [row / 50, row % 2, 0, row % 2],
    ["a", "rare"],
    'left out as other labels: "rash"',
  ],
  [
    "id,a,rash,nausea",
    (row) => [Number(row < 9), Number(row > 5), row % 2],
    ["a", "rash"],
    "all columns look like labels",
  ],
  ["id,a,effect,class", (row) => [row / 50, row % 2 ? "pro" : "anti", row % 2], ["a", "effect"], "give the class away"],
  ["id,symbol,a,class", (row) => [`g${row >> 1}x${row % 3}`, row / 50, row % 2], ["a"], "left out as names"],
])("in %s, what looks like a label or a name gets a word", (header, cellsOf, kept, warning) => {
  const warnings = [];
  const rows = Array.from({ length: 30 }, (_, row) => [`r${row}`, ...cellsOf(row)].join(","));
  const dataset = datasetOf([header, ...rows].join("\n"), {}, (message) => warnings.push(message));
  expect([featureNames(dataset), warnings]).toEqual([kept, [expect.stringContaining(warning)]]);
});

test("rows without a class are left out with a word", () => {
  const warnings = [];
  const { examples } = datasetOf(`${PLAIN}10,0.1,0.1,\n`, {}, (message) => warnings.push(message));
  expect([denseRows(examples), warnings]).toEqual([
    ROWS,
    [expect.stringContaining(":5: rows without a class are left out: 1")],
  ]);
});

test.each([
  [PLAIN.replace("0.9", "1.2"), ':3: row 2, column "b": 1.2 is outside 0 to 1'],
  [`title\n\n${PLAIN.replace("0.9", "-0.1")}`, ':5: row 2, column "b": -0.1 is outside 0 to 1'],
  [PLAIN.replace("0.9", "about 0.9"), 'row 2, column "b": expected a probability, found "about 0.9"'],
  ["id,c,class\n1,red:0.7|blue:0.6,1\n2,red,0\n", "add up to 1.3, above 1"],
  [PLAIN.slice(0, -4), ":4: this row has 3 cells, but the header on line 1 has 4"],
  ["7,0.25,0.5,1\n8,0,0.9,0\n", ":1: expected a header that names the columns"],
  [PLAIN.replace(",b,", ",a,"), 'two columns are named "a"'],
  [PLAIN.replace("0.9,0", "0.9,1"), 'the class column "class" has 1 different labels'],
  [PLAIN.replace("0.9", '"0.9'), ":3: a quoted cell is not closed"],
  [PLAIN.replace("0.9", '"1,000"'), "may mark thousands or decimals", { scale: 1000 }],
  [PLAIN, 'unknown column "clas"; did you mean class?', { classColumn: "clas" }],
])("bad table %# is refused", (text, message, options) => {
  expect(() => datasetOf(text, options)).toThrow(message);
});

test("a bias is the share of known values, times their mean certainty", () => {
  const { examples } = datasetOf("id,a,b,c,class\nx,1,0.5,0,1\ny,0.5,1,0,0\nz,1,0,0,0\n");
  const expectClose = (values, expected) =>
    expect([...values]).toEqual(expected.map((value) => expect.closeTo(value, 12)));
  expectClose(biasesOf(examples, "normalized").ofFeatures, [2 / 3, 1 / 3, 0.0001]);
  expectClose(biasesOf(examples, "natural").ofRows, [(2 - Math.LN2) / 3, (2 - Math.LN2) / 3, 1 / 3]);
});
