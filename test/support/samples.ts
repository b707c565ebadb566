// A tiny instance in each format that the solvers read.

import { PROBLEMS } from "../../common/formats/problems.ts";

const SOLVERS = {};
const VALIDATORS = {};
for (const { name, solver } of Object.values(PROBLEMS)) {
  SOLVERS[name] = (await import(`../../solvers/${solver}/solver.ts`)).solver;
  VALIDATORS[name] = (await import(`../../validators/${name}/check.ts`)).validator;
}

const POINTS =
  "DIMENSION : 5\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 30 4\n3 6 80\n4 -12 5\n5 7 -24\n";
const MATRIX =
  "DIMENSION : 5\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : LOWER_ROW\nEDGE_WEIGHT_SECTION\n9 14 21\n23 22 25 32\n36 38 42\n";
const DEMANDS = "DEMAND_SECTION\n1 0\n2 4\n3 5\n4 3\n5 6\nDEPOT_SECTION\n1\n-1\nEOF\n";

const WINDOWS = "TIME_WINDOW_SECTION\n1 0 400\n2 50 90\n3 0 200\n4 20 30\n5 100 300\n";

const STOPS = "id,lat,lon,demand\n7,51.5,-0.12,0\n8,51.54,-0.14,4\n9,51.48,0.01,5\n3,51.46,-0.11,3\n";
const TIMED_STOPS =
  "id,x,y,demand,ready,due,service\n1,0,0,0,8:00,18:00,\n2,30,4,4,9:00,10:30,10\n3,6,80,5,,900,5\n4,-12,5,3,8:15,,0\n";

/** What the command line must add to a table. */
const TABLE_OPTIONS = {
  cvrp: { capacity: 10, open: true },
  hfvrp: { capacity: 10 },
  vrptw: { capacity: 10, speed: 50 },
  vrp: { capacity: 10, speed: 50 },
};

const TEXTS = {
  cvrp: {
    points: `NAME : sample\nTYPE : CVRP\nCAPACITY : 10\nDISTANCE : 300\nSERVICE_TIME : 2\n${POINTS}${DEMANDS}`,
    matrix: `TYPE : CVRP\nCAPACITY : 10\nVEHICLES : 3\n${MATRIX}${DEMANDS}`,
    table: STOPS,
  },
  hfvrp: {
    table: STOPS,
    dlp: "// roads\n2 2 999999 0 0 0\n1 10 20 1.5\n2 6 10 1\n0\n0 1200 3400\n1300 0 2500\n3300 2400 0\n1 4\n2 5\n",
    vfmp: "3 2 999999 0 0 0\n3 10 20 1\n3 6 10 1\n0 0\n30 4 4\n6 80 5\n-12 5 3\n",
    taillard: "3\n0 0 0 0\n1 30 4 4\n2 6 80 5\n3 -12 5 3\n2\n10 20 1.5 0 1\n6 10 1 0 2\n",
    lists: `TYPE : HFVRP\nVEHICLE_KINDS : 2\nCAPACITIES\n10 6\nFIXED_COSTS\n20 10\nVEHICLES_AVAILABLE\n2 2\n${POINTS}${DEMANDS}`,
    vrplib: `TYPE : HFVRP\nVEHICLES : 3\nCAPACITY_SECTION\n1 10\n2 10\n3 6\nVEHICLES_UNIT_DISTANCE_COST_SECTION\n1 3\n2 3\n3 2\n${POINTS}${DEMANDS}`,
  },
  vrptw: {
    table: TIMED_STOPS,
    solomon:
      "a sample in the layout of Solomon\n\nVEHICLE\nNUMBER CAPACITY\n3 10\n\nCUSTOMER\nCUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n0 0 0 0 0 400 0\n1 30 4 4 50 90 10\n2 6 80 5 0 200 10\n3 -12 5 3 20 30 5\n",
    points: `TYPE : VRPTW\nCAPACITY : 10\nSERVICE_TIME : 2\n${POINTS}${WINDOWS}${DEMANDS}`,
    matrix: `TYPE : VRPTW\nCAPACITY : 10\nVEHICLES : 3\n${MATRIX}SERVICE_TIME_SECTION\n1 0\n2 4\n3 0\n4 9\n5 1\n${WINDOWS}${DEMANDS}`,
  },
  vrp: {
    table: TIMED_STOPS,
    vrplib: `TYPE : MDVRPTW\nCAPACITY : 10\nVEHICLES : 3\nVEHICLES_MAX_DURATION : 300\n${POINTS}${WINDOWS}PRIZE_SECTION\n1 0\n2 90\n3 0\n4 7\n5 60\n${DEMANDS}`,
    cordeau:
      "2 2 3 2\n0 10\n0 10\n1 30 4 0 4 1 2 1 2\n2 6 80 0 5 1 2 1 2\n3 -12 5 0 3 1 2 1 2\n4 0 0 0 0 0 0\n5 9 9 0 0 0 0\n",
    "li-lim": "2 10 1\n0 0 0 0 0 400 0 0 0\n1 30 4 4 0 90 10 0 2\n2 6 80 -4 0 200 10 1 0\n",
    vroom: JSON.stringify({
      vehicles: [{ id: 7, start_index: 0, end_index: 0, capacity: [9], breaks: [{ id: 1, service: 30 }] }],
      jobs: [1, 2].map((id) => ({ id, location_index: id, delivery: [4], time_windows: [[0, 500]] })),
      matrices: {
        car: {
          durations: [
            [0, 40, 70],
            [45, 0, 35],
            [80, 30, 0],
          ],
        },
      },
    }),
  },
  mlp: {
    points: `TYPE : TSP\n${POINTS}EOF\n`,
    matrix: `TYPE : TSP\n${MATRIX}EOF\n`,
    table: STOPS,
    bare: "0 0 0\n1 30 4\n2 6 80\n3 -12 5\n",
  },
  mwvcp: {
    dimacs: "c a square\np edge 4 4\nv 1 5\nv 2 30\nv 3 4\nv 4 2\ne 1 2\ne 2 3\ne 3 4\ne 4 1\n",
    matrix: "3\n5 30 4\n0 1 0\n1 0 1\n0 1 0\n",
    pairs: "3 4\n5 30 4 2\n1 2\n2 3\n3 4\n",
    metis: "3 2 10\n5 2\n30 1 3\n4 2\n",
    market: "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 3\n2 1\n3 2\n4 3\n",
    edges: "0 5\n5 2\n2 7\n7 0\n",
    counted: "4 4 3\n1 2\n2 3\n3 4\n",
    named: "from,to,weight\n1-1,2-1,3\n2-1,2-2,1\n2-2,3-1,4\n",
  },
  cflp: {
    orlib: "2 3\n20 70.\n30 90.5\n8\n8.5 32\n12\n36 24.25\n5\n30 25\n",
    dzn: "Warehouses = 2;\nStores = 3;\nCapacity = [20, 30];\nFixedCost = [70, 90];\nGoods = [8, 12, 5];\nSupplyCost = [|1, 4\n|3, 2\n|6, 5|];\nIncompatibilities = 1;\nIncompatiblePairs = [| 1, 2 |];\n",
  },
};

export const SAMPLES = Object.entries(TEXTS).flatMap(([problem, texts]) => {
  const [solver, validator] = [SOLVERS[problem], VALIDATORS[problem]];
  return Object.entries(texts).map(([format, text]) => {
    return { problem, format, text, solver, validator, given: (format === "table" && TABLE_OPTIONS[problem]) || {} };
  });
});
