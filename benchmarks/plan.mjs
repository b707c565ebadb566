// Which entrants run on which suites, for docs/benchmarks.md.
import { join } from "node:path";
import { ROOT } from "../scripts/install.mjs";

export const FOLDER = join(ROOT, "benchmarks");

/** Parameters were tuned with other seeds. An entrant with fewer runs takes the first. */
export const SEEDS = ["11", "12", "13"];

const peerCall = (interpreter, adapter) => `${interpreter} benchmarks/peers/${adapter} {instance} {seconds} {seed}`;

const paperWith = (mining) => ({ title: `\`${mining}\``, options: ["--preset", "paper", "--mining", mining] });

/** The first is the control. */
export const PAPER_ENTRANTS = {
  "paper-off": paperWith("off"),
  "paper-mdm": paperWith("mdm"),
  "paper-reduce": paperWith("reduce"),
};

const paperRuns = (count) => Object.fromEntries(Object.keys(PAPER_ENTRANTS).map((entrant) => [entrant, count]));

/**
 * Each entrant's arguments to `minereduce bench`. Peers have `grace`, since their clocks leave out reading, and FILO2
 * counts iterations instead.
 */
export const ENTRANTS = {
  default: { title: "ours" },
  off: { title: "`off`", options: ["--mining", "off"] },
  "two-threads": { title: "two threads", options: ["--threads", "2"], cores: 2 },
  ...PAPER_ENTRANTS,
  release: { title: "5db4d0e", command: peerCall("node", "release.mjs"), grace: 10, printsAsItGoes: true },
  pyvrp: { title: "PyVRP", command: peerCall("python3", "run_pyvrp.py"), grace: 10, printsAsItGoes: true },
  "ails-ii": { title: "AILS-II", command: peerCall("node", "ails-ii.mjs"), grace: 10, printsAsItGoes: true },
  "ails-hvrp": { title: "AILS-HVRP", command: peerCall("node", "ails-hvrp.mjs"), grace: 10, printsAsItGoes: true },
  filo2: { title: "FILO2", command: peerCall("node", "filo2.mjs"), grace: 600 },
  chils: { title: "CHILS", command: peerCall("node", "chils.mjs"), grace: 60 },
};

/**
 * An experiment gives each of its entrants some `runs` on every instance of a suite, at a `share` of the suite's limits.
 * Its results are in results/NAME/ENTRANT.
 */
