import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readInstance, solve, validate } from "../dist/library.mjs";
import { inProject, runProgram, startProgram } from "./support/programs.ts";

const data = inProject("../shared/data/");
const isPresent = existsSync(data);
/** Solving them all takes over a minute, so that is left to `ALL_INSTANCES=1 npm run test:long`. */
const STRIDE = process.env.ALL_INSTANCES ? 1 : 12;
const namesIn = (folder, pattern) => readdirSync(folder).filter((name) => pattern.test(name));

/** The instance's row of the folder's table of best known costs. */
function listed(folder, instance) {
  const rows = readFileSync(`${folder}bks.tsv`, "utf8").split("\n");
  return rows.map((line) => line.split("\t")).find(([name]) => name === instance);
}

/** Each call is an instance and its options. Two run at a time. */
async function expectAllSolved(solverName, validatorName, allCalls) {
  const calls = allCalls.filter((_, index) => index % STRIDE === 0);
  const work = async () => {
    for (let call = calls.pop(); call; call = calls.pop()) {
      const solving = startProgram(solverName, [...call, "--work-limit", 8]);
      const checking = startProgram(validatorName, [call[0], "-", ...call.slice(1)]);
      solving.child.stdout.pipe(checking.child.stdin);
      expect((await checking.ended).stdout, call[0]).toMatch(/^feasible/);
    }
  };
  await Promise.all([work(), work()]);
}

describe.skipIf(!isPresent)("public CVRP instances", () => {
  const folder = `${data}cvrp/`;
  const roundingOf = (instance) => ["--rounding", listed(folder, instance)[3] === "none" ? "none" : "nearest"];

  test("every published solution has the cost that it states, but for one known misprint", () => {
    const refused = namesIn(folder, /\.sol$/).flatMap((solution) => {
      const instance = solution.replace(".sol", ".vrp");
      const read = readInstance("cvrp", folder + instance, { rounding: roundingOf(instance)[1] });
      return validate(read, folder + solution).violations.map((violation) => [solution, violation]);
    });
    expect(refused).toEqual([["E-n30-k3.sol", "the stated cost is 534, but the true cost is 537"]]);
  });

  test("instances get solutions that their validator accepts", { tags: "long" }, async () => {
    await expectAllSolved(
      "cvrp-mdm-hgs",
      "validate-cvrp",
      namesIn(folder, /\.vrp$/).map((name) => [folder + name, ...roundingOf(name)]),
    );
  });
});

describe.skipIf(!isPresent)("public VRPTW instances", () => {
  const folder = `${data}vrptw/`;
  const instances = () => namesIn(folder, /\.(txt|vrp|gz)$/);

  test("every published solution has the cost that it states, in each format of its instance", () => {
    const pairs = instances()
      .map((name) => [folder + name, `${folder}${name.split(".")[0]}.sol`])
      .filter(([, solution]) => existsSync(solution));
    // R1_10_1 and RC2_10_1 come in two formats.
    expect(pairs).toHaveLength(namesIn(folder, /\.sol$/).length + 2);
    for (const [instance, solution] of pairs)
      expect(validate(readInstance("vrptw", instance), solution).violations, instance).toEqual([]);
  });

  test("instances get solutions that their validator accepts", { tags: "long" }, async () => {
    await expectAllSolved(
      "vrptw-mr-sisr",
      "validate-vrptw",
      instances().map((name) => [folder + name]),
    );
  });
});

describe.skipIf(!isPresent)("public MLP instances", () => {
  const folder = `${data}mlp/`;

  test("every published tour is valid, and the latency tours have the best known costs", () => {
    for (const tour of namesIn(folder, /\.tour$/)) {
      const instance = `${tour.split(".")[0]}.tsp`;
      const cost = tour.includes(".mlp.") ? Number(listed(folder, instance)[2]) : expect.any(Number);
      expect(validate(readInstance("mlp", folder + instance), folder + tour), tour).toMatchObject({
        feasible: true,
        cost,
      });
    }
  });

  test("instances get tours that their validator accepts", { tags: "long" }, async () => {
    await expectAllSolved(
      "mlp-mr-gils",
      "validate-mlp",
      namesIn(folder, /\.a?tsp$/).map((name) => [folder + name]),
    );
  });
});

