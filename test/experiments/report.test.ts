import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { dimacsPoints, timesToTarget } from "../../experiments/report/analysis.ts";
import { minereduce } from "../support/experiments.ts";
import { inProject, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();
const HOSTILE = "=<img src=x onerror=alert(1)>&lt;.vrp";

/** For each instance, the costs by seed. Each run starts at 110 and ends at its cost after 5 of its 10 seconds. */
function folderOf(name, costsByInstance) {
  mkdirSync(file(name));
  const events = [
    {
      event: "iteration",
      phases: [
        { cost: 120, seconds: 1 },
        { cost: 110, seconds: 3 },
      ],
    },
    { event: "mine", patterns: 2 },
    { event: "iteration", phases: [{ cost: 105, seconds: 1 }] },
  ];
  const linesOf = (values) => values.map((value) => JSON.stringify(value)).join("\n");
  file(`${name}/trace.jsonl`, linesOf(events));
  const runs = Object.entries(costsByInstance).flatMap(([instance, costs]) => {
    return costs.map((cost, seed) => {
      file(`${name}/${cost}.txt`, `Time 0\nCost 110\nTime 5\nCost ${cost}\n`);
      const setting = {
        version: 1,
        problem: "cvrp",
        instance,
        options: [],
        solverOptions: [],
        seconds: 10,
        seed: `${seed}`,
        bks: 100,
      };
      return {
        ...setting,
        stream: `${cost}.txt`,
        trace: "trace.jsonl",
        ...(cost ? { cost, time: 5, elapsed: 10 } : { failure: HOSTILE }),
      };
    });
  });
  file(`${name}/results.jsonl`, linesOf(runs));
  return file(name);
}

function report(...folders) {
  expect(minereduce("report", ...folders, "-o", file("page.html"), "--csv", file("table.csv"))).toMatchObject({
    status: 0,
    stderr: "",
  });
  const page = readFileSync(file("page.html"), "utf8");
  const { document } = parseHTML(page);
  const rows = [...document.querySelectorAll("tr")].map((row) =>
    [...row.children].map((cell) => cell.textContent).join("|"),
  );
  return { page, document, rows, csv: readFileSync(file("table.csv"), "utf8") };
}

const first = folderOf("first", { "a.vrp": [104, 106, 108], [HOSTILE]: [100, 100, 100] });

test("the tables have the figures worked out by hand, and names stay text", () => {
  const { page, document, rows, csv } = report(
    first,
    folderOf("<b>second", { "a.vrp": [103, 104, 102], [HOSTILE]: [100, 100, 100] }),
  );
  expect(rows).toContain("first|6/6|2.000|3.000|6.500|5.00|10.00|1.75|17");
  expect(rows).toContain("<b>second|6/6|1.000|1.500|5.750|5.00|10.00|1.25|19");
  expect(rows).toContain("<b>second|2|2|2|2|-0.962|-1.415|0.000|0.000");
  // R gives 0.25 and 0.1885 for the differences -1, -2 and -6.
  expect(rows).toContain("<b>second|3/3|10|102|103|3.000|6.500|5.00|10.00|1|10|3|0.25|0.1885");
  expect(rows).toContain("first|before mining|3|20.000|10.000|4.000");
  expect(rows).toContain("first|after mining|3|5.000|5.000|1.000");
  expect(document.querySelectorAll("svg")).toHaveLength(9);
  expect(page).not.toMatch(/<(img|b|script|link)\b|NaN/);
  expect(document.querySelector("svg").textContent).toContain(HOSTILE);
  expect(csv).toContain(`"'${HOSTILE}",100,first,3 of 3,`);
});

test("a failure leaves no mean, and an instance that not all ran is left out of the summary", () => {
  const { rows } = report(first, folderOf("failing", { "a.vrp": [100, 100, 0] }));
  expect(rows).toContain("failing|2/3|0.000|-|-|-|-|2.00|0");
  expect(rows).toContain(`failing|a.vrp|2|${HOSTILE}`);
});

const withCosts = (name, costs) => folderOf(name, Object.fromEntries(costs.map((own, index) => [`${index}.vrp`, own])));
const sixTimes = (costs) => Array(6).fill(costs);

test.each([
  [
    sixTimes([104]),
    sixTimes([101]),
    "b wins, with a mean gap of 1%. It leads a (4%) by 3 points, and is better on 6 of 6 instances. That is beyond chance (Wilcoxon p = 0.031, over 6 instances).",
  ],
  [
    sixTimes([102]),
    [[101], [101], [103], [103], [103], [104]],
    "a wins, with a mean gap of 2%. It leads b (2.5%) by 0.5 points, and is better on 4 of 6 instances. That may be chance (Wilcoxon p = 0.53, over 6 instances).",
  ],
  [
    [sixTimes(104)],
    [sixTimes(101)],
    "That is beyond chance on these instances (Wilcoxon p = 0.031, over 6 pairs of runs).",
  ],
  [[[104]], [[101]], "That may be chance: a test needs at least 6"],
  [[[104]], [[104]], "a and b tie, with a mean gap of 4%."],
  [[[104, 104]], [[100, 0]], "a wins, with a mean gap of 4%. b has runs that failed, and so no mean."],
])("the page opens with its answer, %#", (ofFirst, ofSecond, answer) => {
  for (const name of ["a", "b"]) rmSync(file(name), { recursive: true, force: true });
  const { document } = report(withCosts("a", ofFirst), withCosts("b", ofSecond));
  expect(document.querySelector("h1 + p").textContent).toContain(answer);
  for (const plot of document.querySelectorAll("svg")) {
    for (const axis of "xy") expect(plot.querySelector(`[aria-label="${axis}-axis label"]`).textContent).not.toBe("");
  }
});

test("a folder of the first released format opens", () => {
  const { rows, document } = report(inProject("test/experiments/version-1"));
  expect(rows).toContainEqual(expect.stringMatching(/^version-1\|4\/4\|\d/));
  expect(document.querySelectorAll("svg").length).toBe(5);
});

test("ties share their DIMACS points, and the ninth gets none", () => {
  expect(dimacsPoints([1, 1, 3, 4, 5, 6, 7, 8, 9, Number.NaN])).toEqual([9, 9, 6, 5, 4, 3, 2, 1, 0, 0]);
});

test("a run that misses the target still counts in the probabilities", () => {
  const runs = [
    [4, 7],
    [1, 9],
    [2, 8],
    [3, 10],
  ].map(([time, cost]) => ({ history: [{ time, cost }] }));
  expect(timesToTarget(runs, 8)).toEqual([
    { time: 2, probability: 0.125 },
    { time: 4, probability: 0.375 },
  ]);
});

test("the headline's test is the table's, however few the instances", () => {
  const costs = (base) => [1, 2, 3, 4].map((step) => base + step * (base - 100));
  const folders = [101, 102].map((base) => folderOf(`few-${base}`, { "a.vrp": costs(base), "b.vrp": costs(base) }));
  const { page, rows } = report(...folders);
  expect(page).toContain("beyond chance on these instances (Wilcoxon p = 0.0078, over 8 pairs of runs)");
  expect(rows).toContainEqual(expect.stringMatching(/^few-102\|few-101\|3.500\|8\|0.007813\|/));
});

test("an instance on which the baseline failed is left out of the APD", () => {
  const { rows } = report(
    folderOf("lame", { "a.vrp": [100], "b.vrp": [0] }),
    folderOf("fit", { "a.vrp": [102], "b.vrp": [101] }),
  );
  expect(rows).toContainEqual(expect.stringContaining("|2.000 (1 of 2)|2.000 (1 of 2)|"));
});

test("a report says which CPU each entrant had, and that one had more of it", () => {
  const folders = [10, 19].map((cpuSeconds) => {
    const path = `${folderOf(`cores-${cpuSeconds}`, { "a.vrp": [101] })}/results.jsonl`;
    const run = { ...JSON.parse(readFileSync(path, "utf8")), cpuSeconds, cpu: "Xeon", node: "20.19.0", work: 7 };
    file(`cores-${cpuSeconds}/results.jsonl`, JSON.stringify(run));
    return file(`cores-${cpuSeconds}`);
  });
  const { page, rows } = report(...folders);
  expect(page).toContain("unequal CPU time: cores-19 19 s a run, and cores-10 10 s.");
  expect(rows).toContain("cores-10|defaults|Xeon|20.19.0|10.00|7");
  expect(report(folders[0], folderOf("unmeasured", { "a.vrp": [101] })).page).not.toContain("unequal");
});

test("-o with the ending .tex gives LaTeX tables, in which names stay text", () => {
  const folder = folderOf("[a_b]", { "50% \\input{x} & #1.vrp": [101] });
  for (const _ of [1, 2]) expect(minereduce("report", folder, "-o", file("tables.tex")).status).toBe(0);
  const text = readFileSync(file("tables.tex"), "utf8");
  expect(text).toContain("\\caption{50\\% \\textbackslash{}input\\{x\\} \\& \\#1.vrp. Gaps are to 100");
  expect(text).toContain("\n{[}a\\_b] & 1/1 & 10 & 101 & 101 & 1.000 &");
  expect(text).not.toContain("<");
});
