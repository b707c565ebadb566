import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const TOWN = inProject("examples/town-n121.vrp");

const commandFor = (name, words) => [inProject(`dist/${name}.cjs`), ...words.map(String)];

export function runProgram(name, words, options = {}) {
  const settings = { encoding: "utf8", env: {}, maxBuffer: 2 ** 28, timeout: 100_000, ...options };
  return spawnSync(process.execPath, commandFor(name, words), settings);
}

export const solver = (...words) => runProgram("cvrp-mdm-hgs", words);
export const validator = (...words) => runProgram("validate-cvrp", words);
export const validateText = (instance, input, ...words) =>
  runProgram("validate-cvrp", [instance, "-", ...words], { input });

export const startSolver = (...words) => startProgram("cvrp-mdm-hgs", words);

export function startProgram(name, words) {
  const child = spawn(process.execPath, commandFor(name, words), { env: {} });
  const printed = { stdout: "", stderr: "" };
  for (const channel of ["stdout", "stderr"]) {
    child[channel].on("data", (chunk) => {
      printed[channel] += chunk;
    });
  }
  const ended = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...printed })));
  return { child, ended };
}

export const costsIn = (stream) => [...stream.matchAll(/^Cost (\S+)$/gm)].map((match) => Number(match[1]));
export const readJsonLines = (path) =>
  readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Gives paths in a folder that is removed after the test file, writing the content if there is any. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "minereduce-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
