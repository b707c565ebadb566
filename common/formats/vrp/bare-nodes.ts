import { InputError, type Refuse } from "../../basics/errors.ts";
import { isWithin } from "../../basics/values.ts";
import { AMOUNT } from "../routing/fleet-file.ts";
import { COORDINATE, type TsplibGraph } from "../routing/tsplib-graph.ts";
import { TIME } from "../routing/vrptw-file.ts";
import { NumberRows } from "../text/number-rows.ts";
import type { Source } from "../text/source.ts";
import { ANY_TIME, MOST_TASKS, type Task, taskWith, type Window } from "./model.ts";

/** The nodes of a file of bare numbers, which has a row for each. Solutions call them by their ids. */
export class BareNodes {
  readonly rows: NumberRows;
  readonly places: TsplibGraph = { ids: [], weightType: "EUC_2D", points: [] };
  private readonly known = new Set<number>();

  constructor(private readonly source: Source) {
    this.rows = new NumberRows(source);
  }

  readonly refuse: Refuse = (cause, line) => {
    throw new InputError(this.source.name, line, cause);
  };

  checkFleet(count: number, ...amounts: number[]): void {
    if (!Number.isSafeInteger(count) || count < 1) this.rows.fail(`${count} is not a number of vehicles`);
    this.checkAmounts(...amounts);
  }

  checkAmounts(...amounts: number[]): void {
    const outlier = amounts.find((amount) => !isWithin(AMOUNT, amount));
    if (outlier !== undefined) this.rows.fail(`${outlier} is outside the range 0 to ${AMOUNT.max}`);
  }

  /** The node of the row last taken, as a task with no load. */
  add(id: number, point: number[], service: number, window?: Window): Task {
    const { rows, places, known } = this;
    if (!Number.isSafeInteger(id) || id < 0 || known.has(id)) rows.fail(`${id} is no id, or that of an earlier node`);
    if (known.size > MOST_TASKS) rows.fail(`more nodes than the limit of ${MOST_TASKS}`);
    if (!point.every((value) => isWithin(COORDINATE, value))) rows.fail(`a coordinate is beyond ±${COORDINATE.max}`);
    if (![service, ...(window ?? [])].every((time) => isWithin(TIME, time)))
      rows.fail(`a time is outside the range 0 to ${TIME.max}`);
    if (window && window[0] > window[1])
      rows.fail(`the window closes at ${window[1]}, before it opens at ${window[0]}`);
    known.add(id);
    places.points.push(point);
    return taskWith({ place: places.ids.push(id) - 1, number: id, service, windows: [window ?? ANY_TIME] }, 1);
  }
}
