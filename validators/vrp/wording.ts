// How messages name stops, loads and times.

import { quote } from "../../common/basics/errors.ts";
import { clockTime } from "../../common/formats/routing/vrptw-file.ts";
import type { Break, RoutingModel, Task, Window } from "../../common/formats/vrp/model.ts";
import { shown } from "../route-tally.ts";
import type { Fault, Route } from "./route.ts";
import type { Stop } from "./stops.ts";

/** `text` says what the route does. */
export function routeFault(route: Route, text: string, stops?: Stop[]): Fault {
  return { text: `route #${route.vehicle} ${text}`, routes: [route], stops };
}

/** Names a task both as the solution and as the instance does. */
export function taskName({ places, mayLeaveOut }: RoutingModel, { number, name, id, place }: Task): string {
  if (name) return `task ${number} (${quote(name)})`;
  if (id && id !== String(number)) return `task ${number} (id ${quote(id)})`;
  // Only the benchmark files have nodes, and they leave nothing out.
  return mayLeaveOut ? `task ${number}` : `task ${number} (node ${places.ids[place]})`;
}

export function stopName(model: RoutingModel, stop: Stop): string {
  if (stop.kind === "task") return taskName(model, stop.task);
  const name = stop.depot?.name ? ` (${quote(stop.depot.name)})` : "";
  return stop.kind === "reload" ? `depot ${stop.depot?.number}${name}` : `its ${stop.kind}${name}`;
}

export function breakName({ type }: Route, taken: Break): string {
  return `break ${taken.id ?? type.breaks.indexOf(taken) + 1}${taken.name ? ` (${quote(taken.name)})` : ""}`;
}

export function loadText({ measures }: RoutingModel, load: number[], measure: number): string {
  return `load ${shown(load[measure])}${measures.length > 1 ? ` in ${quote(measures[measure])}` : ""}`;
}

export function timeText({ clock }: RoutingModel, time: number): string {
  return clock === "minutes" ? clockTime(time) : String(shown(time));
}

/** What is late has missed the last of its windows. */
export function lastWindowText(model: RoutingModel, windows: Window[]): string {
  const times = windows[windows.length - 1].map((time) => timeText(model, time));
  return `its ${windows.length > 1 ? "last " : ""}window [${times.join(", ")}]`;
}
