// What a run tells people of its plan.

import { quote } from "../../common/basics/errors.ts";
import { counted } from "../../common/basics/values.ts";
import { type Task, vehicleNamer } from "../../common/formats/vrp/model.ts";
import { distanceText } from "../../common/plans/amounts.ts";
import { totalsOf, walkOf } from "../../common/routing/constraints/route-cost.ts";
import { obstacleTo } from "../../common/routing/constraints/serving.ts";
import { isDriven, type Plan } from "../../common/routing/plan.ts";
import type { VrpInstance } from "./instance.ts";
import { missingStops } from "./objective.ts";
import { leftOutOf } from "./results.ts";
import { withVehicles } from "./timetables.ts";

const MOST_NAMED = 10;
/** These hold whichever other stops a route has. */
const SURE_OBSTACLES = ["no vehicle is available", "no one with the skill", "too heavy for any vehicle"];

function called({ name, id, number }: Task): string {
  const texts = [...new Set([id, name])].filter((text): text is string => Boolean(text));
  return texts.length > 0
    ? texts.map((text) => (/^[\w-]{1,40}$/.test(text) ? text : quote(text))).join(" ")
    : `task ${number}`;
}

function someOf(texts: string[]): string {
  return (
    texts.slice(0, MOST_NAMED).join(", ") + (texts.length > MOST_NAMED ? ` and ${texts.length - MOST_NAMED} more` : "")
  );
}

export function proveInfeasible({ model, constraints, tasks }: VrpInstance): string | undefined {
  const causes = (model.mayLeaveOut ? [] : tasks).flatMap((task, node) => {
    const obstacle = node > 0 && !constraints.stops[node].isOptional && obstacleTo(constraints, node);
    return obstacle && SURE_OBSTACLES.includes(obstacle) ? `${called(task)} (${obstacle})` : [];
  });
  return causes.length > 0 ? `no route can serve ${someOf(causes)}` : undefined;
}

/** The orders that are left out, by their reasons. */
export function remarkOn(instance: VrpInstance, plan: Plan): string | undefined {
  const missing = leftOutOf(instance, plan).filter(({ job }) => job.prize === undefined);
  const lines = [...new Set(missing.map(({ reason }) => reason))].map((reason) => {
    const tasks = missing.filter((each) => each.reason === reason).map(({ task }) => called(task));
    return `  ${reason} (${tasks.length}): ${someOf(tasks)}`;
  });
  const head = `${missing.length} of ${counted(instance.tasks.length - 1, "stop")} left out:`;
  return lines.length > 0 ? [head, ...lines].join("\n") : undefined;
}

export function shortfallOf(instance: VrpInstance, plan: Plan): string | undefined {
  const { length } = instance.requiresAll ? missingStops(instance, plan) : [];
  return length > 0 ? `--require-all is given, and the best plan leaves out ${counted(length, "order")}` : undefined;
}

function changesOf(instance: VrpInstance, plan: Plan): string | undefined {
  const { former, model, tasks } = instance;
  if (!former || !model.mayLeaveOut) return undefined;
  const nameOf = vehicleNamer(model);
  const stops = withVehicles(instance, plan).flatMap(({ customers, vehicle }) =>
    customers.map((stop) => ({ task: tasks[stop], from: former.vehicleOf.get(stop), to: vehicle })),
  );
  const [added, stayed] = [
    stops.filter(({ from }) => !from).length,
    stops.filter(({ from, to }) => from === to).length,
  ];
  const moves = stops.flatMap(({ task, from, to }) =>
    from && from !== to ? `${called(task)} from ${nameOf(from)} to ${nameOf(to)}` : [],
  );
  const dropped = former.vehicleOf.size - stayed - moves.length;
  const counts = `${counted(stayed, "stop")} stayed, ${moves.length} moved, ${added} put in, ${former.cancelled} cancelled${dropped > 0 ? `, ${dropped} now left out` : ""}`;
  return `against the initial plan: ${counts}${moves.length > 0 ? `\n  moved: ${someOf(moves)}` : ""}`;
}

export function summaryOf(instance: VrpInstance, plan: Plan): string {
  const { constraints, model } = instance;
  const totals = plan
    .filter(isDriven)
    .map((route) => totalsOf(constraints.vehicles[route.type], walkOf(constraints, route)));
  const total = (field: "distance" | "tasks") => totals.reduce((sum, each) => sum + each[field], 0);
  const names = model.depots.flatMap(({ name }) => (name ? quote(name) : []));
  const facts = [
    counted(totals.length, "route"),
    counted(total("tasks"), "stop"),
    model.lacksDistances ? [] : `distance ${distanceText(total("distance"), model.places.unit)}`,
    names.length > 0 ? `from ${someOf(names)}` : [],
  ];
  return [facts.flat().join(", "), changesOf(instance, plan) ?? []].flat().join("\n");
}
