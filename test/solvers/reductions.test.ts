// These runs are of the built programs: in a process that has made a search before, the next is five times slower.

import { expect, test } from "vitest";
import { EXAMPLES } from "../support/examples.ts";
import { readJsonLines, runProgram, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();

test.each([
  ["hfvrp", "competition", 600],
  ["hfvrp", "paper", 400],
  ["vrptw", "competition", 600],
  ["mlp", "competition", 200],
  ["mlp", "paper", 300],
  ["mwvcp", "competition", 150, "--set", "presolveShare=0"],
  ["mwvcp", "paper", 150],
  ["cflp", "competition", 300],
  ["cflp", "paper", 300],
])(
  "%s, %s: an ordinary run shrinks the instance, and not without mining",
  { tags: "long" },
  (name, preset, work, ...words) => {
    const { solver, path } = EXAMPLES.find(({ problem }) => problem === name);
    const trace = file("trace.jsonl");
    const sharesLeft = (mining, limit) => {
      runProgram(solver, [
        path,
        "--preset",
        preset,
        "--mining",
        mining,
        "--work-limit",
        limit,
        "--trace",
        trace,
        ...words,
      ]);
      const mined = readJsonLines(trace).filter(({ kind }) => kind === "mined");
      return mined.map(({ sizeBefore, sizeAfter }) => sizeAfter / sizeBefore);
    };
    expect(Math.min(...sharesLeft("reduce", work))).toBeLessThan(0.8);
    expect(sharesLeft("off", work / 3)).toEqual([]);
  },
);
