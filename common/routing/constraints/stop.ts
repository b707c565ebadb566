import { NEVER } from "../windows/visit.ts";

/** The place of the start or the end that an open route lacks. */
export const NOWHERE = -1;
export const ANY_VEHICLE = -1;

/** A task, a contracted path of tasks, or a depot. All have one shape, which keeps V8's code for them fast. */
export class Stop {
  /** The places at which it is entered and left. */
  entry = NOWHERE;
  exit = NOWHERE;
  /** A shipment's stops `load` and `unload` it. A group's are `alternatives`. */
  role: "task" | "alternative" | "load" | "unload" | "depot" = "task";
  /** The same for the stops of one job. */
  job = -1;
  tasks = 1;

  /** The ready and the due time of each window in turn. */
  windows = [0, NEVER];
  /** Of them all together. */
  ready = 0;
  due = NEVER;
  release = 0;
  service = 0;
  setup = 0;
  /** In place of those two, by the vehicle's kind. */
  services: number[] | undefined = undefined;
  setups: number[] | undefined = undefined;
  /** No other stop is at its place, so its setup is always spent. */
  isAlone = true;

  /** In each measure. A shipment is picked up where it is loaded, and its negative where it is unloaded. */
  delivery: number[] = [];
  pickup: number[] = [];
  /** It must come after a route's deliveries. */
  isBackhaul = false;
  /** Which vehicles may serve it, as an index in their `admits`. */
  skillSet = 0;
  /** The type of the one vehicle that it must stay on. */
  keeper = ANY_VEHICLE;

  /** What leaving its job out costs, if that is optional. */
  prize = 0;
  isOptional = false;
  /** Its job's priority, for each of its tasks. */
  priority = 0;

  /** Along a contracted path. */
  innerDistance = 0;
  innerDriving = 0;

  constructor(fields: Partial<Stop>) {
    Object.assign(this, fields);
    this.ready = this.windows[0];
    this.due = this.windows[this.windows.length - 1];
  }
}