export const EXPERIMENTS = [
  { name: "cvrp-small", runs: { default: 1, release: 1 } },
  { name: "cvrp-judging", runs: { default: 1, release: 1 } },
  { name: "cvrp-judging-long", runs: { default: 1, release: 1 } },
  { name: "vrptw-judging", runs: { default: 1, release: 1 } },
  { name: "vrptw-judging-long", runs: { default: 1, release: 1 } },
  { name: "cvrp-xl-judging", runs: { default: 1, release: 1 } },
  { name: "hfvrp-judging", runs: { default: 1, release: 1 } },
  { name: "cvrp-italian", suite: "cvrp-huge", runs: { default: 1, release: 1 } },
  { name: "cvrp-shapes", runs: { default: 3, release: 3 } },
  { name: "cvrp-mining", suite: "cvrp-judging-long", share: 0.4, runs: { default: 1, off: 1 } },
  { name: "vrptw-mining", suite: "vrptw-judging", share: 4, runs: { default: 1, off: 1 } },
  { name: "vrp", runs: { default: 2 } },
  { name: "vrp-shipments", runs: { default: 2 } },
  { name: "hfvrp-large", runs: { default: 3, off: 3, pyvrp: 1, "ails-hvrp": 3 } },
  { name: "hfvrp", runs: { default: 3, off: 3 } },
  { name: "mlp-large", runs: { default: 3, off: 3 } },
  { name: "mlp", runs: { default: 3, off: 3 } },
  { name: "mwvcp", runs: { default: 3, off: 3, chils: 1 } },
  { name: "mwvcp-large-half", suite: "mwvcp-large", share: 1 / 2, runs: { default: 3, off: 3, chils: 3 } },
  { name: "mwvcp-generated", runs: { default: 3, off: 3, chils: 3 } },
  { name: "cflp-quarter", suite: "cflp", share: 1 / 4, runs: { default: 3, off: 3 } },
  { name: "hfvrp-held-out", runs: { default: 3, off: 3, pyvrp: 1, "ails-hvrp": 1 } },
  { name: "mlp-held-out", runs: { default: 3, off: 3 } },
  { name: "mwvcp-held-out", runs: { default: 3, off: 3, chils: 3 } },
  { name: "cflp-held-out-quarter", suite: "cflp-held-out", share: 1 / 4, runs: { default: 3, off: 3 } },
  { name: "cvrp-xl", runs: { default: 2, "ails-ii": 1 } },
  { name: "cvrp-held-out", runs: { default: 3, "ails-ii": 1 } },
  { name: "cvrp-large", runs: { default: 2, "ails-ii": 1, filo2: 1 } },
  { name: "cvrp-huge", runs: { default: 2, filo2: 1 } },
  { name: "vrptw-road", runs: { default: 3, pyvrp: 1 } },
  { name: "vrptw-held-out", runs: { default: 3, pyvrp: 1 } },
  { name: "cvrp-xl-half", suite: "cvrp-xl", share: 1 / 2, runs: { default: 2, "two-threads": 2 } },
  { name: "mlp-large-half", suite: "mlp-large", share: 1 / 2, runs: { default: 3, "two-threads": 3 } },
  { name: "hfvrp-large-half", suite: "hfvrp-large", share: 1 / 2, runs: { default: 3, "two-threads": 3 } },
  { name: "vrptw-held-out-long", suite: "vrptw-held-out", share: 10, runs: { default: 1, pyvrp: 1 } },
  { name: "vrptw-fleet", runs: { default: 2 } },
  { name: "vrptw-fleet-long", suite: "vrptw-fleet", share: 10, runs: { default: 1 } },
  { name: "cvrp-paper", suite: "cvrp", runs: paperRuns(1) },
  { name: "mlp-paper", suite: "mlp", runs: paperRuns(1) },
  { name: "hfvrp-paper", suite: "hfvrp", runs: paperRuns(1) },
  { name: "mwvcp-paper", suite: "mwvcp", runs: paperRuns(3) },
].map((experiment) => ({ suite: experiment.name, share: 1, ...experiment }));

/** The arguments to `minereduce generate` for each file of data/generated. */
export const GENERATED = {
  "graph-30000.mwvc": "mwvcp --size 30000 --seed 101",
  "graph-100000.mwvc": "mwvcp --size 100000 --seed 102",
  "graph-100000-sparse.mwvc": "mwvcp --size 100000 --seed 103 --set edges=300000",
  "graph-1000000.mwvc": "mwvcp --size 1000000 --seed 104",
  "shape-random.vrp": "cvrp --size 300 --seed 8301 --set layout=1",
  "shape-clustered.vrp": "cvrp --size 300 --seed 8302 --set layout=2",
  "shape-half-clustered.vrp": "cvrp --size 300 --seed 8303 --set layout=3",
  "shape-villages.vrp": "cvrp --size 300 --seed 8304 --set layout=4",
  "shape-addresses.vrp": "cvrp --size 300 --seed 8305 --set layout=5",
  "shape-dense-centre.vrp": "cvrp --size 300 --seed 8306 --set layout=6",
  "shape-road.vrp": "cvrp --size 300 --seed 8307 --set layout=7",
  "shape-noisy.vrp": "cvrp --size 300 --seed 8308 --set noise=0.2",
  "shape-forbidden.vrp": "cvrp --size 150 --seed 8309 --set forbidden=0.5",
  "shape-no-geometry.vrp": "cvrp --size 150 --seed 8310 --set noise=1",
};
