// Every reader on files as people save them, on the wrong files, and on mutants. FUZZ_RUNS=20000 fuzzes for longer.

import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { UserError } from "../../../common/basics/errors.ts";
import { readOptions } from "../../../common/basics/options.ts";
import {
  readAs,
  readBlock,
  readInstanceFile,
  SOLUTION_FILE,
  SUITE_FILE,
  TABLE_FILE,
} from "../../../common/formats/diagnosis.ts";
import { readArff } from "../../../common/formats/text/arff.ts";
import { readSolutionStream } from "../../../common/formats/text/solution-stream.ts";
import { decodeSource } from "../../../common/formats/text/source.ts";
import { readTable } from "../../../common/formats/text/spreadsheet.ts";
import { Incumbent } from "../../../common/search/incumbent.ts";
import { jsonText, outputText, readGivenSolution } from "../../../common/solving/solver.ts";
import { readHistory } from "../../../experiments/score.ts";
import { readSuite } from "../../../experiments/suite.ts";
import { readDataset } from "../../../solvers/ensemble-classifier/data/dataset.ts";
import { checkFile } from "../../../validators/check-stream.ts";
import { SAMPLES } from "../../support/samples.ts";
import { solve } from "../../support/searching.ts";

const FUZZING = { numRuns: Number(process.env.FUZZ_RUNS ?? 150), seed: 9 };
const NO_TIMEOUT = { timeout: Infinity };
const sourceOf = (content) => decodeSource("file", Buffer.from(content));

const FORMS = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "a Latin-1 comment": (text, comment) => Buffer.from(`${text}\n${comment} café\n`, "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replaceAll(" ", "\t"),
  "blank and trailing lines": (text) => `\n${text.replaceAll("\n", " \n\n")}\n \n`,
  "no last line end": (text) => text.trimEnd(),
  "lower case": (text) => text.toLowerCase(),
  "upper case": (text) => text.toUpperCase(),
  "tight colons": (text) => text.replaceAll(" : ", ":"),
  "loose colons": (text) => text.replace(/(?<=\w):/g, " :"),
  "scientific notation": (text) =>
    text.replace(/(?<=[ \n(,])\d+(?=\n|\)| \d+\n)/g, (digits) =>
      digits === "10" ? digits : Number(digits).toExponential(),
    ),
  gzip: (text) => gzipSync(text),
  zip: (text) => zipSync({ file: Buffer.from(text) }),
};

const TOKENS = [
  "0",
  "1",
  "2",
  "7",
  "-1",
  "0.5",
  "1e-9",
  "1e9",
  "1e10",
  "1e400",
  "4294967297",
  "NaN",
  "x",
  "é",
  "",
  " ",
  "\n",
  "\r",
  "\t",
  ":",
  "|",
  ",",
  '"',
  "[",
  ")",
  "#",
  "%",
  "EOF",
  "Cost",
];

/** Each edit replaces, repeats, swaps or cuts at a word, a sign or a line. */
function mutantsOf(text) {
  const edit = fc.tuple(fc.nat(9), fc.noBias(fc.nat(9999)), fc.noBias(fc.nat(9999)), fc.constantFrom(...TOKENS));
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    return edits.reduce((mutant, [kind, first, second, token]) => {
      const parts = mutant.split(kind < 3 ? /(?<=\n)/ : kind < 7 ? /(\d+)/ : /\b/);
      const [here, there] = [first, second].map((place) => (kind >= 3 && kind < 7 ? place | 1 : place) % parts.length);
      if (kind === 0) parts.splice(here, 1);
      else if (kind === 1) parts.splice(here, 0, parts[there]);
      else if (kind === 2 || kind === 3) [parts[here], parts[there]] = [parts[there], parts[here]];
      else if (kind === 9) return mutant.slice(0, first % (mutant.length + 1));
      else parts[here] = kind === 8 ? token + parts[here] : token;
      return parts.join("");
    }, text);
  });
}

/** Without the headings and cells that a plan repeats as they were written. */
const meant = ({ data }) =>
  data.places ? { ...data, measures: data.measures.length, places: { ...data.places, carried: undefined } } : data;

/** Undefined if the reader refuses in one line that names the file. */
function unlessRefused(kind, content, read) {
  try {
    const source = sourceOf(content);
    return readAs(kind, source, () => read(source));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    expect(error.message).toMatch(/^file(:\d+)?: [^\r\n]+$/);
  }
}