describe.skipIf(!isPresent)("public HFVRP instances", () => {
  const folder = `${data}hfvrp/`;
  const instances = () => namesIn(folder, /\.(txt|vrp)$/);

  test("every published solution has the best known cost", () => {
    for (const solution of namesIn(folder, /\.sol$/)) {
      const instance = instances().find((name) => name.startsWith(solution.replace(/sol$/, "")));
      const verdict = validate(readInstance("hfvrp", folder + instance), folder + solution);
      expect(verdict.violations, solution).toEqual([]);
      expect(verdict.cost / listed(folder, instance)[3], solution).toBeCloseTo(1, 4);
    }
  });

  test("instances get solutions that their validator accepts", { tags: "long" }, async () => {
    await expectAllSolved(
      "hfvrp-mr-msils",
      "validate-hfvrp",
      instances().map((name) => [folder + name]),
    );
  });
});

describe.skipIf(!isPresent)("public MWVCP instances", () => {
  const folder = `${data}mwvcp/`;

  test("the published cover has the best known cost", () => {
    const verdict = runProgram("validate-mwvcp", [`${folder}vc-exact_085.gr`, `${folder}vc-exact_085.out`]);
    expect(verdict.stdout).toBe("feasible cost 7034\n");
  });

  test("instances get covers that their validator accepts", { tags: "long" }, async () => {
    const graphs = namesIn(folder, /\.(mtx|mwvc|clq|gr|graph|gz)$|^vc_.*(00|_01)\.txt$/);
    await expectAllSolved(
      "mwvcp-mr-its",
      "validate-mwvcp",
      graphs.map((name) => [folder + name]),
    );
  });
});

describe.skipIf(!isPresent)("public CFLP instances", () => {
  const folder = `${data}cflp/`;

  test("every published solution gets the verdict and the cost that its name states", () => {
    for (const solution of namesIn(folder, /^sol-/)) {
      const [, instance, stated] = /^sol-(toy|.*?)(?:-[a-z]+-(\d+))?\.txt$/.exec(solution);
      const verdict = JSON.parse(
        runProgram("validate-cflp", [`${folder}${instance}.dzn`, folder + solution, "--json"]).stdout,
      );
      expect(verdict.feasible, solution).toBe(!solution.includes("infeasible"));
      if (stated) expect(verdict.cost, solution).toBe(Number(stated));
    }
  });

  test("OR-Library's small instances reach their listed costs", { tags: "long" }, async () => {
    for (const name of namesIn(folder, /^cap\d/)) {
      const target = Number(listed(folder, name)[3]);
      const instance = readInstance("cflp", folder + name, { format: "or-library" });
      expect(validate(instance, await solve(instance, { target, workLimit: 3000 })).cost, name).toBeCloseTo(target, 2);
    }
  });

  test("instances get solutions that their validator accepts", { tags: "long" }, async () => {
    await expectAllSolved(
      "cflp-mr-msils",
      "validate-cflp",
      namesIn(folder, /\.dzn$/).map((name) => [folder + name]),
    );
  });
});

describe.skipIf(!isPresent)("public uncertain data", () => {
  const classify = (command, name, ...words) => {
    return JSON.parse(
      runProgram("ensemble-classifier", [command, `${data}uncertain/${name}.csv`, "--json", ...words]).stdout,
    );
  };

  test.each([
    ["AG-Fly", "nb-nv", "60.83 36.19 85.12 55.50"],
    ["AG-Fly", "nb-ev", "66.65 26.91 86.26 48.18"],
    ["AG-Mouse", "nb-nv", "67.93 46.83 86.45 63.63"],
    ["AG-Mouse", "nb-ev", "66.87 34.83 85.14 54.46"],
  ])("on %s, %s has the thesis's scores", (name, model, scores) => {
    const { auroc, specificity, sensitivity, gmean } = classify(
      "evaluate",
      name,
      "--model",
      model,
      "--fold-file",
      `${data}uncertain/${name}.folds`,
    );
    expect([auroc, specificity, sensitivity, gmean].map((score) => (100 * score).toFixed(2)).join(" ")).toBe(scores);
  });

  test("the thesis's table of Simpson's paradox comes out", { tags: "long" }, () => {
    const { features } = classify("explain", "AG-Fly", "--model", "enb-ev+brs", "--entropy", "natural", "--top", 300);
    const { paradoxes } = features.find(({ name }) => name === "7227.FBpp0305095");
    const paradox = paradoxes.find(({ confounder }) => confounder === "7227.FBpp0082516");
    const cells = [paradox.all, paradox.without, paradox.with].flat().flatMap(({ rows, hits }) => [rows, hits]);
    expect(cells).toEqual([149, 90, 36, 26, 137, 80, 6, 3, 12, 10, 30, 23]);
  });
});
