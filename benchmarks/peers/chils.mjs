// CHILS, by Großmann, Langedal and Schulz. It finds an independent set, whose complement is a cover.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readInstance } from "../../dist/library.mjs";
import { instancePath, peerPath, relayCosts, scratch, seconds, seed } from "./adapter.mjs";

const { firstId, weights, ends } = readInstance("mwvcp", instancePath).data;

function metisText() {
  const neighbours = Array.from(weights, () => []);
  for (let end = 0; end < ends.length; end++) neighbours[ends[end]].push(ends[end ^ 1] + 1);
  const distinct = neighbours.map((list) => [...new Set(list)].sort((first, second) => first - second));
  const edgeCount = distinct.reduce((sum, list) => sum + list.length, 0) / 2;
  const rows = distinct.map((list, vertex) => [weights[vertex], ...list].join(" "));
  return `${weights.length} ${edgeCount} 10\n${rows.join("\n")}\n`;
}

const [graphPath, setPath] = ["instance.graph", "set.txt"].map((name) => join(scratch, name));
writeFileSync(graphPath, metisText());
const settings = ["-p", "8", "-c", "1", "-s", "0.1", "-t", seconds, "-r", seed];
await relayCosts([peerPath("CHILS/CHILS"), "-g", graphPath, "-o", setPath, ...settings]);
const independent = new Set(readFileSync(setPath, "utf8").split("\n").map(Number));
const cover = [...weights.keys()].filter((vertex) => !independent.has(vertex + 1));
console.log(`Cover: ${cover.map((vertex) => vertex + firstId).join(" ")}`);
console.log(`Cost ${cover.reduce((sum, vertex) => sum + weights[vertex], 0)}`);
