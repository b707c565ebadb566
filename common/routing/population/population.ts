import { geometricallyBetween } from "../../search/anneal.ts";
import { arcItems } from "../arc-items.ts";
import { customersOf, isDriven } from "../plan.ts";
import type { RegionSearch } from "../regions/region-search.ts";
import { WorkingSolution } from "../regions/working-solution.ts";
import type { Donation } from "./crossover.ts";

/** An epoch ends with this many members, from this share of it on. */
const LAST_SIZE = 3;
const THINNED_BY = 0.9;
/** A solution that has had an epoch already joins at this share of the next. Sooner, all the new members would copy it. */
const VETERANS_FROM = 0.4;
/** Two members that differ in no more than this share of their arcs are twins. */
const TWIN_SHARE = 0.04;
/** Other runs hear of the best member this many times in an epoch. */
const EXCHANGES = 20;
/** A member gives routes until they have about this many customers. */
const GIVEN_CUSTOMERS = 15;
/** The chance that the taker ends with a route more or fewer, where the giver has that. */
const RESIZING_CHANCE = 0.1;

/** The solutions that are searched in an epoch, best first. */
export class Population {
  members: WorkingSolution[] = [];
  private veterans: WorkingSolution[] = [];
  private firstSize = 0;
  private epoch = 0;
  private sharedAt = 0;
  /** The least that each member has cost. */
  private readonly records = new WeakMap<WorkingSolution, number>();

  constructor(private readonly search: RegionSearch) {}

  get size(): number {
    return this.members.length;
  }

  /** Begins an epoch with new members, and with the best solution so far. */
  renew(newcomers: WorkingSolution[]): void {
    const best = new WorkingSolution(this.search.instance, this.search.best.routes);
    const isVeteran = this.epoch++ > 0 && newcomers.length > 0;
    this.members = isVeteran ? newcomers : [best, ...newcomers];
    this.veterans = isVeteran ? [best] : [];
    this.firstSize = newcomers.length + 1;
    this.sharedAt = 0;
  }

  /** Takes in the solutions that are due at this share of the epoch, and drops the worst. */
  update(share: number): void {
    const { instance, run, team, parameters } = this.search;
    const arrivals = team ? [] : (run.others?.arrivals() ?? []);
    const joins = share >= VETERANS_FROM || this.epoch === 1 || this.firstSize === 1;
    this.veterans = this.best(
      [...this.veterans, ...arrivals.map((routes) => new WorkingSolution(instance, routes))],
      parameters.populationSize,
    );
    const size = Math.max(LAST_SIZE, geometricallyBetween(this.firstSize, LAST_SIZE, Math.min(1, share / THINNED_BY)));
    const isNew = (veteran: WorkingSolution) => this.members.every(({ cost }) => cost !== veteran.cost);
    this.members = this.best(
      [...this.members, ...(joins ? this.veterans.splice(0).filter(isNew) : [])],
      Math.round(size),
    );
    if (team || share < this.sharedAt + 1 / EXCHANGES || this.members[0].feasibleCost === Infinity) return;
    this.sharedAt = share;
    run.others?.share(this.members[0].routes);
  }

  /**
   * Drops the worse of the search's current member and any that has nearly the same arcs, since it has nothing left to
   * give. Tells whether there was one.
   */
  dropTwin(): boolean {
    const { current, instance } = this.search;
    if (this.firstSize === 1) return false;
    const arcsOf = ({ routes }: WorkingSolution) => arcItems(instance.metric, customersOf(routes));
    const arcs = new Set(arcsOf(current));
    const isTwin = (member: WorkingSolution) =>
      member !== current && arcsOf(member).filter((arc) => !arcs.has(arc)).length <= TWIN_SHARE * arcs.size;
    const twin = this.members.find(isTwin);
    const [, worse] = twin ? this.best([twin, current], 2) : [];
    this.members = this.members.filter((member) => member !== worse);
    return twin !== undefined;
  }

  /** By a binary tournament. */
  select(): WorkingSolution {
    const { random } = this.search.run;
    const member = this.members[Math.min(random.below(this.size), random.below(this.size))];
    if (!this.records.has(member)) this.records.set(member, member.cost);
    return member;
  }

  /** The routes of another member than the search's current one. */
  readonly donate: Donation = (customer, nearest) => {
    const { current, run, customerCount } = this.search;
    const donor = run.random.pick(this.members.filter((member) => member !== current));
    const wanted = Math.min(customerCount / 2, GIVEN_CUSTOMERS * run.random.logUniform(0.5, 2));
    if (!isDriven(donor.routeOf[customer])) return undefined;
    const routes = new Set([donor.routeOf[customer]]);
    let total = donor.routeOf[customer].customers.length;
    for (const route of total < wanted ? donor.routesServing(nearest()).filter(isDriven) : []) {
      if (total >= wanted) break;
      if (!routes.has(route)) total += route.customers.length;
      routes.add(route);
    }
    return {
      routes: [...routes],
      moreRoutes: run.random.chance(RESIZING_CHANCE) ? Math.sign(donor.routeCount - current.routeCount) : 0,
    };
  };

  /** By how much a member has beaten its own record. Only undoing a worsening is no gain. */
  gainOf(member: WorkingSolution): number {
    const record = this.records.get(member) ?? Infinity;
    this.records.set(member, Math.min(record, member.cost));
    return record < Infinity ? Math.max(0, record - member.cost) : 0;
  }

  private best(solutions: WorkingSolution[], count: number): WorkingSolution[] {
    return solutions.sort((one, other) => one.compare(other)).slice(0, count);
  }
}
