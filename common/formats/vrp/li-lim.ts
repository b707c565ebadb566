// The shipments of Li and Lim (2001).

import type { Refuse } from "../../basics/errors.ts";
import type { Source } from "../text/source.ts";
import { BareNodes } from "./bare-nodes.ts";
import { depotWith, type Job, jobWith, modelWith, type RoutingModel, type Task, vehicleTypeWith } from "./model.ts";

const COLUMNS = ["id", "x", "y", "demand", "ready", "due", "service", "pickup", "delivery"];

/** A pickup names its delivery by id, and a delivery its pickup. The other is 0. */
interface ShipmentStep {
  id: number;
  task: Task;
  demand: number;
  pickup: number;
  delivery: number;
  line: number;
}

export function pairedShipments(steps: ShipmentStep[], refuse: Refuse): Job[] {
  const byId = new Map(steps.map((step) => [step.id, step]));
  return steps.flatMap(({ id, task, demand, pickup, delivery, line }) => {
    const isPickup = pickup === 0;
    const partner = byId.get(isPickup ? delivery : pickup);
    const [[ready, due]] = task.windows;
    if (Math.min(ready, task.service) < 0 || ready > due) refuse(`node ${id} has times that cannot be`, line);
    if (!partner || (!isPickup && delivery !== 0) || (isPickup ? partner.pickup : partner.delivery) !== id)
      return refuse(`node ${id} must name a pickup or a delivery that names it too`, line);
    if (partner.demand !== -demand || (isPickup && demand < 0))
      refuse(
        `node ${id} has demand ${demand}, and its partner ${partner.demand}; a delivery takes off its pickup's`,
        line,
      );
    return isPickup ? jobWith([task, partner.task], { kind: "shipment", amount: [demand] }) : [];
  });
}

export function readLiLimModel(source: Source): RoutingModel {
  const nodes = new BareNodes(source);
  const { rows } = nodes;
  const [count, capacity, speed] = rows.take("the fleet", "vehicles", "capacity", "speed");
  nodes.checkFleet(count, capacity, speed);
  const steps: ShipmentStep[] = [];
  do {
    const [id, x, y, demand, ready, due, service, pickup, delivery] = rows.take("a node", ...COLUMNS);
    steps.push({ id, task: nodes.add(id, [x, y], service, [ready, due]), demand, pickup, delivery, line: rows.line });
  } while (rows.peek());
  const [{ task: depot }, ...others] = steps;
  return modelWith({
    places: nodes.places,
    // Some of the files have a speed of 0.
    speed: speed || 1,
    depots: [depotWith({ place: 0, number: depot.number, window: depot.windows[0], service: depot.service })],
    jobs: pairedShipments(others, nodes.refuse),
    vehicleTypes: [vehicleTypeWith({ count, start: 0, end: 0, capacity: [capacity] })],
    measures: ["load"],
  });
}
