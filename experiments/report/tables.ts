import { mean } from "../../common/statistics/ranks.ts";
import { validCount } from "../bench/results-table.ts";
import {
  apdOf,
  COMPARED,
  gapIn,
  routesAboveInAll,
  type Standing,
  type Tests,
  testBetween,
  winsOf,
} from "./analysis.ts";
import { type Comparison, type Contest, type Entrant, haveRoutes } from "./contest.ts";

type Table = string[][];

const COMPARED_NAMES = ["best cost", "mean cost", "found at", "run time"];
const TEST_COLUMNS = ["pairs", "Wilcoxon p", "t-test p"];
const LEAST_P = 1e-12;

const fixed = (value: number, decimals: number) =>
  Number.isFinite(value) ? value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "") : "-";
const trimmed = (value: number, decimals: number) =>
  Number.isFinite(value) ? String(Number(value.toFixed(decimals))) : "-";

function testCells({ pairs, wilcoxon, pairedT }: Tests): string[] {
  const shown = (p: number) => (Number.isNaN(p) ? "-" : p < LEAST_P ? `<${LEAST_P}` : String(Number(p.toPrecision(4))));
  return [pairs > 0 ? String(pairs) : "-", shown(wilcoxon), shown(pairedT)];
}

export function summaryTable(entrants: Entrant[], comparisons: Comparison[], table: Standing[][]): Table {
  const hasRoutes = haveRoutes(comparisons);
  const rows = entrants.map(({ name }, entrant) => {
    const own = table.map((row) => row[entrant]);
    const average = (field: Exclude<keyof Standing, "tests">, decimals: number) =>
      fixed(mean(own.map((standing) => standing[field])), decimals);
    const points = own.reduce((total, standing) => total + standing.points, 0);
    const valid = validCount(comparisons.flatMap(({ runs }) => runs[entrant]));
    return [
      name,
      valid,
      ...(hasRoutes ? [trimmed(routesAboveInAll(table, entrant), 2)] : []),
      average("bestGap", 3),
      average("gap", 3),
      average("primalIntegral", 3),
      average("time", 2),
      average("elapsed", 2),
      average("rank", 2),
      trimmed(points, 2),
    ];
  });
  return [
    [
      "entrant",
      "valid",
      ...(hasRoutes ? ["routes above, in all"] : []),
      "best gap %",
      "mean gap %",
      "primal integral",
      "found at s",
      "run time s",
      "average rank",
      "DIMACS points",
    ],
    ...rows,
  ];
}

export function winsTable(entrants: Entrant[], table: Standing[][]): Table {
  const shown = ({ apd, instances }: ReturnType<typeof apdOf>) =>
    fixed(apd, 3) + (instances < table.length && !Number.isNaN(apd) ? ` (${instances} of ${table.length})` : "");
  const rows = entrants.map(({ name }, entrant) => [
    name,
    ...COMPARED.map((field) => String(winsOf(table, entrant, field))),
    ...COMPARED.map((field) => (entrant === 0 ? "-" : shown(apdOf(table, entrant, field)))),
  ]);
  return [
    ["entrant", ...COMPARED_NAMES.map((name) => `wins, ${name}`), ...COMPARED_NAMES.map((name) => `APD %, ${name}`)],
    ...rows,
  ];
}

export function pairsTable(entrants: Entrant[], comparisons: Comparison[], table: Standing[][]): Table {
  const rows = entrants.flatMap(({ name }, later) =>
    entrants.slice(0, later).map((rival, earlier) => {
      const differences = table.map((row) => row[later].gap - row[earlier].gap).filter(Number.isFinite);
      return [name, rival.name, fixed(mean(differences), 3), ...testCells(testBetween(comparisons, later, earlier))];
    }),
  );
  return [["entrant", "against", "difference in mean gap", ...TEST_COLUMNS], ...rows];
}

export function entrantsTable({ entrants, comparisons }: Contest): Table {
  const rows = entrants.map(({ name, setting }, entrant) => {
    const runs = comparisons.flatMap((comparison) => comparison.runs[entrant]);
    const listed = (field: "cpu" | "node") => [...new Set(runs.flatMap((run) => run[field] ?? []))].join("; ") || "-";
    const average = (field: "cpuSeconds" | "work") => mean(runs.flatMap((run) => run[field] ?? []));
    return [name, setting, listed("cpu"), listed("node"), fixed(average("cpuSeconds"), 2), fixed(average("work"), 0)];
  });
  return [["entrant", "setting", "CPU", "Node.js", "mean CPU s", "mean work"], ...rows];
}

export function comparisonTable(
  entrants: Entrant[],
  comparison: Comparison,
  standings: Standing[],
  hasRoutes = haveRoutes([comparison]),
): Table {
  const rows = standings.flatMap((standing, entrant) => {
    const runs = comparison.runs[entrant];
    if (runs.length === 0) return [];
    const { best, gap, primalIntegral, time, elapsed, rank, points, tests } = standing;
    const costs = [trimmed(best, 6), trimmed(standing.mean, 3), fixed(gap, 3), fixed(primalIntegral, 3)];
    return [
      [
        entrants[entrant].name,
        validCount(runs),
        String(runs[0].seconds),
        ...(hasRoutes ? [trimmed(standing.routes, 2)] : []),
        ...costs,
        fixed(time, 2),
        fixed(elapsed, 2),
        String(rank),
        trimmed(points, 2),
        ...testCells(tests),
      ],
    ];
  });
  return [
    [
      "entrant",
      "valid",
      "limit s",
      ...(hasRoutes ? ["routes"] : []),
      "best",
      "mean",
      "gap %",
      "primal integral",
      "found at s",
      "run time s",
      "rank",
      "points",
      ...TEST_COLUMNS,
    ],
    ...rows,
  ];
}

export function restartTable(entrants: Entrant[], comparison: Comparison): Table {
  const rows = entrants.flatMap(({ name }, entrant) => {
    return [false, true].flatMap((isAfter) => {
      const restarts = comparison.runs[entrant]
        .flatMap((run) => run.restarts)
        .filter(({ isAfterMining }) => isAfterMining === isAfter);
      if (restarts.length === 0) return [];
      const meanGap = (field: "startCost" | "cost") =>
        fixed(mean(restarts.map((restart) => gapIn(comparison, restart[field])).filter(Number.isFinite)), 3);
      const seconds = fixed(mean(restarts.map((restart) => restart.seconds)), 3);
      return [
        [
          name,
          isAfter ? "after mining" : "before mining",
          String(restarts.length),
          meanGap("startCost"),
          meanGap("cost"),
          seconds,
        ],
      ];
    });
  });
  return [["entrant", "restarts", "count", "gap % at the start", "gap % at the end", "seconds"], ...rows];
}

export function failureTable(entrants: Entrant[], comparisons: Comparison[]): Table {
  const rows = comparisons.flatMap(({ name, runs }) => {
    return runs.flatMap((own, entrant) =>
      own.flatMap(({ seed, failure }) => (failure ? [[entrants[entrant].name, name, seed, failure]] : [])),
    );
  });
  return [["entrant", "instance", "seed", "cause"], ...rows];
}
