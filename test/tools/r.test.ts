// Needs R and irace: `npm run test:tools`.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync } from "node:fs";
import { expect, test } from "vitest";
import { Random } from "../../common/search/random.ts";
import { pairedT, wilcoxon } from "../../common/statistics/significance.ts";
import { AWKWARD, minereduce, suiteText } from "../support/experiments.ts";
import { inProject, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();
const runR = (script, cwd?) => execFileSync("Rscript", [file("script.R", script)], { encoding: "utf8", cwd });

test("the p-values are R's", () => {
  const random = new Random(5);
  const samples = Array.from({ length: 47 }, (_, index) => {
    return Array.from({ length: index + 2 }, () => random.exponential() - 0.3 * (index % 5));
  });
  const calls = samples.map((sample) => `x <- c(${sample}); cat(wilcox.test(x)$p.value, t.test(x)$p.value, "")`);
  const expected = runR(["options(digits = 15)", ...calls].join("\n"))
    .trim()
    .split(" ");
  expect(samples.flatMap((sample) => [wilcoxon(sample), pairedT(sample)])).toEqual(
    expected.map((p) => expect.closeTo(Number(p), 11)),
  );
});

test.each([
  ["cvrp", "town-n121.vrp", ["competition", "paper"]],
  ["hfvrp", "vans-n60.txt", ["competition", "paper"]],
  ["vrptw", "parcels-n81.txt", ["competition"]],
  ["mlp", "repairs-n90.tsp", ["competition", "paper"]],
  ["mwvcp", "sensors-n400.mwvc", ["competition", "paper"]],
  ["cflp", "depots-n40.dzn", ["competition", "paper", "grasp", "pcea"]],
])("irace accepts the scenarios for %s, and its target runner", (problem, instance, presets) => {
  const suite = file("suite.tsv", suiteText(`${problem}\t${inProject(`examples/${instance}`)}\t60`));
  for (const preset of presets) {
    const out = file(`${problem}-${preset}`);
    expect(minereduce("irace", suite, "--out", out, "--", "--preset", preset, "--work-limit", 5).status).toBe(0);
    expect(runR('irace::irace.cmdline("--check")', out)).toMatch(/Check success?ful/);
    expect(existsSync(`${out}/failures.log`)).toBe(false);
  }
});

test("irace tunes what --set leaves free", () => {
  copyFileSync(inProject("examples/sensors-n400.mwvc"), file(AWKWARD));
  const fixed = ["presolveShare=0", "searchShare=0.1", "reducedLength=1", "patterns=2", "leastDifference=0"];
  const out = file(`${AWKWARD} tuning`);
  const suite = file("suite.tsv", suiteText(`mwvcp\t${AWKWARD}\t60`));
  minereduce(
    "irace",
    suite,
    "--out",
    out,
    "--runs",
    96,
    "--jobs",
    2,
    "--",
    "--work-limit",
    5,
    ...fixed.flatMap((set) => ["--set", set]),
  );
  expect(runR("irace::irace.cmdline(character())", out)).toMatch(
    /as commandlines.*\n\d+ +--set=eliteSize=\d+ --set=support=[\d.]+\n/,
  );
});
