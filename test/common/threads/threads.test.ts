import { once } from "node:events";
import { expect, test } from "vitest";
import { Incumbent } from "../../../common/search/incumbent.ts";
import { Exchange } from "../../../common/threads/exchange.ts";
import { EXAMPLES } from "../../support/examples.ts";
import { randomFleetText } from "../../support/fleets.ts";
import { randomText } from "../../support/instances.ts";
import {
  costsIn,
  readJsonLines,
  runProgram,
  scratchFolder,
  solver,
  startSolver,
  TOWN,
  validateText,
} from "../../support/programs.ts";

const file = scratchFolder();

test("what one worker shares reaches all other threads once, and only a better incumbent is passed on", () => {
  const problem = { feasibleCost: (_, { cost }) => cost, hasIntegerCosts: () => true };
  const [hub, first, second] = [0, 1, 2].map(() => {
    const best = new Incumbent(problem, {});
    return { best, exchange: new Exchange(best), heard: 0 };
  });
  for (const worker of [first, second]) {
    const portTo = (thread, back) => ({
      postMessage(message) {
        thread.heard++;
        thread.exchange.receive(message, back(), { offer: (solution) => thread.best.consider(solution) });
      },
    });
    const [down, up] = [portTo(worker, () => up), portTo(hub, () => down)];
    hub.exchange.ports.push(down);
    worker.exchange.ports.push(up);
  }
  first.exchange.share({ cost: 9 });
  expect([hub, first, second].map(({ exchange }) => exchange.arrivals().length)).toEqual([1, 0, 1]);
  first.best.consider({ cost: 7 });
  second.best.consider({ cost: 5 });
  for (const { exchange } of [second, first, hub, second]) exchange.announceIncumbent();
  expect([hub, first, second].map(({ best, heard }) => [best.cost, heard])).toEqual([
    [5, 2],
    [5, 1],
    [5, 1],
  ]);
});

const CASES = [
  ...EXAMPLES.map((example) => ({ ...example, preset: "competition" })),
  { ...EXAMPLES[0], preset: "paper" },
];

test.each(CASES)(
  "$problem, $preset: threads divide the work and give one valid stream",
  ({ problem, solver, path, preset }) => {
    const trace = file("trace.jsonl");
    const { stdout, stderr } = runProgram(solver, [
      path,
      "--preset",
      preset,
      "--threads",
      3,
      "--work-limit",
      120,
      "--trace",
      trace,
    ]);
    expect(stderr).toMatch(/^(\d+ routes?, .*\n|at most .*\n)?cost .* work 1[2-7]\d \(work limit\)\n$/);
    expect(runProgram(`validate-${problem}`, [path, "-"], { input: stdout }).status).toBe(0);
    const restarts = readJsonLines(trace).filter(({ event }) => event === "iteration");
    expect(new Set(restarts.map(({ thread }) => thread))).toEqual(new Set([undefined, 1, 2]));
  },
);

test("a signal ends all threads with a valid stream", async () => {
  const { child, ended } = startSolver(TOWN, "--threads", 3, "-t", 600);
  await once(child.stdout, "data");
  child.kill("SIGTERM");
  const { status, stdout, stderr } = await ended;
  expect([status, validateText(TOWN, stdout).status, stderr]).toEqual([0, 0, expect.stringContaining("(interrupted)")]);
});

test.each([
  ["one anneal in sectors", { capacity: 100 }],
  ["segments of long routes", { capacity: 1e6 }],
])("threads that share a solution, as %s, get about as far as one with the same work", { tags: "long" }, (_, shape) => {
  const path = file("shared.vrp", randomText({ customers: 1300, side: 5000, ...shape }));
  const costWith = (threads) => {
    const { stdout } = solver(path, "--threads", threads, "--work-limit", 400, "--seed", 1);
    expect(validateText(path, stdout).status).toBe(0);
    const costs = costsIn(stdout);
    expect(costs.at(-1)).toBeLessThan(0.985 * costs[0]);
    return costs.at(-1);
  };
  expect(costWith(3)).toBeLessThan(1.02 * costWith(1));
});

test("on a large mixed fleet, each thread has a solution of its own", { tags: "long" }, () => {
  const [path, trace] = [file("fleet.vrp", randomFleetText({ customers: 800 })), file("fleet.jsonl")];
  const { stdout } = runProgram("hfvrp-mr-msils", [path, "--threads", 2, "--work-limit", 300, "--trace", trace]);
  expect(runProgram("validate-hfvrp", [path, "-"], { input: stdout }).status).toBe(0);
  const costs = readJsonLines(trace).flatMap(({ start, cost }) => (start === "constructed" ? cost : []));
  expect(new Set(costs).size).toBe(2);
});
