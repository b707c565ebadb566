// Needs a cluster whose MaxArraySize is 3: `.ci/with-slurm npm run test:tools`.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { AWKWARD, suiteText } from "../support/experiments.ts";
import { CROSS, vrpText } from "../support/instances.ts";
import { costsIn, inProject, readJsonLines, runProgram, scratchFolder, solver, TOWN } from "../support/programs.ts";

const file = scratchFolder();
file(`${AWKWARD}.vrp`, vrpText(CROSS));
const suite = (seconds) => file(`${seconds}.tsv`, suiteText(`cvrp\t${AWKWARD}.vrp\t${seconds}\t40`));
const bench = (...words) =>
  runProgram("minereduce", ["bench", "--grace", 20, ...words], { env: process.env, timeout: 200_000 });
const queue = () => execFileSync("squeue", ["--array", "--noheader", "--format=%i %T"], { encoding: "utf8" });
const until = (condition) => expect.poll(condition, { timeout: 150_000, interval: 200 }).toBe(true);
const seedsIn = (out) =>
  readJsonLines(`${out}/results.jsonl`)
    .map(({ seed }) => Number(seed))
    .sort();

test("an experiment is split into arrays, and shares its folder with local runs", () => {
  const out = file(AWKWARD);
  const words = [suite(0.3), "--out", out, "--seeds"];
  expect(bench(...words, 1).status).toBe(0);
  const { status, stdout, stderr } = bench(
    ...words,
    "1,2,3,4,5",
    "--slurm",
    "--wait",
    "--jobs",
    2,
    "--sbatch",
    "partition=main",
  );
  expect(stderr.match(/submitted \d/g)).toEqual(["submitted 3", "submitted 1"]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^mean +5\/5 +0\.000/m)]);
  expect(seedsIn(out)).toEqual([1, 2, 3, 4, 5]);
  expect(readdirSync(`${out}/slurm`).filter((name) => name.endsWith(".log"))).toHaveLength(4);
  expect(bench(...words, "1,2,3,4,5")).toMatchObject({ stdout, stderr: "5 of 5 runs are already done\n" });
});

test("a queued run is not submitted twice, and a cancelled one stores nothing and is submitted again", async () => {
  const out = file("cancelled");
  const words = [suite(5), "--out", out, "--seeds", "1,2", "--slurm"];
  const [, job] = /as job (\d+)/.exec(bench(...words).stderr);
  expect(bench(...words).stderr).toMatch(/2 are in the queue\ngive/);
  await until(() => existsSync(`${out}/traces`) && readdirSync(`${out}/traces`).length === 2);
  execFileSync("scancel", [`${job}_1`]);
  await until(() => queue() === "");
  expect(seedsIn(out)).toEqual([1]);
  expect(bench(...words, "--wait")).toMatchObject({ status: 0, stderr: expect.stringContaining("submitted 1 runs") });
  expect(seedsIn(out)).toEqual([1, 2]);
});

// Slurm's shortest limit is a minute, which it checks twice a minute.
test("a task that runs out of time stays missing", { timeout: 200_000 }, () => {
  const out = file("timed-out");
  const { status, stderr } = bench(suite(600), "--out", out, "--slurm", "--wait", "--sbatch", "time=1");
  expect([status, stderr]).toEqual([1, expect.stringContaining("1 runs left no result")]);
  expect(execFileSync("scontrol", ["show", "job", /as job (\d+)/.exec(stderr)[1]], { encoding: "utf8" })).toContain(
    "JobState=TIMEOUT",
  );
  expect(existsSync(`${out}/results.jsonl`)).toBe(false);
});

test("what sbatch refuses is one line", () => {
  const { status, stderr } = bench(suite(1), "--out", file("refused"), "--slurm", "--sbatch", "partition=none");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^minereduce: --slurm: .*partition/im)]);
});

test("the tasks of a job array work on one solution through a folder", () => {
  const folder = file("shared");
  const call = [process.execPath, inProject("dist/cvrp-mdm-hgs.cjs"), TOWN, "-t", 2, "--share", folder, "-q"].join(" ");
  execFileSync("sbatch", ["--wait", "--array=0-2", `--output=${file("task-%a.sol")}`, `--wrap=${call}`]);
  const costs = [0, 1, 2].map((task) => costsIn(readFileSync(file(`task-${task}.sol`), "utf8"))[0]);
  expect(new Set(readdirSync(folder).map((name) => name.split("-")[1])).size).toBeGreaterThan(1);
  expect(costsIn(solver(TOWN, "--work-limit", 1, "--share", folder, "-q").stdout)[0]).toBeLessThanOrEqual(
    Math.min(...costs),
  );
});
