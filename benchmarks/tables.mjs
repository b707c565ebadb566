// Remakes the tables of docs/benchmarks.md from results/. A comment above each says what it holds:
// <!-- KIND DECIMALS EXPERIMENT... -->, where NAME/* gives each instance a row, and ONE+OTHER makes one row of several.
// With --check, a stale table is an error.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/install.mjs";
import { instancesOf, meanOf, significance } from "./measures.mjs";
import { ENTRANTS, PAPER_ENTRANTS } from "./plan.mjs";

const PAGE = join(ROOT, "docs/benchmarks.md");
const TABLE = /^(<!-- (\w+) (\d) (.+) -->)\n(?:\n(?:\|.*\n)+)?/gm;
const RIVALS = {
  ...Object.fromEntries(Object.entries(ENTRANTS).filter(([, { command }]) => command)),
  annealing: { title: "annealing" },
  thesis: { title: "thesis" },
};

function numberText(value, decimals) {
  if (Number.isNaN(value)) return "";
  return Number(value.toFixed(decimals)).toFixed(decimals).replace("-", "−");
}

function pText(p) {
  return p < 0.001 ? "< 0.001" : numberText(p, p < 0.1 ? 3 : 2);
}

function limitText(instances) {
  const limits = instances.map(({ seconds }) => Math.round(seconds));
  return `${[...new Set([Math.min(...limits), Math.max(...limits)])].join(" to ")} s`;
}

/** The rows that a word of a table's comment stands for. */
function groupsOf(word) {
  const [joined, each] = word.split("/");
  const names = joined.split("+");
  const instances = names.flatMap(instancesOf);
  if (each) return instances.map((instance) => ({ title: instance.name, instances: [instance] }));
  return [{ title: names.map((name) => `\`${name}\``).join(", "), instances }];
}

function gapCell(instances, entrant, decimals) {
  const runs = instances.flatMap((instance) => instance.runs[entrant] ?? []);
  if (runs.some(({ failure }) => failure)) return "no solution";
  const gap = numberText(meanOf(instances, entrant, "gap"), decimals);
  return gap === "" || runs[0].isPublished ? gap : `${gap} (${runs.length / instances.length})`;
}

function peersTable(groups, decimals) {
  const takesPart = (rival) => groups.some(({ instances }) => instances.every(({ runs }) => runs[rival]));
  const rivals = Object.keys(RIVALS).filter(takesPart);
  const timed = ["default", ...rivals.filter((rival) => RIVALS[rival].printsAsItGoes)];
  const titleOf = (entrant) => (RIVALS[entrant] ?? ENTRANTS[entrant]).title;
  const lossesOn = (instances) =>
    rivals.flatMap((rival) => {
      const lost = instances.filter((one) => meanOf([one], rival, "gap") < meanOf([one], "default", "gap") - 1e-6);
      if (lost.length === 0) return [];
      return titleOf(rival) + (instances.length > 1 ? ` on ${lost.map(({ name }) => name).join(", ")}` : "");
    });
  return [
    [
      "instances",
      "limit",
      ...["default", ...rivals].map(titleOf),
      ...timed.map((one) => `PI, ${titleOf(one)}`),
      "ahead of us",
    ],
    ...groups.map(({ title, instances }) => [
      title,
      limitText(instances),
      ...["default", ...rivals].map((entrant) => gapCell(instances, entrant, decimals)),
      ...timed.map((entrant) => numberText(meanOf(instances, entrant, "primalIntegral"), 2)),
      lossesOn(instances).join("; "),
    ]),
  ];
}

function miningTable(groups, decimals) {
  const comparison = (instances, measure, places) => [
    ...["default", "off"].map((entrant) => numberText(meanOf(instances, entrant, measure), places)),
    Number.isNaN(meanOf(instances, "off", measure)) ? "" : pText(significance(instances, "default", "off", measure)),
  ];
  return [
    ["instances", "pairs", "limit", "gap, on", "gap, off", "p", "PI, on", "PI, off", "p"],
    ...groups.map(({ title, instances }) => [
      title,
      String(instances.flatMap(({ runs }) => runs.off).length),
      limitText(instances),
      ...comparison(instances, "gap", decimals),
      ...comparison(instances, "primalIntegral", 2),
    ]),
  ];
}

