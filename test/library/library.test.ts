import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import * as library from "../../dist/library.mjs";
import { EXAMPLES } from "../support/examples.ts";
import { CROSS, vrpText } from "../support/instances.ts";
import { inProject, runProgram, scratchFolder, TOWN } from "../support/programs.ts";

const { evaluateClassifier, mineReduce, readClassifier, readInstance, solve, trainClassifier, UserError, validate } =
  library;
const file = scratchFolder();
const town = readInstance("cvrp", TOWN);

test("the library exports what was released, and nothing else", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "UserError createInstance evaluateClassifier mineReduce readClassifier readInstance solve trainClassifier validate",
  );
});

test.each(EXAMPLES)(
  "$problem: solve gives the program's solution, and validate agrees",
  async ({ problem, solver, path }) => {
    const instance = readInstance(problem, path);
    const costs = [];
    const best = await solve(instance, { workLimit: 30, seed: 4, onImprovement: ({ cost }) => costs.push(cost) });
    runProgram(solver, [path, "--work-limit", 30, "--seed", 4, "-o", file("best")]);
    expect(best.text).toBe(readFileSync(file("best"), "utf8"));
    expect(costs).toEqual([...new Set(costs)].sort((first, second) => second - first));
    expect(costs.at(-1)).toBe(best.cost);
    expect(validate(instance, best)).toEqual({ feasible: true, cost: expect.closeTo(best.cost, 5), violations: [] });
    expect((await solve(instance, { workLimit: 1, initial: best })).cost).toBeLessThanOrEqual(best.cost);
  },
);

test("solutions come in the file's own ids, and content may stand for a file", async () => {
  const facilities =
    "Warehouses=2; Stores=1; Capacity=[9,9]; FixedCost=[7,1]; Goods=[3]; SupplyCost=[|1,2|]; Incompatibilities=0; IncompatiblePairs=[||];";
  expect(await solve(readInstance("cflp", { content: facilities }), { workLimit: 2 })).toMatchObject({
    cost: 7,
    shipments: [{ customer: 1, facility: 2, quantity: 3 }],
  });
  expect(await solve(readInstance("mwvcp", { content: gzipSync("p edge 3 2\ne 1 2\ne 2 3\n") }))).toMatchObject({
    cover: [2],
  });
  const best = await solve(town, { workLimit: 1 });
  expect(validate(town, { routes: best.routes }).cost).toBe(best.cost);
  expect(validate(town, { ...best, routes: best.routes.slice(1) }).feasible).toBe(false);
  expect(validate(town, { content: "Route #1: 1" }).violations[0]).toBe("customer 2 (node 3) is not visited");
});

test("the event loop runs during a search, and an abort gives the best solution so far", async () => {
  const controller = new AbortController();
  const onImprovement = () => setTimeout(() => controller.abort());
  const best = await solve(town, { timeLimit: 600, threads: 2, signal: controller.signal, onImprovement });
  expect(validate(town, best).feasible).toBe(true);
  await expect(solve(town, { signal: controller.signal })).rejects.toMatchObject({ name: "AbortError" });
});

test("a first solution is finished whatever the limit", async () => {
  expect(validate(town, await solve(town, { timeLimit: 0.001 })).feasible).toBe(true);
});

test("errors reach the caller", async () => {
  const throwing = () => {
    throw new Error("mine");
  };
  await expect(solve(town, { timeLimit: 600, onImprovement: throwing })).rejects.toThrow("mine");
  await expect(solve(town, { timeLimt: 1 })).rejects.toThrow("did you mean --time-limit?");
  await expect(solve(town, { parameters: { support: 2 } })).rejects.toThrow("from 0 to 1");
  await expect(solve(readInstance("cvrp", { content: vrpText({ ...CROSS, capacity: 1 }) }))).rejects.toMatchObject({
    exitCode: 1,
  });
  expect(() => readInstance("cflp", TOWN)).toThrow(UserError);
});

