import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { inProject } from "../support/programs.ts";

test("the tables of the benchmarks are those of the stored results", () => {
  const { status, stderr } = spawnSync(process.execPath, [inProject("benchmarks/tables.mjs"), "--check"], {
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
