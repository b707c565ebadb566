// A model's tasks and vehicles as the search's stops and types.

import {
  type Depot,
  hasAny,
  type Job,
  type RoutingModel,
  type Task,
  type VehicleType,
  type Window,
} from "../../common/formats/vrp/model.ts";
import { TIME_TOLERANCE } from "../../common/routing/constraints/schedule.ts";
import { NOWHERE, Stop } from "../../common/routing/constraints/stop.ts";
import type { Roads, Vehicle } from "../../common/routing/constraints/vehicle.ts";
import { withTolerance } from "../../common/routing/numbering.ts";
import { NEVER } from "../../common/routing/windows/visit.ts";

const flat = (windows: Window[]) => windows.flatMap(([ready, due]) => [ready, Math.min(NEVER, due + TIME_TOLERANCE)]);

export class StopMaker {
  private readonly skillSets = new Map<string, { index: number; skills: string[] }>([["", { index: 0, skills: [] }]]);
  /** Those that some task tells apart. Any other vehicle has the first. */
  private readonly kinds: string[];
  private readonly stopsAt = new Map<number, number>();

  /** `numberOf` gives a place's number on the roads. */
  constructor(
    private readonly model: RoutingModel,
    private readonly numberOf: Int32Array,
  ) {
    const tasks = model.jobs.flatMap((job) => job.tasks);
    const kindsOf = ({ serviceByKind, setupByKind }: Task) => Object.keys({ ...serviceByKind, ...setupByKind });
    this.kinds = [
      "",
      ...new Set(tasks.flatMap((task) => (task.serviceByKind || task.setupByKind ? kindsOf(task) : []))),
    ];
    for (const { place } of [...tasks, ...model.depots]) this.stopsAt.set(place, (this.stopsAt.get(place) ?? 0) + 1);
  }

  ofTask(task: Task, job: Job, jobIndex: number): Stop {
    const { place, service, setup, release, delivery } = task;
    const isFirst = task === job.tasks[0];
    const byKind = (times: Record<string, number> | undefined, usual: number) =>
      times && this.kinds.map((kind, index) => (index > 0 && Object.hasOwn(times, kind) ? times[kind] : usual));
    return new Stop({
      entry: this.numberOf[place],
      exit: this.numberOf[place],
      isAlone: this.stopsAt.get(place) === 1,
      job: jobIndex,
      role: job.kind === "shipment" ? (isFirst ? "load" : "unload") : job.tasks.length > 1 ? "alternative" : "task",
      windows: flat(task.windows),
      release,
      service,
      setup,
      delivery,
      services: byKind(task.serviceByKind, service),
      setups: byKind(task.setupByKind, setup),
      pickup: job.amount?.map((amount) => (isFirst ? amount : -amount)) ?? task.pickup,
      isBackhaul: this.model.hasBackhauls && hasAny(task.pickup),
      skillSet: this.skillSetOf(job.skills),
      prize: job.prize ?? 0,
      isOptional: job.prize !== undefined,
      priority: job.priority,
    });
  }

  /** Without a depot, it is the start or the end that an open route lacks. */
  ofDepot(depot: Depot | undefined, fields: Partial<Stop> = {}): Stop {
    const place = depot ? this.numberOf[depot.place] : NOWHERE;
    const times = depot && { windows: flat([depot.window]), service: depot.service };
    return new Stop({ role: "depot", tasks: 0, entry: place, exit: place, ...times, ...fields });
  }

  /** A reload is a skill, which the vehicles have that may reload there. */
  ofReload(depot: Depot, index: number): Stop {
    return this.ofDepot(depot, { skillSet: this.skillSetOf([`\0${index}`]) });
  }

  /** Call once all the stops are made. */
  ofVehicle(given: VehicleType, roads: Roads, reloadDepots: number[]): Omit<Vehicle, "type"> {
    const { depots, speed } = this.model;
    const { shift, fixedCost, distanceCost, drivingCost, serviceCost, durationCost, maxTasks, maxReloads } = given;
    const [start, end] = [given.start, given.end].map((depot) => (depot === undefined ? undefined : depots[depot]));
    const [opens, closes] = start?.window ?? shift;
    const skills = new Set([...given.skills, ...given.reloadDepots.map((depot) => `\0${depot}`)]);
    const loose = (limits: number[]) => limits.map((limit) => withTolerance(limit, false));
    return {
      kind: Math.max(0, this.kinds.indexOf(given.kind ?? "", 1)),
      roads,
      timeFactor: given.timeFactor / (roads.duration ? 1 : speed),
      start: this.ofDepot(start, { windows: flat([[Math.max(shift[0], opens), Math.min(shift[1], closes)]]) }),
      end: this.ofDepot(end, { windows: flat([[0, Math.min(shift[1], end?.window[1] ?? Infinity)]]), service: 0 }),
      capacity: loose(given.capacity),
      admits: Uint8Array.from(this.skillSets.values(), (set) => Number(set.skills.every((skill) => skills.has(skill)))),
      breaks: given.breaks.map(({ windows, service, maxLoad, isOnlyOnDuty }) => ({
        windows: flat(windows),
        due: Math.min(NEVER, windows[windows.length - 1][1]),
        service,
        maxLoad: maxLoad && loose(maxLoad),
        isOnlyOnDuty,
      })),
      reloadDepots: maxReloads > 0 ? reloadDepots : [],
      maxDuration: given.maxDuration + TIME_TOLERANCE,
      maxDriving: given.maxDriving + TIME_TOLERANCE,
      maxDistance: withTolerance(given.maxDistance, false),
      maxTasks,
      maxReloads,
      fixedCost,
      distanceCost,
      drivingCost,
      serviceCost,
      durationCost,
    };
  }

  private skillSetOf(skills: string[]): number {
    const key = skills.length > 0 ? JSON.stringify(skills.toSorted()) : "";
    if (!this.skillSets.has(key)) this.skillSets.set(key, { index: this.skillSets.size, skills });
    return this.skillSets.get(key)?.index ?? 0;
  }
}
