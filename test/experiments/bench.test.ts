import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { secondsLeft } from "../../experiments/bench/local.ts";
import { largestArray } from "../../experiments/bench/slurm-commands.ts";
import { AWKWARD, minereduce, suiteText } from "../support/experiments.ts";
import { CROSS, vrpText } from "../support/instances.ts";
import { readJsonLines, scratchFolder, startProgram } from "../support/programs.ts";

const file = scratchFolder();
const suite = (name, ...rows) => file(name, suiteText(...rows));
file(`${AWKWARD}.vrp`, vrpText(CROSS));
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

test("score rounds the cost of routes as the DIMACS controller does, and gives 10 for no solution", () => {
  const score = (text) => minereduce("score", file("judged.txt", text), "--bks", 524.61, "-t", 5, "--json");
  expect(JSON.parse(score("Route #1: 1\nTime 0\nCost 524.611147\n").stdout)).toEqual({
    cost: 524.61,
    gap: 0,
    primalIntegral: 0,
  });
  for (const text of ["", "Route #1: 1\nTime 1", "Route #1: 1\nTime 6\nCost 524\n"])
    expect(score(text)).toMatchObject({ status: 1, stdout: '{"cost":null,"gap":null,"primalIntegral":10}\n' });
});

test("a folder of results can be moved, with its instances elsewhere and without its streams", () => {
  for (const folder of ["data/cvrp", "data/other", "moved"]) mkdirSync(file(folder), { recursive: true });
  file("data/cvrp/cross.vrp", vrpText(CROSS));
  file("data/other/cross.vrp", "not this one");
  const words = [
    "bench",
    suite("elsewhere.tsv", "cvrp\t../absent/cvrp/cross.vrp\t60\t39"),
    "--seeds",
    "1-2,2",
    "--data",
    file("data"),
  ];
  const { stdout } = minereduce(...words, "--out", file("first"), "--", "--work-limit", 2);
  expect(stdout).toMatch(/^cross.vrp +2\/2 +40 /m);
  const stored = readFileSync(file("first/results.jsonl"), "utf8");
  expect(stored).not.toContain(file(""));
  file("moved/results.jsonl", stored);
  expect(minereduce(...words, "--out", file("moved"), "--", "--work-limit", 2)).toMatchObject({
    stdout,
    stderr: "2 of 2 runs are already done\n",
  });
  const csvOf = (folder) => minereduce("report", file(folder), "--csv", "/dev/stdout").stdout.replace(folder, "");
  expect(csvOf("moved")).toBe(csvOf("first"));
  expect(csvOf("moved")).toContain("cross.vrp,39,,2 of 2");
});

