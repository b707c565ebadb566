import { expect, test } from "vitest";
import { readArff } from "../../../common/formats/text/arff.ts";
import { readDataset } from "../../../solvers/ensemble-classifier/data/dataset.ts";
import { biasesOf } from "../../../solvers/ensemble-classifier/models/biases.ts";
import { sourceOf } from "../../support/instances.ts";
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
  ["as R writes it by default", '"a" "b" "class"\n"g 1" 0.25 NA 1\n"g 2" 0 0.9 0\n"g 3" 1 0.5 1\n'],
  ["with dashes, numbered rows and scores", "n,a,b,class\n1,250,-,1\n2,-,900,0\n3,1000,500,1\n", { scale: 1000 }],
  ["without ids", "a,b,class\n0.25,0,1\nNA,0.9,0\n1,0.5,1\n"],
  ["with a column named label too", "label,a,b,class\nx,0.25,0,1\ny,0,0.9,0\nz,1,0.5,1\n"],
  ["with the class first", "class,id,a,b\n1,x,0.25,\n0,y,,0.9\n1,z,1,0.5\n"],
  ["with scores", "gene,a,b,class\np,250,0,1\nq,0,900,0\nr,1000,500,1\n", { scale: 1000 }],
  [
    "among other labels",
    "id,a,b,rash,nausea,fever\nx,0.25,0,0,1,1\ny,0,0.9,1,0,1\nz,1,0.5,0,1,0\n",
    { classColumn: "Nausea", ignore: ["other-labels"] },
  ],
  ["without ignored columns", "id,a,note 1,b,class\nx,0.25,p,0,1\ny,0,q,0.9,0\nz,1,r,0.5,1\n", { ignore: ["note*"] }],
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

