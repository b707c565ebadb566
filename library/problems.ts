import { oneOf } from "../common/cli/values.ts";
import { formatCoverLine, readCover } from "../common/formats/cover-lines.ts";
import { formatRouteLines, readRouteLines } from "../common/formats/route-lines.ts";
import { formatShipments, readShipments, type Shipment } from "../common/formats/shipment-lines.ts";
import type { Block } from "../common/formats/solution-stream.ts";
import type { Source } from "../common/formats/source.ts";
import { formatTourLine, readTour } from "../common/formats/tour-lines.ts";
import { readTypedRoutes } from "../common/formats/typed-route-lines.ts";
import type { Solver } from "../common/run/solver.ts";
import { solver as cflp } from "../solvers/cflp-mr-msils/solver.ts";
import cflpWorker from "../solvers/cflp-mr-msils/worker.ts?bundled";
import { solver as cvrp } from "../solvers/cvrp-mdm-hgs/solver.ts";
import cvrpWorker from "../solvers/cvrp-mdm-hgs/worker.ts?bundled";
import { solver as hfvrp } from "../solvers/hfvrp-mr-msils/solver.ts";
import hfvrpWorker from "../solvers/hfvrp-mr-msils/worker.ts?bundled";
import { solver as mlp } from "../solvers/mlp-mr-gils/solver.ts";
import mlpWorker from "../solvers/mlp-mr-gils/worker.ts?bundled";
import { solver as mwvcp } from "../solvers/mwvcp-mr-its/solver.ts";
import mwvcpWorker from "../solvers/mwvcp-mr-its/worker.ts?bundled";
import { cflpChecker } from "../validators/cflp/check.ts";
import type { Checker } from "../validators/check-stream.ts";
import { cvrpChecker } from "../validators/cvrp/check.ts";
import { hfvrpChecker } from "../validators/hfvrp/check.ts";
import { mlpChecker } from "../validators/mlp/check.ts";
import { mwvcpChecker } from "../validators/mwvcp/check.ts";
import { sourceOf } from "./arguments.ts";
import type { Input, Instance, ProblemName, Solution } from "./minereduce.js";

type Parts<Name extends ProblemName> = Omit<Solution<Name>, "cost" | "seconds" | "text">;

interface Entry<Name extends ProblemName, File = unknown, Meaning = unknown> {
  solver: Solver<File, Meaning, unknown, unknown>;
  workerSource: string;
  checker: Checker<File, Meaning>;
  /** Reads a solution back from its output, so that callers get the very ids that the programs print. */
  describe(source: Source, block: Block, file: File): Parts<Name>;
  format(parts: Parts<Name>): string;
}

/** Checks that a problem's parts fit each other and the promised types. */
function entry<Name extends ProblemName, File extends Instance<Name>["data"], Meaning>(
  _: Name,
  parts: Entry<Name, File, Meaning>,
) {
  return parts as Entry<Name>;
}

function renumbered(shipments: Shipment[], shift: number): Shipment[] {
  return shipments.map(({ customer, facility, quantity }) => ({
    customer: customer + shift,
    facility: facility + shift,
    quantity,
  }));
}

const PROBLEMS = {
  cvrp: entry("cvrp", {
    solver: cvrp,
    workerSource: cvrpWorker,
    checker: cvrpChecker,
    format: ({ routes }) => formatRouteLines(routes),
    describe: ({ name }, block) => ({ routes: readRouteLines(name, block).map(({ customers }) => customers) }),
  }),
  hfvrp: entry("hfvrp", {
    solver: hfvrp,
    workerSource: hfvrpWorker,
    checker: hfvrpChecker,
    format: ({ routes, types }) => `${formatRouteLines(routes)}Types: ${types.join(" ")}\n`,
    describe({ name }, block, file) {
      const { routes, types = [] } = readTypedRoutes(name, block, file);
      return { routes: routes.map(({ customers }) => customers), types };
    },
  }),
  mlp: entry("mlp", {
    solver: mlp,
    workerSource: mlpWorker,
    checker: mlpChecker,
    format: ({ tour }) => formatTourLine(tour),
    describe: (source, block, { ids }) => ({ tour: readTour(source, block, ids.length).visits.map(({ id }) => id) }),
  }),
  mwvcp: entry("mwvcp", {
    solver: mwvcp,
    workerSource: mwvcpWorker,
    checker: mwvcpChecker,
    format: ({ cover }) => formatCoverLine(cover),
    describe: ({ name }, block) => ({ cover: readCover(name, block).ids }),
  }),
  cflp: entry("cflp", {
    solver: cflp,
    workerSource: cflpWorker,
    checker: cflpChecker,
    format: ({ shipments }) => formatShipments(renumbered(shipments, -1)),
    describe: ({ name }, block) => ({
      shipments: renumbered(readShipments(name, block).shipments, 1),
    }),
  }),
};

export function problemNamed<Name extends ProblemName>(name: Name): Entry<Name> {
  return PROBLEMS[oneOf(Object.keys(PROBLEMS) as ProblemName[], "the problem", String(name))] as Entry<Name>;
}

/** A solution's parts are written out, and then read like any file. */
export function solutionSource<Name extends ProblemName>(name: Name, given: Input | object): Source {
  if (typeof given === "string" || "content" in given) return sourceOf(given as Input);
  const costLine = "cost" in given && given.cost !== undefined ? `Cost ${given.cost}\n` : "";
  return sourceOf({ name: "solution", content: problemNamed(name).format(given as Parts<Name>) + costLine });
}
