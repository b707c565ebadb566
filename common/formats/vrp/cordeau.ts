// The depots of Cordeau, Gendreau and Laporte (1997), and with windows those of Cordeau, Laporte and Mercier (2001).

import type { Source } from "../text/source.ts";
import { BareNodes } from "./bare-nodes.ts";
import { depotWith, jobWith, MOST_TASKS, modelWith, type RoutingModel, type Task, vehicleTypeWith } from "./model.ts";

const KINDS = { depots: 2, depotsAndWindows: 6 };

/** A row is `id x y service demand frequency n`, then n numbers that matter only over several days, and perhaps a window. */
function readNode(nodes: BareNodes, what: string, hasWindows: boolean): Task {
  const { rows } = nodes;
  const [id, x, y, service, demand, , listed = 0, ...rest] = rows.next() ?? rows.fail(`the file ends before ${what}`);
  const [ready, due, surplus] = rest.slice(listed);
  if (demand === undefined || (hasWindows ? due === undefined || surplus !== undefined : ready !== undefined))
    rows.fail(`expected ${what} as "id x y service demand 1 n", n numbers${hasWindows ? ", ready and due" : ""}`);
  nodes.checkAmounts(demand);
  return { ...nodes.add(id, [x, y], service, hasWindows ? [ready, due] : undefined), delivery: [demand] };
}

export function readCordeauModel(source: Source): RoutingModel {
  const nodes = new BareNodes(source);
  const { rows } = nodes;
  const [kind, count, customers, depotCount] = rows.take("the header", "type", "vehicles", "customers", "depots");
  if (!Object.values(KINDS).includes(kind)) rows.fail(`type ${kind} is not one with several depots, which are 2 and 6`);
  nodes.checkFleet(count);
  if (![customers, depotCount].every((size) => Number.isInteger(size) && size >= 1 && size <= MOST_TASKS))
    rows.fail(`the customers and the depots must each be from 1 to the limit of ${MOST_TASKS}`);
  const vehicleTypes = Array.from({ length: depotCount }, (_, depot) => {
    const [duration, capacity] = rows.take(`the vehicles of depot ${depot + 1}`, "duration", "capacity");
    nodes.checkAmounts(duration, capacity);
    return vehicleTypeWith({
      count,
      start: depot,
      end: depot,
      capacity: [capacity],
      maxDuration: duration || Infinity,
    });
  });
  const read = (length: number, noun: string) =>
    Array.from({ length }, (_, index) => readNode(nodes, `${noun} ${index + 1}`, kind === KINDS.depotsAndWindows));
  const jobs = read(customers, "customer").map((task) => jobWith([task]));
  const depots = read(depotCount, "depot").map(({ place, number, windows }) =>
    depotWith({ place, number, window: windows[0] }),
  );
  if (rows.next()) rows.fail(`the header promises ${customers} customers and ${depotCount} depots, but more follow`);
  return modelWith({ places: nodes.places, depots, jobs, vehicleTypes, measures: ["load"] });
}