describe.each(SAMPLES)("$problem, $format", ({ problem, format, text, solver, validator, given }) => {
  const options = readOptions(solver.problem.options, given);
  const read = (source) => readInstanceFile(solver.problem, source, options, () => {});
  const verdictOn = (file, source) => ({
    ...checkFile(validator, file, source).verdict,
    draw: undefined,
    day: undefined,
    otherCosts: undefined,
  });

  function solved(file, preset = "competition") {
    const instance = solver.createInstance(file);
    const incumbent = new Incumbent(solver, instance);
    const { solution } = solver.proveInfeasible?.(instance)
      ? {}
      : solve(solver.presets[preset], instance, { problem: solver, work: 1, mining: solver.miningModes[0] });
    if (!solution || !incumbent.consider(solution)) return { texts: [] };
    const [parts, cost] = [solver.partsOf(instance, solution), incumbent.printedCost];
    const block = `${solver.problem.formatSolution(parts)}Time 0.500\nCost ${cost}\n`;
    const table = solver.outputFormats.csv.write(instance, solution);
    return {
      instance,
      texts: [block, outputText(solver, instance, parts, cost), table, jsonText(parts, incumbent.cost)],
    };
  }

  const file = read(sourceOf(text));
  const { instance, texts: solutions } = solved(file);

  test("instances and solutions read the same however they are saved", () => {
    for (const [name, form] of Object.entries(text.startsWith("{") ? {} : FORMS)) {
      expect(meant(read(sourceOf(form(text, problem === "cflp" ? "%" : "#")))), name).toEqual(meant(file));
      // Those forms would change a JSON key, or a name with a space.
      const staysAlike = (solution) =>
        name === "tabs" ? !/,.* /.test(solution) : name !== "upper case" || !solution.startsWith('{"');
      for (const solution of solutions.filter(staysAlike)) {
        expect(verdictOn(file, sourceOf(form(solution, "#"))), name).toEqual(verdictOn(file, sourceOf(solution)));
      }
    }
  });

  test("another problem's instance, a solution and a cut-off file are called that", () => {
    const refusing = (content) => () => read(sourceOf(content));
    const hasNoSigns = (sample) => /^(\d|from)/.test(sample.text) && sample.problem !== "hfvrp";
    for (const other of SAMPLES.filter(
      (sample) => sample.problem !== problem && sample.format !== "table" && !hasNoSigns(sample),
    )) {
      if (solver.problem.takes?.some(({ noun }) => noun === other.solver.problem.noun)) continue;
      expect(refusing(other.text), other.format).toThrow(other.solver.problem.solver);
    }
    for (const solution of solutions) expect(refusing(solution)).toThrow(/this is a solution.*wrong order/);
    if (!["edges", "named", "table", "bare"].includes(format))
      expect(refusing(text.slice(0, Math.floor(0.8 * text.length)))).toThrow("cut off");
  });

  test("a mutant instance is refused, or solved to the validator's satisfaction", NO_TIMEOUT, () => {
    const property = fc.property(mutantsOf(text), fc.constantFrom(...Object.keys(solver.presets)), (mutant, preset) => {
      const accepted = unlessRefused(solver.problem, mutant, read);
      if (accepted) solver.problem.checkData(accepted.data);
      for (const solution of accepted ? solved(accepted, preset).texts : [])
        expect(verdictOn(accepted, sourceOf(solution)).violations).toEqual([]);
    });
    fc.assert(property, FUZZING);
  });

  test("a mutant solution that the solver starts from is one that the validator reads alike", NO_TIMEOUT, () => {
    const property = fc.property(fc.oneof(...solutions.map(mutantsOf)), (mutant) => {
      const start = unlessRefused(SOLUTION_FILE, mutant, (source) => readGivenSolution(solver, file, instance, source));
      const verdict = unlessRefused(SOLUTION_FILE, mutant, (source) => {
        const block = readSolutionStream(source).blocks.at(-1);
        return block && validator.check(readBlock(solver.problem, source, block, file.data), file);
      });
      if (!start) return;
      const cost = solver.feasibleCost(instance, start);
      // The fleet solver gives the routes the best vehicles, whichever the file names.
      if (problem === "hfvrp") expect(verdict.violations.length > 0 || cost <= verdict.cost + 1e-9).toBe(true);
      // A plan for a day's orders may be yesterday's, of which the solver takes what still fits.
      else if (!file.data.mayLeaveOut || verdict?.violations.length === 0)
        expect(verdict).toMatchObject({ violations: [], cost: expect.closeTo(cost, 6) });
    });
    fc.assert(property, FUZZING);
  });
});

