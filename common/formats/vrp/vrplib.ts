// VRPLIB, with the sections that PyVRP adds to it.

import { RICH_TYPES } from "../problem-kinds.ts";
import { LARGEST_DEMAND } from "../routing/tsplib-demands.ts";
import { TsplibDocument } from "../routing/tsplib-document.ts";
import { GRAPH_KEYWORDS, readGraph } from "../routing/tsplib-graph.ts";
import { LATEST_TIME } from "../routing/vrptw-file.ts";
import type { Source } from "../text/source.ts";
import { pairedShipments } from "./li-lim.ts";
import {
  depotWith,
  type Job,
  jobWith,
  MOST_TASKS,
  modelWith,
  type RoutingModel,
  type Task,
  taskWith,
} from "./model.ts";
import { FLEET_KEYWORDS, readVrplibFleet } from "./vrplib-fleet.ts";
import { NodeSections } from "./vrplib-sections.ts";

const PLAIN_TYPES = ["CVRP", "ACVRP", "DCVRP", "VRP", "VRPTW", "CVRPTW", "ACVRPTW", "HFVRP", "HVRP"];
const CLIENT_SECTIONS = [
  ...["DEMAND_SECTION", "LINEHAUL_SECTION", "BACKHAUL_SECTION", "PRIZE_SECTION", "RELEASE_TIME_SECTION"],
  ...["SERVICE_TIME", "SERVICE_TIME_SECTION", "TIME_WINDOW_SECTION", "MUTUALLY_EXCLUSIVE_GROUP_SECTION"],
];
const SHIPMENTS = "PICKUP_AND_DELIVERY_SECTION";
const KEYWORDS = [...GRAPH_KEYWORDS, ...FLEET_KEYWORDS, ...CLIENT_SECTIONS, SHIPMENTS, "DEPOT_SECTION"];

function readDepotPlaces(nodes: NodeSections): number[] {
  const { document } = nodes;
  const section = document.entries.get("DEPOT_SECTION");
  if (!section) return [0];
  const places = new Set<number>();
  document.forEachRow(section, (ids, line) => {
    for (const id of ids) if (id !== -1) places.add(nodes.placeOf(id, section.name, line));
  });
  return places.size > 0 ? [...places] : document.fail(section.lastLine, `${section.name} names no depot`);
}

/** A task for every node, the depots included. */
function readTasks(nodes: NodeSections, depotPlaces: number[]): Task[] {
  const { document } = nodes;
  const { scale } = document;
  nodes.refuseBoth("DEMAND_SECTION", "LINEHAUL_SECTION");
  nodes.refuseBoth("SERVICE_TIME", "SERVICE_TIME_SECTION");
  const deliveries = nodes.rows("DEMAND_SECTION", LARGEST_DEMAND) ?? nodes.rows("LINEHAUL_SECTION", LARGEST_DEMAND);
  const pickups = nodes.rows("BACKHAUL_SECTION", LARGEST_DEMAND);
  const windows = nodes.rows("TIME_WINDOW_SECTION", LATEST_TIME, 2);
  const services = nodes.rows("SERVICE_TIME_SECTION", LATEST_TIME);
  const releases = nodes.rows("RELEASE_TIME_SECTION", LATEST_TIME);
  const usualService = document.entries.has("SERVICE_TIME") ? document.amount("SERVICE_TIME") : 0;
  for (const place of depotPlaces)
    if (deliveries?.[place].values[0]) document.fail(deliveries[place].line, "a depot's demand must be 0");
  return nodes.ids.map((_, place) => {
    const [ready = 0, due = Infinity] = windows?.[place].values ?? [];
    if (ready > due) document.fail(windows?.[place].line, `the window closes at ${due}, before it opens at ${ready}`);
    const fields = {
      windows: [[scale * ready, scale * due]] as Task["windows"],
      service: scale * (services?.[place].values[0] ?? (depotPlaces.includes(place) ? 0 : usualService)),
      release: scale * (releases?.[place].values[0] ?? 0),
    };
    const loads = { delivery: deliveries?.[place].values, pickup: pickups?.[place].values };
    return taskWith({ place, number: place, ...fields, ...loads }, 1);
  });
}

function readJobs(nodes: NodeSections, tasks: Task[], depotPlaces: number[]): Job[] {
  const { document } = nodes;
  const prizes = nodes.rows("PRIZE_SECTION", LARGEST_DEMAND);
  const single = new Set(tasks.filter(({ place }) => !depotPlaces.includes(place)));
  const groups: Job[] = [];
  const section = document.entries.get("MUTUALLY_EXCLUSIVE_GROUP_SECTION");
  if (section)
    document.forEachRow(section, ([, ...ids], line) => {
      const members = ids.map((id) => tasks[nodes.placeOf(id, section.name, line)]);
      for (const [index, task] of members.entries()) {
        if (!single.delete(task)) document.fail(line, `node ${ids[index]} is a depot, or is in a group already`);
        if (prizes?.[task.place].values[0]) document.fail(line, `node ${ids[index]} has both a group and a prize`);
      }
      if (members.length > 0) groups.push(jobWith(members, { kind: "group" }));
    });
  const prizeOf = ({ place }: Task) => document.scale * (prizes?.[place].values[0] ?? 0) || undefined;
  return [...[...single].map((task) => jobWith([task], { prize: prizeOf(task) })), ...groups];
}

/** Each row is a node's demand, window, service time, pickup and delivery. */
function readShipments(nodes: NodeSections, depotPlaces: number[]) {
  const { document } = nodes;
  for (const name of CLIENT_SECTIONS) nodes.refuseBoth(SHIPMENTS, name);
  const rows = nodes.rows(SHIPMENTS, LATEST_TIME, 6, -LARGEST_DEMAND) ?? [];
  const steps = rows.map(({ values: [demand, ready, due, service, pickup, delivery], line }, place) => {
    const [from, to, time] = [ready, due, service].map((value) => document.scale * value);
    const task = taskWith({ place, number: place, windows: [[from, to]], service: time }, 1);
    return { id: nodes.ids[place], task, demand, pickup, delivery, line };
  });
  const ofClients = steps.filter(({ task }) => !depotPlaces.includes(task.place));
  const jobs = pairedShipments(ofClients, (cause, line) => document.fail(line, cause));
  return { tasks: steps.map(({ task }) => task), jobs };
}

export function readVrplibModel(source: Source): RoutingModel {
  const document = new TsplibDocument(source, { mostNodes: MOST_TASKS + 1 });
  document.refuseOtherProblems("a VRPLIB instance", [...PLAIN_TYPES, ...RICH_TYPES.split(" ")], KEYWORDS);
  const places = readGraph(document);
  const nodes = new NodeSections(document, places);
  const depotPlaces = readDepotPlaces(nodes);
  const shipments = document.entries.has(SHIPMENTS) ? readShipments(nodes, depotPlaces) : undefined;
  const tasks = shipments?.tasks ?? readTasks(nodes, depotPlaces);
  const jobs = shipments?.jobs ?? readJobs(nodes, tasks, depotPlaces);
  const depots = depotPlaces.map((place) =>
    depotWith({ place, number: place, window: tasks[place].windows[0], service: tasks[place].service }),
  );
  return modelWith({
    places: { ...places, ids: nodes.ids },
    depots,
    ...readVrplibFleet(nodes, depotPlaces, jobs),
    measures: ["load"],
    hasBackhauls: document.word("TYPE") === "VRPB",
  });
}
