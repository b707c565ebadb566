import { once } from "node:events";
import { existsSync, lstatSync, readFileSync, symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { CROSS, randomText, vrpText } from "../../support/instances.ts";
import {
  costsIn,
  inProject,
  readJsonLines,
  runProgram,
  scratchFolder,
  solver,
  startSolver,
  TOWN,
  validateText,
  validator,
} from "../../support/programs.ts";

const file = scratchFolder();
const cross = file("cross.vrp", vrpText(CROSS));
const large = file("large.vrp", randomText({ customers: 6000, side: 10_000 }));
const withoutTimes = (stream) => stream.replace(/^Time .*\n/gm, "");

describe("the stream", () => {
  test.each(["competition", "paper"])("of %s is whole blocks of valid solutions, the last of them saved", (preset) => {
    const output = file(`${preset}.sol`);
    const { status, stdout, stderr } = solver(TOWN, "--work-limit", 200, "--preset", preset, "-o", output);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^((Route #\d+:( \d+)+\n)+Time \d+\.\d{3}\nCost \d+\n)+$/);
    expect(stderr).toMatch(/^10 routes, 96% full, .*\ncost \d+, time [\d.]+ s, work 2\d\d \(work limit\)\n$/);
    const verdict = `feasible cost ${costsIn(stdout).at(-1)}\n`;
    expect([validateText(TOWN, stdout).stdout, validator(TOWN, output).stdout]).toEqual([verdict, verdict]);
  });

  test("is one block with --quiet, which a seed and a work limit repeat", () => {
    const run = (seed) => solver(TOWN, "-q", "--work-limit", 20, "--seed", seed);
    const { stdout, stderr } = run(9876543210);
    expect([costsIn(stdout).length, stderr]).toEqual([1, ""]);
    expect(withoutTimes(run(9876543210).stdout)).toBe(withoutTimes(stdout));
    expect(withoutTimes(run(-5).stdout)).not.toBe(withoutTimes(stdout));
  });

  test("numbers the customers around a depot that is not first", () => {
    const instance = file(
      "depot.vrp",
      vrpText({
        points: [
          [9, 0],
          [0, 0],
          [0, 7],
        ],
        demands: [6, 0, 6],
        depot: 2,
      }),
    );
    const lines = withoutTimes(solver(instance, "-q", "--work-limit", 5).stdout)
      .replace(/#\d/g, "#")
      .trim()
      .split("\n");
    expect(lines.sort()).toEqual(["Cost 32", "Route #: 1", "Route #: 2"]);
  });
});

test("the DIMACS call takes exact, rounded and explicit distances", () => {
  const diagonal = file(
    "diagonal.vrp",
    vrpText({
      points: [
        [0, 0],
        [1, 1],
      ],
      demands: [0, 1],
    }),
  );
  expect(costsIn(solver(diagonal, 0, 0.3).stdout)).toEqual([2.828427]);
  expect(costsIn(solver(diagonal, 1, 0.3).stdout)).toEqual([2]);
  const oneWay = inProject("examples/one-way-n13.vrp");
  expect(validateText(oneWay, solver(oneWay, 2, 1000, "--work-limit", 100).stdout).status).toBe(0);
});

test("a gzipped instance comes from stdin, and the target ends the run", () => {
  const { stdout, stderr } = runProgram("cvrp-mdm-hgs", ["-", "--target", 40, "-t", 1000, "--bks", 32], {
    input: gzipSync(vrpText(CROSS)),
  });
  expect(costsIn(stdout).at(-1)).toBe(40);
  expect(stderr).toMatch(/gap 25\.000%, primal integral 10\.0000 \(target reached\)/);
});

test.each(["competition", "paper"])("%s gives a large instance a solution however short the limit", (preset) => {
  expect(validateText(large, solver(large, "-t", 0.001, "--preset", preset).stdout).status).toBe(0);
});

test.each(["competition", "paper"])("%s is never worse than --initial, which may also be the output", (preset) => {
  const saved = file(`initial-${preset}.sol`);
  const [reached] = costsIn(solver(TOWN, "-q", "--work-limit", 100, "-o", saved).stdout);
  const { stdout } = solver(TOWN, "--work-limit", 3, "--initial", saved, "-o", saved, "--preset", preset);
  expect(costsIn(stdout)[0]).toBeLessThanOrEqual(reached);
  expect(validator(TOWN, saved).status).toBe(0);
});

test("--output writes through a link, and leaves it a link", () => {
  symlinkSync(file("linked.sol", "Route #1: 1\n"), file("link.sol"));
  solver(cross, "--work-limit", 5, "-o", file("link.sol"));
  expect(lstatSync(file("link.sol")).isSymbolicLink()).toBe(true);
  expect(validator(cross, file("linked.sol")).status).toBe(0);
});

test.skipIf(!existsSync("/dev/full"))("a full disk is reported, and the solution is still printed", () => {
  const { status, stdout, stderr } = solver(cross, "--work-limit", 5, "-o", "/dev/full");
  expect([status, costsIn(stdout).at(-1)]).toEqual([2, 40]);
  expect(stderr).toContain("/dev/full: cannot write: the disk is full");
});

test("the trace has a version, improvements, minings, restarts and an end", () => {
  const { stdout } = solver(TOWN, "--work-limit", 700, "--trace", file("trace.jsonl"));
  const events = readJsonLines(file("trace.jsonl"));
  const named = (name) => events.filter(({ event }) => event === name);
  expect(events.every(({ time }, index) => time >= (events[index - 1]?.time ?? 0))).toBe(true);
  expect(events[0]).toMatchObject({ event: "start", version: 1 });
  expect(named("improve").at(-1).cost).toBe(costsIn(stdout).at(-1));
  expect(named("mine")[0].patterns).toBeGreaterThan(0);
  expect(named("iteration")[0].phases[0]).toEqual({
    name: "construct",
    cost: expect.any(Number),
    seconds: expect.any(Number),
  });
  expect(events.at(-1)).toMatchObject({ event: "end", cost: costsIn(stdout).at(-1), reason: "work limit" });
});

describe("a running solver", () => {
  test.each(["SIGINT", "SIGTERM"])("prints and saves its best on %s", async (signal) => {
    const { child, ended } = startSolver(TOWN, "-t", 1000, "-o", file(signal));
    await once(child.stdout, "data");
    child.kill(signal);
    const { status, stdout } = await ended;
    expect(status).toBe(0);
    expect(validator(TOWN, file(signal)).stdout).toBe(`feasible cost ${costsIn(stdout).at(-1)}\n`);
  });

  test("leaves a valid file after SIGKILL", async () => {
    const { child, ended } = startSolver(large, "-t", 1000, "-o", file("killed.sol"));
    await once(child.stdout, "data");
    child.kill("SIGKILL");
    await ended;
    expect(validator(large, file("killed.sol")).status).toBe(0);
  });

  test("ends quietly when its reader leaves", async () => {
    const { child, ended } = startSolver(large, "-t", 1000);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: "" });
  });

  test("goes on while its reader sleeps, and the reader loses nothing", { tags: "long" }, async () => {
    // Each of this instance's blocks is larger than a pipe's buffer.
    const huge = file("huge.vrp", randomText({ customers: 20_000, side: 100_000 }));
    const trace = file("slow.jsonl", "");
    const { child, ended } = startSolver(huge, "--work-limit", 400, "--trace", trace, "-o", file("slow.sol"));
    child.stdout.pause();
    await vi.waitFor(() => expect(readFileSync(trace, "utf8")).toContain('"end"'), { timeout: 100_000 });
    child.stdout.resume();
    const { stdout } = await ended;
    const verdict = `feasible cost ${readJsonLines(trace).at(-1).cost}\n`;
    expect([validateText(huge, stdout).stdout, validator(huge, file("slow.sol")).stdout]).toEqual([verdict, verdict]);
  });
});

test.each([
  [{ capacity: 5 }, "(proved): node 4 (customer 3) has demand 6, above the CAPACITY 5"],
  [{ keys: { VEHICLES: 1 } }, "(proved): the total demand 18 is above the 10"],
  [{ demands: [0, 6, 6, 6, 0], keys: { VEHICLES: 2 } }, "(proved): 3 customers need 6 or more each"],
  [{ keys: { DISTANCE: 21, SERVICE_TIME: 2 } }, "(proved): any route through node 3 (customer 2) takes at least 22"],
  [{ keys: { DISTANCE: 21, VEHICLES: 1 }, capacity: 99 }, "infeasibility is not proved"],
])("an instance with %j ends with exit 1 and the reason", (change, reason) => {
  const { status, stdout, stderr } = solver(
    file("infeasible.vrp", vrpText({ ...CROSS, ...change })),
    "-t",
    0.3,
    "-o",
    file("none.sol"),
  );
  expect([status, stdout, existsSync(file("none.sol"))]).toEqual([1, "", false]);
  expect(stderr).toContain(reason);
});

test.each([
  [[], "missing INSTANCE"],
  [[file("absent.vrp")], "absent.vrp: cannot read: no such file"],
  [[file("")], "it is a folder"],
  [[cross, "--time-limt", 5], "did you mean --time-limit?"],
  [[cross, "--constructor"], 'unknown option "--constructor"'],
  [[cross, "-t"], "-t needs a value"],
  [[cross, "-t", "-1"], '--time-limit must be a number above 0, not "-1"'],
  [[cross, "--seed", "1.5"], '--seed must be an integer, not "1.5"'],
  [[cross, "--mining", "shrink"], '--mining must be mdm, reduce or off, not "shrink"'],
  [[cross, "--threads", 999], "from 1 to 256"],
  [[cross, "--set", "suport=1"], "did you mean support?"],
  [[cross, "--set", "support=2"], 'parameter support must be a number from 0 to 1, not "2"'],
  [[cross, 1], "missing SECONDS"],
  [[cross, 3, 10], 'DISTANCE_TYPE must be 0, 1 or 2, not "3"'],
  [[cross, 2, 10], "DISTANCE_TYPE 2 needs an EXPLICIT matrix"],
  [[cross, "-o", cross], "would overwrite the instance"],
  [[cross, "-o", file("no/folder.sol")], "folder.sol: cannot write: no such file or folder"],
  [
    [cross, "--initial", file("heavy.sol", "Route #1: 1\nRoute #2: 2 3 4\n")],
    "heavy.sol:2: cannot start from this solution: load 14",
  ],
  [[cross, "--initial", file("short.sol", "Route #1: 1 2\n")], "is not visited"],
])("bad call %# gets one line and exit 2", (words, message) => {
  const { status, stdout, stderr } = solver(...words);
  expect([status, stdout, stderr.split("\n").length]).toEqual([2, "", 2]);
  expect(stderr).toContain(message);
});

test("--list-params gives the type, range and default of the preset's parameters", () => {
  expect(solver("--list-params", "--preset", "paper").stdout).toMatch(/^populationSize +integer +2\.\.200 +25 +\w/m);
});

test.each(["cvrp-mdm-hgs", "validate-cvrp", "minereduce"])("%s has a help with an example, and a version", (name) => {
  expect(runProgram(name, ["--help"]).stdout).toContain(`Example:\n  ${name} `);
  expect(runProgram(name, ["--version"]).stdout).toMatch(new RegExp(`^${name} \\d+\\.\\d+\\.\\d+\n$`));
});