test.each([
  ["matrix", ",7,8,9,3\n7,0,900,2000,700\n8,950,0,null,400\n9,2100,600,0,80\n3,750,420,90,0\n"],
  [
    "matrix",
    '{"code":"Ok","distances":[[0,9,20,7],[9,0,null,4],[21,6,0,8],[7,4,9,0]],"durations":[[0,1,2,3],[1,0,null,4],[2,6,0,8],[7,4,9,0]]}',
  ],
  ["fleet", "type,count,capacity,fixed_cost,cost_per_km\n1,2,10,20,1.5\n2,,6,10,1\n"],
])("a mutant file of --%s is refused, or gives data that the library would take", NO_TIMEOUT, (option, text) => {
  const { solver, text: stops } = SAMPLES.find(({ problem, format }) => problem === "hfvrp" && format === "table");
  const read = (source) => {
    const given = { capacity: option === "matrix" && 10, [option]: { name: "file", content: source.text } };
    return solver.problem.readInstance(sourceOf(stops), readOptions(solver.problem.options, given), () => {});
  };
  for (const [name, form] of Object.entries(text.startsWith("{") ? {} : FORMS))
    expect(read(sourceOf(form(text, "#"))), name).toEqual(read(sourceOf(text)));
  const property = fc.property(mutantsOf(text), (mutant) => {
    const data = unlessRefused(solver.problem, mutant, read);
    if (data) solver.problem.checkData(data);
  });
  expect(read(sourceOf(text)).ids).toHaveLength(4);
  fc.assert(property, FUZZING);
});

const SUITE = "problem\tinstance\tseconds\tbks\toptions\ncvrp\t1\t60\t27591\t\nmlp\t2\t5\t\t\ncflp\t3\t20\n";
const TABLE = "id,a,b,colour,class\n1,0.5,0,red,1\n2,0,0.9,red:0.7|blue:0.3,0\n3,NA,0.2,blue,1\n4,1,,red,0\n";

test("a suite reads the same however it is saved", () => {
  const rowsOf = (content) => readSuite(sourceOf(content), expect.unreachable).map(({ line, ...row }) => row);
  for (const [name, form] of Object.entries(FORMS)) expect(rowsOf(form(SUITE, "#")), name).toEqual(rowsOf(SUITE));
  for (const delimiter of ",;") expect(rowsOf(SUITE.replaceAll("\t", delimiter))).toEqual(rowsOf(SUITE));
  const reversed = "options\tbks\tseconds\tinstance\tproblem\n\t27591\t60\t1\tcvrp\n\t\t5\t2\tmlp\n\t\t20\t3\tcflp\n";
  for (const text of [reversed, reversed.replace(/^/gm, "\t"), SUITE.replaceAll("\n", "\n\t")]) {
    expect(rowsOf(text)).toEqual(rowsOf(SUITE));
  }
});

test.each([
  ["suite", SUITE_FILE, SUITE, (source) => readSuite(source, () => {})],
  ["solution", SOLUTION_FILE, "Route #1: 1\nTime 0.5\nCost 20\nRoute #1: 1\nTime 1\nCost 10\n", readHistory],
  ["table", TABLE_FILE, TABLE, (source) => readDataset(readTable(source), {}, () => {})],
  [
    "table of measurements without a header",
    TABLE_FILE,
    "5,1;-3;red;a\n4,9;NA;blue;b\n1 200,5;0;red;a\n7;12;;b\n",
    (source) => readDataset(readTable(source, { hasHeader: false }), {}, () => {}),
  ],
  [
    "ARFF file",
    TABLE_FILE,
    "@relation r\n@attribute 'a b' real % cm\n@attribute c {x,'y, z'}\n@attribute class {p,q}\n@data\n2.5,x,p\n?,'y, z',q\n{0 7,2 q}\n",
    (source) => readDataset(readArff(source), {}, () => {}),
  ],
])("a mutant %s is read or refused in one line", NO_TIMEOUT, (_, kind, text, read) => {
  expect(unlessRefused(kind, text, read)).toBeDefined();
  fc.assert(
    fc.property(mutantsOf(text), (mutant) => void unlessRefused(kind, mutant, read)),
    FUZZING,
  );
});
