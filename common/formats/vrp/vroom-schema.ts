// The keys of a request to VROOM, in its solving mode.

import * as v from "valibot";
import { AMOUNT, MOST_LISTED_VEHICLES } from "../routing/fleet-file.ts";
import { MOST_OTHER_NODES } from "../routing/tsplib-graph.ts";
import { TIME } from "../routing/vrptw-file.ts";
import { anyText, listOf, numberWithin, objectOf, windowWithin } from "../text/schemas.ts";
import { MOST_MEASURES, MOST_TASKS } from "./model.ts";

export function requestSchema(onStranger: (key: string) => void) {
  const object = <Entries extends v.ObjectEntries>(entries: Entries) => objectOf(entries, onStranger);
  const id = numberWithin({ min: 0, max: Number.MAX_SAFE_INTEGER, integer: true });
  const [time, amount] = [TIME, AMOUNT].map((range) => v.optional(numberWithin(range)));
  const amounts = v.optional(listOf(numberWithin(AMOUNT), MOST_MEASURES));
  const text = v.optional(anyText());
  const index = v.optional(numberWithin({ min: 0, max: MOST_OTHER_NODES - 1, integer: true }));
  const location = v.optional(
    v.pipe(
      listOf(numberWithin({ min: -360, max: 360 })),
      v.check((point) => point.length >= 2 && Math.abs(point[1]) <= 90, "must be [longitude, latitude]"),
    ),
  );
  const time_windows = v.optional(v.pipe(listOf(windowWithin(TIME)), v.nonEmpty("must not be empty")));
  const timeByType = v.optional(v.record(v.string(), numberWithin(TIME), "must be an object"));
  const skills = v.optional(listOf(id), []);
  const priority = v.optional(numberWithin({ min: 0, max: 100, integer: true }), 0);
  const task = {
    id,
    description: text,
    location,
    location_index: index,
    time_windows,
    setup: time,
    service: time,
    setup_per_type: timeByType,
    service_per_type: timeByType,
  };
  const step = object({
    type: v.picklist(["start", "job", "pickup", "delivery", "break", "end"], "must be a kind of step, such as job"),
    id: v.optional(id),
    service_at: time,
    service_after: time,
    service_before: time,
  });
  const vehicle = object({
    id,
    description: text,
    type: text,
    profile: v.optional(anyText(), "car"),
    start: location,
    start_index: index,
    end: location,
    end_index: index,
    capacity: amounts,
    skills,
    costs: v.optional(object({ fixed: amount, per_hour: amount, per_task_hour: amount, per_km: amount })),
    time_window: v.optional(windowWithin(TIME)),
    breaks: v.optional(listOf(object({ id, time_windows, service: time, description: text, max_load: amounts })), []),
    speed_factor: v.optional(numberWithin({ min: 0.01, max: 5 }), 1),
    max_tasks: amount,
    max_travel_time: time,
    max_distance: amount,
    steps: v.optional(listOf(step), []),
  });
  const job = object({ ...task, amount: amounts, delivery: amounts, pickup: amounts, skills, priority });
  const shipment = object({ pickup: object(task), delivery: object(task), amount: amounts, skills, priority });
  // A matrix is checked as it is copied, which is many times faster.
  const matrix = v.optional(v.unknown());
  return object({
    vehicles: v.pipe(listOf(vehicle, MOST_LISTED_VEHICLES), v.nonEmpty("must not be empty")),
    jobs: v.optional(listOf(job, MOST_TASKS), []),
    shipments: v.optional(listOf(shipment, MOST_TASKS / 2), []),
    matrices: v.optional(v.record(v.string(), object({ durations: matrix, distances: matrix, costs: matrix })), {}),
    matrix,
    // Those of VROOM's web server, which say how to answer.
    options: v.optional(v.unknown()),
  });
}

export type Request = v.InferOutput<ReturnType<typeof requestSchema>>;
