import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { EXAMPLES } from "../support/examples.ts";
import { inProject, runProgram, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();
const { cvrp, hfvrp, vrptw, mlp, cflp } = Object.fromEntries(EXAMPLES.map(({ problem, path }) => [problem, path]));
const otherInstance = file("other.dzn", readFileSync(cflp));
const mebibyte = gzipSync(Buffer.alloc(2 ** 20, "1 "));

test.each([
  ["cflp-mr-msils", [cflp, otherInstance, 1], "would overwrite a CFLP instance"],
  ["cflp-mr-msils", [cflp, 1, file("out")], "wrong order"],
  ["cflp-mr-msils", [file("out"), otherInstance, 1], "wrong order"],
  ["cvrp-mdm-hgs", [cvrp, 60, 1], "wrong order"],
  ["vrptw-mr-sisr", [60, vrptw], "wrong order"],
  ["cvrp-mdm-hgs", [vrptw], "this is a VRPTW instance, where a CVRP instance was expected; vrptw-mr-sisr solves it"],
  ["ensemble-classifier", [inProject("examples/genes-n150.csv"), "evaluate"], "wrong order"],
  ["validate-hfvrp", [hfvrp, hfvrp], "this is an HFVRP instance, where a solution was expected"],
  ["validate-mlp", [mlp, file("long.gz", Buffer.concat(Array(100).fill(mebibyte)))], "longer than the limit"],
  ["mwvcp-mr-its", [file("endless.gz", Buffer.concat(Array(300).fill(mebibyte)))], "larger than the limit of 256 MiB"],
])("%s, call %#, is refused in one line, and harms no file", (name, words, cause) => {
  const { status, stderr } = runProgram(name, words);
  expect([status, stderr.split("\n")]).toEqual([2, [expect.stringContaining(cause), ""]]);
  expect(readFileSync(otherInstance)).toEqual(readFileSync(cflp));
});
