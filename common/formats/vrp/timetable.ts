import type { Break, Depot, Task } from "./model.ts";

/** One thing that a vehicle does. Its times are the model's. */
export interface Step {
  kind: "start" | "task" | "break" | "reload" | "end";
  /** Whichever the kind calls for. A route without a start or an end has that step all the same, with no depot. */
  task?: Task;
  break?: Break;
  depot?: Depot;
  arrival: number;
  /** Before its window opens. The setup and the service follow. */
  waiting: number;
  setup: number;
  departure: number;
  /** Since the start. A break on the road has its share of the leg. */
  distance: number;
  driving: number;
  /** On board at the departure, in each measure. */
  load: number[];
  /** For a validator: a rule is broken here. */
  isFaulty?: boolean;
}

export interface Timetable {
  /** From 1. */
  vehicle: number;
  steps: Step[];
  cost: number;
  isFaulty?: boolean;
}