test.each([
  [["Liver", "liver"], {}, ["Liver", "liver"], "kept apart"],
  [["Liver", "liver"], { ignoreCase: true }, ["Liver"], '"liver" for "Liver"'],
  [["Yes", "yes", "no"], {}, ["Yes", "no"], '"yes" for "Yes"'],
  [["250.1", "250.10", "007", "7"], { categorical: ["kind"] }, ["007", "250.1", "250.10", "7"], "kept apart"],
  [["EU", "NA"], {}, ["EU"], 'taken as missing: "NA" in "kind"; --missing'],
  [["EU", "NA", "none"], { missing: ["none"] }, ["EU", "NA"]],
  [["A", "T", "-"], {}, ["A", "T"], 'taken as missing: "-" in "kind"'],
  [["+", "-"], {}, ["+", "-"]],
  [["0", "low", "high"], {}, ["0", "high", "low"]],
  [["0|1", "1|1"], {}, ["0|1", "1|1"]],
  [["GO:0007568", "GO:0000001"], {}, ["GO:0000001", "GO:0007568"]],
])("the categories %j with %j are %j", (cells, options, values, warning) => {
  const warnings = [];
  const rows = [...cells, ...cells].map((cell, row) => `r${row},${cell},${row % 2}`);
  const { examples } = datasetOf(["id,kind,class", ...rows].join("\n"), options, (message) => warnings.push(message));
  expect(examples.layout.features).toEqual([{ name: "kind", values }]);
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

const GAP = Number.NaN;

test.each([
  ["outside 0 to 1", ["-2.5", "0", "NA", "40"], {}, [-2.5, 0, GAP, 40]],
  ["within it, if named", ["0.5", "0", "", "1"], { numeric: ["m*"] }, [0.5, 0, GAP, 1]],
  ["beside scores, if named", ["1200", "0", "?", "7"], { numeric: ["mass"], scale: 1000 }, [1200, 0, GAP, 7]],
  ["with marked thousands", ['"3,750"', "950.5", '"1,200.5"', "−4"], {}, [3750, 950.5, 1200.5, -4]],
  ["with a named decimal mark", ["3.200", '"1,010"', "<NA>", "7"], { decimal: "comma" }, [3200, 1.01, GAP, 7]],
  ["with a number for missing", ["61", "-999.0", "0", "-999"], { missing: ["-999"] }, [61, GAP, 0, GAP]],
  ["as integers that all differ", ["20", "21", "22", "23"], {}, [20, 21, 22, 23]],
  ["as small counts, mostly 0", ["0", "0", "2", "0"], {}, [0, 0, 2, 0]],
])("a first column is a measurement %s", (_, cells, options, values) => {
  const { examples } = datasetOf(
    ["mass,class", ...cells.map((cell, row) => `${cell},${"ab"[row % 2]}`)].join("\n"),
    options,
  );
  expect([examples.layout.features, denseRows(examples).flat()]).toEqual([
    [{ name: "mass", isMeasurement: true }],
    values,
  ]);
});

test.each([
  ["gene,7157,1956,class\ng1,0.5,0,a\ng2,0,0.7,b\ng3,0,0.2,a\n", ["7157", "1956"]],
  ["400.5,401.5,kind\n0.51,0.62,a\n0.55,0.7,b\n0.3,0.2,a\n0.4,0.3,b\n", ["400.5", "401.5"]],
  ["0,1,2,3\n2.5,1,4,0\n1.5,2,3,1\n3.5,0,1,1\n", ["0", "1", "2"]],
  ["smoker,age,tumor\nsmoker,63.5,tumor\nnever,58.2,normal\nnever,41,tumor\n", ["smoker", "age"]],
  ["drug,dose,class\nA,5,x\nB,5,y\nA,10,x\nB,10,y\n", ["drug", "dose"]],
])("no column or row is lost in %j", (text, names) => {
  const dataset = datasetOf(text);
  expect([featureNames(dataset), dataset.examples.labels.length]).toEqual([names, text.split("\n").length - 2]);
});

test("ARFF's declared types decide, and a sparse row leaves out zeros and first values", () => {
  const text = `% A remark\n@RELATION 'r'\n@attribute 'body mass' REAL % kg\n@attribute code {1, 2, NA}\n@attribute y {'a, b',c}\n@data\n61.5, NA, 'a, b'\n?,2,c\n{2 c}\n`;
  const { examples, classes } = readDataset(readArff(sourceOf(text)), {}, () => {});
  expect([examples.layout.features, classes, denseRows(examples)]).toEqual([
    [
      { name: "body mass", isMeasurement: true },
      { name: "code", values: ["1", "2", "NA"] },
    ],
    ["a, b", "c"],
    [
      [61.5, 0, 0, 1],
      [GAP, 0, 1, 0],
      [0, 1, 0, 0],
    ],
  ]);
  expect(() => readArff(sourceOf(text.replace("?,2", "?,3")))).toThrow(
    ':8: "3" is not among the values declared for "code"',
  );
});

test.each([
  [
    "id,a,rash,rare,nausea",
    (row) => [row / 50, Number(row > 5), 0, row % 2],
    ["a", "rash", "rare"],
    'taken as features: "rash"; if they are labels, give --ignore other-labels',
  ],
  [
    "id,a,rash,nausea",
    (row) => [Number(row < 9), Number(row > 5), row % 2],
    ["a", "rash"],
    'taken as features: "a", "rash"',
  ],
  ["id,a,effect,class", (row) => [row / 50, row % 2 ? "pro" : "anti", row % 2], ["a", "effect"], "give the class away"],
  ["id,mass,class", (row) => [`${row % 13}.5 kg`, row % 2], ["mass"], 'cells like "0.5 kg"; remove the units'],
  ["id,a,twice,class", (row) => [row / 50, "", row % 2], ["a", "twice"], 'never computed, in "twice"'],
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
  [PLAIN.replace("0.9", "1.2"), ':3: row 2, column "b": 1.2 is outside 0 to 1', { scale: 1 }],
  ["id,a,b,class\nx,0,900,1\ny,150,0,0\nz,0,0,1\n", 'look like STRING\'s scores, in "a", "b"; give --scale 1000'],
  ["id,a,class\nx,5.5,1\ny,<2,0\n", 'row 2, column "a": expected a number, found "<2"; --missing names'],
  ["5.1,,a\n4.9,3.1,b\n6.3,2.8,a\n7,3,b\n", "expected a header that names the columns"],
  ["0,1,1\n1,0,0\n0,0,1\n", "expected a header that names the columns"],
  [`title\n\n${PLAIN.replace("0.9", "-0.1")}`, ':5: row 2, column "b": -0.1 is outside 0 to 1', { scale: 1 }],
  [PLAIN.replace("0.9", "about 0.9"), 'row 2, column "b": expected a probability, found "about 0.9"'],
  ["id,c,class\n1,red:0.7|blue:0.6,1\n2,red,0\n", "add up to 1.3, above 1"],
  ["id,c,class\n1,red:700|blue:300,1\n2,red,0\n", "700 is outside 0 to 1; give --scale"],
  ["id,a,class\nx,10,1\ny,11%,0\n", "some of these numbers have a percent sign and some not"],
  [
    'age,exons,class\n63.5,"1,2",a\n58.2,3,b\n',
    '"1,2" has a comma, where other numbers have a point; give --categorical',
  ],
  ['mass,class\n"1,010",a\n500,b\n', "may part thousands or decimals; give --decimal"],
  ["s0,pink,case\ns1,blue,ctrl\ns2,red,case\ns3,blue,ctrl\ns4,red,case\n", "expected a header that names the columns"],
  [PLAIN.slice(0, -4), ":4: this row has 3 cells, but the header on line 1 has 4"],
  ["7,0.25,0.5,1\n8,0,0.9,0\n", ":1: expected a header that names the columns"],
  [PLAIN.replace(",b,", ",class,"), 'two columns are named "class"'],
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

test.each([
  [
    ["2025-01-02", "2025-01-03T12:00:00Z", "2025/1/4"],
    [20090, 20091.5, 20092],
  ],
  [
    ["13/01/2025", "02/01/2025", "3/1/25 6:00 PM"],
    [20101, 20090, 20091.75],
  ],
  [
    ["01/13/2025", "01/02/2025", "NA"],
    [20101, 20090, Number.NaN],
  ],
  [
    ["02.01.2025", "03.01.2025", "04.01.2025"],
    [20090, 20091, 20092],
  ],
  [
    ["00:05:00", "26:00:30", "8:15"],
    [5, 1560.5, 495],
  ],
])("the dates or times %j are measurements", (cells, values) => {
  const { examples } = datasetOf(`id,when,class\n${cells.map((cell, row) => [row, cell, row % 2]).join("\n")}`);
  expect(denseRows(examples).flat()).toEqual(values);
});

test("dates whose order nothing tells are refused", () => {
  expect(() => datasetOf("id,when,class\n1,02/01/2025,0\n2,03/01/2025,1\n3,03/01/2025,1")).toThrow(
    /:2: .*day or the month.*2025-03-02/,
  );
});

test("ARFF is parted by blanks and commas alike, as Weka does", () => {
  const header = "@relation r\n@attribute 'a b' real % metres\n@attribute class {no 'y s'}\n@data % rows\n";
  const { rows } = readArff(sourceOf(`${header}1 no\n2,,\t'y s', % twice\n3, no, {1}\n{0 4 1 'y s'}\n{}\n`));
  expect(rows.map(String)).toEqual(["1,no", "2,y s", "3,no", "4,y s", "0,no"]);
});
