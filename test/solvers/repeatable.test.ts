import { expect, test } from "vitest";
import { readOptions } from "../../common/basics/options.ts";
import { readInstanceFile } from "../../common/formats/diagnosis.ts";
import { readSource } from "../../common/formats/text/source.ts";
import { Budget } from "../../common/search/budget.ts";
import { Incumbent } from "../../common/search/incumbent.ts";
import { Trace } from "../../common/search/trace.ts";
import { settingsOf } from "../../common/solving/settings.ts";
import { solve } from "../../common/solving/solve.ts";
import { costsIn, inProject, runProgram, startProgram, TOWN } from "../support/programs.ts";
import { SAMPLES } from "../support/samples.ts";

const SECONDS = 0.1;

/** Runs a solver on a simulated machine of this speed, and gives each better cost. */
async function runAt(speed, solver, options) {
  const { problem } = solver;
  const values = readOptions(problem.options, options);
  const instance = solver.createInstance(
    readInstanceFile(problem, readSource(inProject(problem.example)), values, () => {}),
  );
  const asked = {
    timeLimit: SECONDS,
    repeatable: true,
    seed: 1n,
    preset: "competition",
    mining: solver.miningModes[0],
  };
  const settings = settingsOf(solver, asked, [], () => {});
  const slowness = 1000 / solver.presets.competition.workPerSecond / speed;
  const budget = new Budget(settings.limits, () => budget.countedSeconds * slowness);
  const costs = [];
  const trace = new Trace(budget, ({ event, cost }) => event === "improve" && costs.push(cost));
  await solve(solver, instance, settings, { budget, trace, incumbent: new Incumbent(solver, instance), thread: 0 });
  return { costs, laps: budget.progress, reason: budget.stopReason };
}

const SOLVERS = [...new Set(SAMPLES.map(({ solver }) => solver))];
const CASES = SOLVERS.flatMap((solver) => {
  const objectives = solver.problem.name === "vrptw" ? [{}, { objective: "vehicles" }] : [{}];
  return objectives.map((options) => ({ name: solver.problem.solver, solver, options }));
});

test.each(CASES)("$name $options finds the same on a slow machine as on a fast one, which goes on", async (given) => {
  const slow = await runAt(0.5, given.solver, given.options);
  const fast = await runAt(2, given.solver, given.options);
  expect(slow.costs.length).toBeGreaterThan(1);
  expect(fast.costs.slice(0, slow.costs.length - 1)).toEqual(slow.costs.slice(0, -1));
  if (fast.reason !== "proved optimal") expect(fast.laps).toBeGreaterThan(3);
});

test("a run that is held up prints the same solutions, as far as it gets", async () => {
  // A run is ended by its third solution and not by the clock, so that a busy machine gets as far.
  function start() {
    const run = startProgram("cvrp-mdm-hgs", [TOWN, "--repeatable", "-t", 60]);
    let printed = "";
    run.child.stdout.on("data", (chunk) => {
      printed += chunk;
      if (costsIn(printed).length >= 3) run.child.kill("SIGTERM");
    });
    return run;
  }
  const [free, held] = [start(), start()];
  held.child.stdout.once("data", () => {
    held.child.kill("SIGSTOP");
    setTimeout(() => held.child.kill("SIGCONT"), 400);
  });
  const streams = await Promise.all([free.ended, held.ended]);
  const [shorter, longer] = streams
    .map(({ stdout }) => stdout.replace(/^Time .*\n/gm, "").split(/(?<=Cost \d+\n)/))
    .sort((first, second) => first.length - second.length);
  expect(shorter.length).toBeGreaterThan(1);
  expect(longer.slice(0, shorter.length - 1)).toEqual(shorter.slice(0, -1));
});

test("threads cannot be repeatable", () => {
  const { status, stderr } = runProgram("cvrp-mdm-hgs", [TOWN, "--repeatable", "--threads", 2]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--repeatable needs one thread")]);
});