test("bench runs each row with each seed, stores the results, and reuses them", () => {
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
  expect(minereduce(...words)).toMatchObject({ status: 0, stdout, stderr: "2 of 2 runs are already done\n" });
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

test("a change to the setting or the instance makes a new run, and a new best known cost only a new score", () => {
  const out = file("changes");
  const bench = (row, ...options) =>
    minereduce(
      "bench",
      suite("changes.tsv", `cvrp\tchanging.vrp\t${row}`),
      "--out",
      out,
      "--",
      "--work-limit",
      2,
      ...options,
    );
  const keys = () => new Set(readJsonLines(`${out}/results.jsonl`).map(({ key }) => key)).size;
  file("changing.vrp", vrpText(CROSS));
  bench("9\t40");
  expect(bench("9\t20").stdout).toMatch(/^mean +1\/1 +100\.000/m);
  expect(keys()).toBe(1);
  bench("8\t40");
  bench("9\t40", "--mining", "off");
  file("changing.vrp", vrpText({ ...CROSS, capacity: 99 }));
  bench("9\t40");
  expect(keys()).toBe(4);
});

test("an interrupted experiment keeps what had ended, and resumes past a cut-off line", async () => {
  const out = file("interrupted");
  const rival = `: {instance}; echo {seed} >>'${file("calls")}'; [ {seed} = 1 ] || [ -e '${file("go")}' ] || sleep 600; echo Cost 40`;
  const words = [
    "bench",
    suite("long.tsv", `cvrp\t${AWKWARD}.vrp\t600`),
    "--seeds",
    "1,2",
    "--out",
    out,
    "--command",
    rival,
  ];
  const { child, ended } = startProgram("minereduce", words);
  await expect
    .poll(() => existsSync(file("calls")) && readFileSync(file("calls"), "utf8"), { timeout: 60_000 })
    .toBe("1\n2\n");
  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
  appendFileSync(`${out}/results.jsonl`, '{"version":1,"prob');
  file("go", "");
  expect(minereduce(...words).stderr).toContain("results.jsonl:2: this line is cut off");
  expect(minereduce(...words).stderr).toContain("2 of 2 runs are already done");
  expect(readFileSync(file("calls"), "utf8")).toBe("1\n2\n2\n");
});

const PAIRS = "printf 'Route #1: 1 2\\nRoute #2: 3 4\\n'";
const crossCost = 40;

test.each([
  [
    `cat {instance} "{instance}" '{instance}' >/dev/null && printf 'Cost 50\\nCost 60\\nTime 99\\nCost: 45\\n'`,
    { cost: 45, unchecked: true },
  ],
  [`: {instance}; echo noise; ${PAIRS}; echo Cost ${crossCost}`, { cost: crossCost }],
  [`: {instance}; ${PAIRS} >{output}; echo Cost ${crossCost}`, { cost: crossCost }],
  [`: {instance}; ${PAIRS}; echo Cost 1`, { failure: expect.stringContaining("the stated cost is 1") }],
  [`: {instance}; ${PAIRS} >{output}; echo Cost 1`, { failure: expect.stringContaining("it printed Cost 1") }],
  [": {instance}; echo Cost 50; echo broken >&2; exit 3", { failure: "broken" }],
  [": {instance}; kill -SEGV $$", { failure: "it was ended by SIGSEGV" }],
  [": {instance}; echo Cost 99; echo Route 1: 1; echo Cost 5", { failure: expect.stringContaining("not visited") }],
  [`: {instance}; echo Cost 99; ${PAIRS}; echo Cost 40, at last`, { cost: 40 }],
  [": {instance}", { failure: "it printed no Cost line" }],
])("rival %#", (command, expected) => {
  const out = file("rivals");
  const { status } = minereduce(
    "bench",
    suite("rival.tsv", `cvrp\t${AWKWARD}.vrp\t60`),
    "--out",
    out,
    "--command",
    command,
  );
  const result = readJsonLines(`${out}/results.jsonl`).at(-1);
  expect(result).toMatchObject({ command, ...expected });
  expect([status, result.unchecked]).toEqual([expected.failure ? 1 : 0, expected.unchecked]);
  expect(result.time ?? 0).toBeLessThanOrEqual(result.elapsed);
});

test.each(["sleep 99", "timeout {seconds} sleep 99"])(
  "a rival that is killed in `%s` keeps its solutions",
  { tags: "long" },
  (wait) => {
    const command = `: {instance}; ${PAIRS}; echo Cost ${crossCost}; echo Route 1: 2; ${wait}`;
    minereduce("bench", suite("killed.tsv", `cvrp\t${AWKWARD}.vrp\t1`), "--out", file("killed"), "--command", command);
    const result = readJsonLines(`${file("killed")}/results.jsonl`).at(-1);
    expect(result).toMatchObject({ command, cost: crossCost, killed: true, node: process.versions.node });
  },
);

test("an overrun is a stored failure, which only --retry runs again", () => {
  const out = file("overrun");
  const words = [
    "bench",
    suite("short.tsv", `cvrp\t${AWKWARD}.vrp\t0.1`),
    "--out",
    out,
    "--grace",
    0,
    "--command",
    ": {instance}; timeout 600 sleep 600 | cat",
  ];
  for (const [retry, count] of [
    [[], 1],
    [[], 1],
    [["--retry"], 2],
  ]) {
    expect(minereduce(...words, ...retry)).toMatchObject({ status: 1, stderr: expect.stringContaining("overran") });
    expect(readJsonLines(`${out}/results.jsonl`)).toHaveLength(count);
  }
});

test("a rebuilt rival is run again, and is an entrant of its own", () => {
  const [out, call] = [file("rebuilt"), `cd '${file("")}' && sh ./rival.sh {instance}`];
  for (const cost of [50, 60, 50]) {
    file("rival.sh", `echo Cost ${cost}`);
    expect(minereduce("bench", file("good.tsv"), "--out", out, "--command", call).stdout).toContain(`${cost}.00`);
  }
  minereduce("report", out, "--csv", file("rebuilt.csv"));
  expect(readFileSync(file("rebuilt.csv"), "utf8")).toMatch(
    /build 1",1 of 1 unchecked,60,50,.*\n.*build 2",1 of 1 unchecked,60,60,.*\n$/,
  );
});

test("the time left is when the last run ends", () => {
  expect(secondsLeft([5, -1], [10, 10, 2])).toBe(15);
});

test("an array has no more tasks than either of Slurm's limits", () => {
  expect(largestArray("MaxArraySize            = 40001\nSchedulerParameters = bf_continue")).toBe(40001);
  expect(largestArray("MaxArraySize = 40001\nSchedulerParameters = max_array_tasks=500,defer")).toBe(500);
});

test.each([
  [["bench", file("good.tsv"), "--command", "hgs {instance} {second}"], "did you mean {seconds}?"],
  [["bench", file("good.tsv"), "--slurm"], "--slurm needs --out"],
  [["bench", file(`${AWKWARD}.vrp`)], "this is a CVRP instance, where a suite was expected"],
  [["bench", file("good.tsv"), "--seeds", "9-1"], "a range of --seeds must rise"],
  [
    ["bench", file("column.tsv", "problem,instance,seconds,bsk\ncvrp,x.vrp,1,5")],
    'column.tsv:1: ignoring the unknown column "bsk"; did you mean bks?',
  ],
  [["bnch"], "did you mean bench?"],
  [["score", "-"], "missing --bks"],
  [["bench", suite("absent.tsv", "cvrp\tabsent.vrp\t1")], "absent.tsv:2: "],
  [["bench", suite("seconds.tsv", "cvrp\tx.vrp\tsoon")], 'seconds.tsv:2: seconds must be a number above 0, not "soon"'],
  [["bench", file("good.tsv"), "--", "--minig", "off"], "did you mean --mining?"],
])("bad call %# gets exit 2 and its cause", (words, message) => {
  expect(minereduce(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
