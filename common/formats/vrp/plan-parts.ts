// A solution of vrp-mr-sisr in JSON, and as the library gives it.

/** One thing that a vehicle does. Times are the instance's: minutes after midnight for a table, and seconds for VROOM. */
export interface PlannedStep {
  step: "start" | "delivery" | "pickup" | "visit" | "break" | "reload" | "return" | "end";
  /** A task's or a reload's number in `routes`. */
  customer?: number;
  name?: string;
  id?: string;
  /** Its index among the instance's places. */
  place?: number;
  arrival?: number;
  waiting?: number;
  start?: number;
  departure?: number;
  /** Since the start. */
  distance?: number;
  /** On board at the departure, in each measure. */
  load: number[];
  /** The user's own columns. */
  columns?: Record<string, string>;
}

export interface LeftOutTask extends Pick<PlannedStep, "name" | "id" | "place" | "columns"> {
  customer: number;
  reason: string;
}

/** Only `routes` is needed in a plan that is given. */
export interface PlanParts {
  /** The numbers of tasks, and of depots for reloads. */
  routes: number[][];
  /** Each route's, from 1. By default the first route has the first vehicle, and so on. */
  vehicles?: number[];
  unassigned?: number[];
  /** Those of the routes' visits and vehicles, where the instance has them. */
  names?: string[][];
  ids?: string[][];
  vehicleNames?: string[];
  /** Each route's. */
  timetables?: PlannedStep[][];
  /** The same tasks as `unassigned`, each with its reason. */
  leftOut?: LeftOutTask[];
}
