// A plan as VROOM would answer a request. Its times are whole seconds.

import { degreesOf } from "../../common/formats/routing/degrees.ts";
import { type Job, type RoutingModel, type Task, typeFinder } from "../../common/formats/vrp/model.ts";
import { jobFinder, type LeftOut } from "../../common/formats/vrp/planned-steps.ts";
import type { Step, Timetable } from "../../common/formats/vrp/timetable.ts";
import { isRequest, vroomIdOf, vroomTypeOf } from "../../common/formats/vrp/vroom-steps.ts";

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

export function vroomResponse(model: RoutingModel, timetables: Timetable[], leftOut: LeftOut[], cost: number): object {
  const { places, measures, vehicleTypes, lacksDistances } = model;
  const [jobOf, typeOf, degrees] = [jobFinder(model), typeFinder(model), degreesOf(places)];
  const seconds = (time: number) => Math.round((model.clock === "minutes" ? 60 : 1) * time);
  const placed = (place: number) => ({
    location: degrees?.[place].toReversed(),
    location_index: places.matrix && place,
  });
  const identityOf = (task: Task, job: Job) => ({
    type: vroomTypeOf(job, task),
    description: task.name,
    ...placed(task.place),
    id: vroomIdOf(task, isRequest(model)),
  });

  function subjectOf({ kind, task, depot, break: rest }: Step) {
    if (task) return { ...identityOf(task, jobOf(task)), job: vroomIdOf(task, isRequest(model)) };
    const id = kind === "reload" ? depot?.number : rest?.id;
    return { type: kind, description: (depot ?? rest)?.name, ...(depot && placed(depot.place)), id };
  }

  function stepOf(step: Step) {
    const { arrival, waiting, setup, departure, load } = step;
    const [arrives, begins, serves, leaves] = [arrival, arrival + waiting, arrival + waiting + setup, departure].map(
      seconds,
    );
    return {
      ...subjectOf(step),
      setup: serves - begins,
      service: leaves - serves,
      waiting_time: begins - arrives,
      load: measures.length > 0 ? load : undefined,
      arrival: arrives,
      duration: seconds(step.driving),
      violations: [],
      distance: lacksDistances ? undefined : Math.round(step.distance),
    };
  }

  /** Of some routes. A shipment is both a pickup and a delivery. */
  function totalsOf(routes: Timetable[]) {
    const tasks = routes.flatMap(({ steps }) => steps.flatMap(({ task }) => task ?? []));
    const steps = routes.flatMap((route) => route.steps.map(stepOf));
    const ends = routes.map((route) => stepOf(route.steps[route.steps.length - 1]));
    const amounts = (kind: "delivery" | "pickup") =>
      measures.length === 0
        ? undefined
        : measures.map((_, measure) =>
            sum(
              tasks.map(
                (task) => (vroomTypeOf(jobOf(task), task) === kind ? jobOf(task).amount : task[kind])?.[measure] ?? 0,
              ),
            ),
          );
    const total = (field: "setup" | "service" | "waiting_time") => sum(steps.map((step) => step[field]));
    return {
      delivery: amounts("delivery"),
      amount: amounts("delivery"),
      pickup: amounts("pickup"),
      setup: total("setup"),
      service: total("service"),
      duration: sum(ends.map(({ duration }) => duration)),
      waiting_time: total("waiting_time"),
      priority: sum(tasks.map((task) => jobOf(task).priority)),
      distance: lacksDistances ? undefined : sum(ends.map(({ distance = 0 }) => distance)),
      violations: [],
    };
  }

  /** The start or the end that an open route lacks is where its first or its last task is. */
  function routeOf(timetable: Timetable) {
    const { id = timetable.vehicle, name: description } = vehicleTypes[typeOf(timetable.vehicle)];
    const tasks = timetable.steps.flatMap(({ task }) => task ?? []);
    const steps = timetable.steps.map((step) => {
      const beside = step.depot
        ? undefined
        : step.kind === "start"
          ? tasks[0]
          : step.kind === "end"
            ? tasks.at(-1)
            : undefined;
      return { ...stepOf(step), ...(beside && placed(beside.place)) };
    });
    return { vehicle: id, cost: timetable.cost, description, ...totalsOf([timetable]), steps };
  }

  return {
    code: 0,
    summary: { cost, routes: timetables.length, unassigned: leftOut.length, ...totalsOf(timetables) },
    unassigned: leftOut.map(({ task, job, reason }) => ({ ...identityOf(task, job), reason })),
    routes: timetables.map(routeOf),
  };
}
