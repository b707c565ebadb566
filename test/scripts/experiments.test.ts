import { expect, test } from "vitest";
import { CROSS, vrpText } from "../support/instances.ts";
import { readJsonLines, runProgram, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();
const minereduce = (...words) => runProgram("minereduce", words);
const suite = (name, ...rows) => file(name, ["problem\tinstance\tseconds\tbks\toptions", ...rows].join("\n"));
file("a $(cross).vrp", vrpText(CROSS));

test("score gives the cost, gap and primal integral within the time limit", () => {
  const blocks = [
    [1.26, 27908],
    [2.514, 27591],
    [5.5, 27000],
  ].map(([time, cost]) => `Route #1: 1\nTime ${time}\nCost ${cost}\n`);
  const { stdout } = minereduce(
    "score",
    file("stream.txt", blocks.join("")),
    "--bks",
    27591,
    "--time-limit",
    5,
    "--json",
  );
  expect(JSON.parse(stdout)).toEqual({ cost: 27591, gap: 0, primalIntegral: expect.closeTo(2.8081504839, 9) });
});

test("bench runs each row with each seed, stores the results, and never overwrites them", () => {
  const words = [
    "bench",
    suite("good.tsv", "cvrp\ta $(cross).vrp\t60\t32\t--rounding none"),
    "--seeds",
    "1,2",
    "--jobs",
    2,
    "--out",
    file("out"),
    "--",
    "--work-limit",
    5,
  ];
  const { status, stdout } = minereduce(...words);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^a \$\(cross\)\.vrp +2\/2 +40 +40\.00 +25\.000 +10\.000/m);
  const results = readJsonLines(file("out/results.jsonl"));
  expect(results.map(({ seed }) => seed).sort()).toEqual(["1", "2"]);
  expect(results[0]).toMatchObject({ version: 1, cost: 40, gap: 25 });
  expect(minereduce(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining("already holds results") });
});

test("bench passes options with values on to the solver, and the instance's meaning to the validator too", () => {
  file(
    "diagonal.vrp",
    vrpText({
      points: [
        [0, 0],
        [1, 1],
      ],
      demands: [0, 1],
    }),
  );
  const options = ["--preset", "paper", "--mining", "off", "--set", "restarts=1", "--rounding", "none"];
  const { stdout } = minereduce("bench", suite("options.tsv", "cvrp\tdiagonal.vrp\t9"), "--", ...options);
  expect(stdout).toMatch(/^diagonal\.vrp +1\/1 +2\.828427 /m);
});

test("a failed run is reported, and leaves no mean", () => {
  file("heavy.vrp", vrpText({ ...CROSS, capacity: 1 }));
  const { status, stdout, stderr } = minereduce("bench", suite("failing.tsv", "cvrp\theavy.vrp\t1\t40"));
  expect(status).toBe(1);
  expect(stdout).toMatch(/^mean +0\/1 +- +-/m);
  expect(stderr).toContain("no feasible solution exists");
});

test.each([
  [["bnch"], "did you mean bench?"],
  [["score", "-"], "missing --bks"],
  [["bench", suite("absent.tsv", "cvrp\tabsent.vrp\t1")], "absent.tsv:2: "],
  [["bench", suite("seconds.tsv", "cvrp\tx.vrp\tsoon")], 'seconds.tsv:2: seconds must be a number above 0, not "soon"'],
  [["bench", file("good.tsv"), "--", "--minig", "off"], "did you mean --mining?"],
])("bad call %# gets exit 2 and its cause", (words, message) => {
  expect(minereduce(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