test("the classifier gives the program's model, predictions and scores", async () => {
  const genes = inProject("examples/genes-n150.csv");
  const options = { model: "enb-ev", estimators: 20, threads: 2 };
  const program = (...words) => runProgram("ensemble-classifier", [...words, "--estimators", 20, "--json"]).stdout;
  program("train", genes, "--model", "enb-ev", "-o", file("model"));
  expect((await trainClassifier(genes, options)).save()).toBe(readFileSync(file("model"), "utf8"));
  expect(readClassifier(file("model")).predict(genes)).toEqual(
    JSON.parse(program("predict", file("model"), genes)).rows,
  );
  expect(JSON.parse(program("evaluate", genes, "--model", "enb-ev"))).toMatchObject(
    await evaluateClassifier(genes, options),
  );
});

test("the driver reduces by what good answers share", async () => {
  // Each bit that is set costs 1, and a construction sets each free one with a chance of 0.3.
  const patterns = [];
  const method = {
    cost: (free, zeros) => free.length - zeros.length,
    items: (zeros) => zeros,
    construct: (free, random) => free.filter(() => random() > 0.3),
    improve: (_, start) => start,
    reduce(free, pattern) {
      patterns.push(pattern);
      return {
        instance: free.filter((bit) => !pattern.includes(bit)),
        fixedCost: 0,
        expand: (zeros) => [...pattern, ...zeros],
      };
    },
  };
  const bits = Array.from({ length: 60 }, (_, bit) => bit);
  expect((await mineReduce(bits, method, { restarts: 200, mining: "off" })).cost).toBeGreaterThan(5);
  expect(patterns).toEqual([]);
  await expect(mineReduce(bits, { ...method, items: () => ["3-7"] })).rejects.toThrow("items must be finite numbers");
  const lawless = { ...method, reduce: (...given) => ({ ...method.reduce(...given), fixedCost: -7 }) };
  for (const mining of ["reduce", "mdm"])
    await expect(mineReduce(bits, lawless, { restarts: 200, mining })).rejects.toThrow(
      "fixedCost is -7; they must add up",
    );
  for (const mining of ["reduce", "mdm"])
    expect((await mineReduce(bits, method, { restarts: 200, mining })).cost).toBe(0);
});

test("with `near`, the driver frees a few neighbouring items at a time", async () => {
  // Each of 300 places in a row has a cheap item and a dear one, which are even and odd.
  const freed = [];
  const method = {
    cost: (_, items) => items.filter((item) => item % 2).length,
    items: (items) => items,
    construct: (places, random) => places.map((place) => 2 * place + Number(random() < 0.2)),
    improve: (_, start) => start,
    near: (_, item) => [item ^ 1, item - 2, item + 2].filter((other) => other >= 0 && other < 600),
    reduce(places, pattern) {
      const left = places.filter((place) => !pattern.some((item) => item >> 1 === place));
      freed.push(left);
      return { instance: left, fixedCost: method.cost(places, pattern), expand: (items) => [...pattern, ...items] };
    },
  };
  const places = Array.from({ length: 300 }, (_, place) => place);
  const { cost } = await mineReduce(places, method, { restarts: 200 });
  expect(freed.some((left) => left.length <= 16 && left.at(-1) - left[0] < 16)).toBe(true);
  expect(cost).toBeLessThan((await mineReduce(places, method, { restarts: 200, mining: "off" })).cost);
});

test("the set cover example is under 100 lines, and mining helps it", { tags: "long" }, () => {
  const example = inProject("examples/set-cover.mjs");
  expect(readFileSync(example, "utf8").split("\n").length).toBeLessThan(100);
  const [off, reduce] = execFileSync(process.execPath, [example], { encoding: "utf8" })
    .match(/(?<=cost )\d+/g)
    .map(Number);
  expect(reduce).toBeLessThan(off);
});
