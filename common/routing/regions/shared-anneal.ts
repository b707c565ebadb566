// One anneal of the whole instance on several threads. It is cut into slices of its schedule. For each slice the first
// thread deals out the routes anew, a sector to every thread, so that no border stays for long.

import type { Steps } from "../../search/steps.ts";
import type { Penalties } from "../engine/penalties.ts";
import type { Plan } from "../plan.ts";
import type { AnnealSettings, SliceSettings } from "./region-annealer.ts";
import type { RegionSearch } from "./region-search.ts";
import type { Duration } from "./round-plan.ts";
import { sectors } from "./sectors.ts";
import { type Scales, scalesOf, subproblemOf } from "./subproblem.ts";
import type { Team } from "./team.ts";

interface Order {
  kind: "order";
  sectors: Plan[];
  spareVehicles: number;
  /** Those of the anneal's start, since a hot solution has longer arcs. */
  scales: Scales;
  settings: SliceSettings;
}

interface Report {
  kind: "report";
  routes: Plan;
  penalties: Penalties;
}

type TeamMessage = Order | Report | { kind: "end"; routes: Plan };

/** Loading a sector takes as long as a few sweeps. */
const LEAST_SWEEPS_PER_SLICE = 25;
const MOST_SLICES = 12;
/** The last slice has the repair and the quench, and some time before them. */
const LAST_SLICE_FROM = 0.8;
const FEWEST_ROUTES_PER_SECTOR = 4;
/** A wait uses up a work limit in the end, should the other thread have stopped. */
const TICKS_PER_WAIT = 20;

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export class SharedAnneal {
  constructor(
    private readonly search: RegionSearch,
    private readonly team: Team,
    private readonly observe: AnnealSettings["observe"],
  ) {}

  /** A sector may come to hold more demand than its routes can carry, so each needs vehicles to spare. */
  static suits({ current }: RegionSearch, { size }: Team): boolean {
    return Math.min(current.routeCount, current.spareVehicles) >= FEWEST_ROUTES_PER_SECTOR * size;
  }

  *lead({ sweeps, stretch, finishBy }: Duration): Steps {
    const { search, team } = this;
    const { current, instance, run } = search;
    const scales = scalesOf(instance, { routes: current.routes });
    const sliceCount = Math.min(MOST_SLICES, Math.ceil(sweeps / LEAST_SWEEPS_PER_SLICE));
    const began = run.budget.progress;
    let penalties: Penalties | undefined;
    for (let number = 1, from = 0; number <= sliceCount; number++) {
      const to = number < sliceCount ? (LAST_SLICE_FROM * number) / (sliceCount - 1) : 1;
      const { initialTemperature: temperature, routePrice } = search.parameters;
      const order: Order = {
        kind: "order",
        sectors: sectors(current.routes, team.size, instance.metric.distance, run.random),
        spareVehicles: Math.floor(current.spareVehicles / team.size),
        scales,
        settings: {
          sweeps,
          stretch,
          temperature,
          routePrice,
          finishBy: began + to * (finishBy - began),
          slice: { from, to },
          penalties,
        },
      };
      team.post(order);
      const reports = [yield* this.carryOut(order)];
      while (reports.length < team.size) reports.push((yield* this.nextMessage()) as Report);
      current.replace({ own: current.routes, offered: reports.flatMap(({ routes }) => routes) });
      const mean = (limit: keyof Penalties) => geometricMean(reports.map((report) => report.penalties[limit]));
      penalties = { load: mean("load"), time: mean("time") };
      from = to;
    }
  }

  /** Tells the other threads that no anneal follows. */
  end(): void {
    this.team.post({ kind: "end", routes: this.search.best.routes } satisfies TeamMessage);
  }

  /** Carries out the first thread's orders, and takes over its result. */
  *follow(): Steps {
    const { best } = this.search;
    for (;;) {
      const message = yield* this.nextMessage();
      if (message.kind === "end") return best.replace({ own: best.routes, offered: message.routes });
      if (message.kind === "order") this.team.post(yield* this.carryOut(message));
    }
  }

  private *carryOut({ sectors, spareVehicles, scales, settings }: Order): Steps<Report> {
    const { search, team, observe } = this;
    const routes = sectors[team.thread] ?? [];
    const subproblem = { ...subproblemOf(search.instance, { routes }, routes.length + spareVehicles), ...scales };
    const { steps, ...result } = yield* search.annealer.annealSlice(subproblem, { ...settings, observe });
    team.release([], steps);
    return { kind: "report", ...result };
  }

  private *nextMessage(): Steps<TeamMessage> {
    const { search, team } = this;
    for (search.hearFromTeam(); team.messages.length === 0; search.hearFromTeam()) {
      search.run.budget.spend(TICKS_PER_WAIT);
      yield;
    }
    return team.messages.shift() as TeamMessage;
  }
}
