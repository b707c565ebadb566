// Solutions that come from elsewhere: several --initial, and --share.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PROBLEMS } from "../../common/formats/problems.ts";
import { costsIn, inProject, runProgram, scratchFolder, solver, startSolver, TOWN } from "../support/programs.ts";

const file = scratchFolder();
const lastCost = ({ stdout }) => costsIn(stdout).at(-1);

test.each(Object.values(PROBLEMS))(
  "$solver goes on from what a folder holds, and from the best of several files",
  ({ name, solver: program, example }) => {
    const run = (...words) => runProgram(program, [inProject(example), ...words]);
    const [folder, poor, good] = ["shared", "poor", "good"].map((part) => file(`${name}-${part}`));
    run("--work-limit", 0.01, "-o", poor);
    const cost = lastCost(run("--work-limit", 60, "--share", folder, "-o", good));
    for (const stored of readdirSync(folder))
      expect(runProgram(`validate-${name}`, [inProject(example), `${folder}/${stored}`]).status).toBe(0);
    for (const words of [
      ["--share", folder],
      ["--initial", good, "--initial", poor],
      ["--initial", poor, "--initial", good],
    ])
      expect(costsIn(run("--work-limit", 5, ...words).stdout)[0]).toBeLessThanOrEqual(cost);
  },
);

test("whatever else is in the folder does no harm, and stays", () => {
  const folder = file("cluttered");
  mkdirSync(`${folder}/1-folder.json`, { recursive: true });
  runProgram("hfvrp-mr-msils", [inProject("examples/vans-n60.txt"), "--work-limit", 1, "--share", folder]);
  writeFileSync(`${folder}/2-cut.json`, '{"version":1,"cost":2,"routes":[[1,2');
  writeFileSync(`${folder}/3-lying.json`, '{"version":1,"cost":3,"routes":[[1]]}');
  writeFileSync(`${folder}/4-binary.json`, Buffer.from([0, 255, 0]));
  writeFileSync(`${folder}/5-empty.json`, "");
  execFileSync("mkfifo", [`${folder}/6-pipe.json`]);
  const before = readdirSync(folder);
  const { status, stderr } = solver(TOWN, "--work-limit", 20, "--share", folder, "-q");
  expect([status, stderr]).toEqual([0, ""]);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(before));
});

test("a running search takes up a solution that another leaves, and one that is killed leaves its own", async () => {
  const folder = file("live");
  // With these settings a run is slow to find a good solution by itself.
  const frozen = ["meanRemoved=2", "smallMoves=0", "longestString=1", "blinkRate=0.5"].flatMap((set) => ["--set", set]);
  const { child, ended } = startSolver(TOWN, "-t", 100, "--share", folder, "--mining", "off", ...frozen);
  let printed = "";
  child.stdout.on("data", (text) => {
    printed += text;
  });
  await expect
    .poll(() => readdirSync(folder).filter((name) => name.endsWith(".json")), { timeout: 20_000 })
    .not.toEqual([]);
  const cost = lastCost(solver(TOWN, "--work-limit", 500, "--share", folder, "-q"));
  await expect.poll(() => costsIn(printed).at(-1), { timeout: 20_000 }).toBeLessThanOrEqual(cost);
  child.kill("SIGKILL");
  await ended;
  const stored = readdirSync(folder).filter((name) => name.endsWith(".json"));
  expect(
    Math.min(...stored.map((name) => JSON.parse(readFileSync(`${folder}/${name}`, "utf8")).cost)),
  ).toBeLessThanOrEqual(cost);
});

test("a folder that cannot be made is refused at once, and so is --repeatable", () => {
  expect(solver(TOWN, "--share", `${TOWN}/below`)).toMatchObject({ status: 2, stdout: "" });
  expect(solver(TOWN, "--share", file("any"), "--repeatable").stderr).toContain("no --share");
});