function releaseTable(groups, decimals) {
  const both = (instances, measure, places) =>
    ["default", "release"].map((entrant) => numberText(meanOf(instances, entrant, measure), places));
  const share = (instances) => meanOf(instances, "default", "gap") / meanOf(instances, "release", "gap");
  const { title: release } = ENTRANTS.release;
  return [
    ["instances", "count", "limit", "gap", `gap, ${release}`, "share", "p", "PI", `PI, ${release}`],
    ...groups.map(({ title, instances }) => [
      title,
      String(instances.length),
      limitText(instances),
      ...both(instances, "gap", decimals),
      numberText(share(instances), 2),
      pText(significance(instances, "default", "release", "gap")),
      ...both(instances, "primalIntegral", 2),
    ]),
  ];
}

function worstTable(groups, decimals) {
  const worst = (instances, entrant) =>
    Math.max(...instances.flatMap(({ runs }) => runs[entrant].map(({ gap }) => gap)));
  return [
    ["instance", "limit", "worst gap", `worst gap, ${ENTRANTS.release.title}`],
    ...groups.map(({ title, instances }) => [
      title,
      limitText(instances),
      ...["default", "release"].map((entrant) => numberText(worst(instances, entrant), decimals)),
    ]),
  ];
}

function threadsTable(groups, decimals) {
  return [
    ["instances", "limit", "one thread", "two threads", "p"],
    ...groups.map(({ title, instances }) => [
      title,
      limitText(instances),
      ...["default", "two-threads"].map((entrant) => gapCell(instances, entrant, decimals)),
      pText(significance(instances, "default", "two-threads", "gap")),
    ]),
  ];
}

function paperTable(groups, decimals) {
  const [off, ...mined] = Object.keys(PAPER_ENTRANTS);
  return [
    ["instances", "limit", ENTRANTS[off].title, ...mined.flatMap((entrant) => [ENTRANTS[entrant].title, "p"])],
    ...groups.map(({ title, instances }) => [
      title,
      limitText(instances),
      gapCell(instances, off, decimals),
      ...mined.flatMap((entrant) => [
        gapCell(instances, entrant, decimals),
        pText(significance(instances, entrant, off, "gap")),
      ]),
    ]),
  ];
}

/** A row for each instance, and two columns for each experiment. Distances compare only where the routes are level. */
function fleetTable(groups, decimals) {
  const cells = (instances) => {
    const isLevel = (instance, { routes }) => routes === instance.bestKnownRoutes;
    const level = instances
      .map((instance) => ({ runs: { default: instance.runs.default.filter((run) => isLevel(instance, run)) } }))
      .filter(({ runs }) => runs.default.length > 0);
    const routes = instances.reduce((sum, instance) => sum + meanOf([instance], "default", "routes"), 0);
    return [String(routes), numberText(meanOf(level, "default", "gap"), decimals)];
  };
  const row = (title, pick) => [
    title,
    String(pick(groups[0].instances).reduce((sum, { bestKnownRoutes }) => sum + bestKnownRoutes, 0)),
    ...groups.flatMap(({ instances }) => cells(pick(instances))),
  ];
  const headings = ({ instances }) => [`routes, ${limitText(instances)} (${instances[0].runs.default.length})`, "gap"];
  return [
    ["instance", "record", ...groups.flatMap(headings)],
    ...groups[0].instances.map(({ name }, index) => row(name, (instances) => [instances[index]])),
    row("all", (instances) => instances),
  ];
}

const KINDS = {
  release: releaseTable,
  worst: worstTable,
  peers: peersTable,
  fleet: fleetTable,
  mining: miningTable,
  threads: threadsTable,
  paper: paperTable,
};

function markdown([header, ...rows]) {
  const widths = header.map((_, column) => Math.max(3, ...[header, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |\n`;
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("");
}

const page = readFileSync(PAGE, "utf8");
const remade = page.replace(TABLE, (_, comment, kind, decimals, words) => {
  const groups = words.split(" ").flatMap(groupsOf);
  return `${comment}\n\n${markdown(KINDS[kind](groups, Number(decimals)))}`;
});
if (!process.argv.includes("--check")) writeFileSync(PAGE, remade);
else if (remade !== page) {
  console.error("docs/benchmarks.md differs from the stored results: npm run bench:tables");
  process.exitCode = 1;
}
