import type { RouteAnnealer } from "../../../common/routing/engine/annealer.ts";
import type { Penalties } from "../../../common/routing/engine/penalties.ts";
import type { RoutingInstance } from "../../../common/routing/instance.ts";
import type { Neighbours } from "../../../common/routing/neighbours.ts";
import type { Scales } from "../../../common/routing/scales.ts";
import type { Random } from "../../../common/search/random.ts";
import type { Steps } from "../../../common/search/steps.ts";
import type { CompetitionParameters } from "./parameters.ts";
import { differingCustomers, type Population } from "./population.ts";
import { exchangeRoutes } from "./route-exchange.ts";

export interface CrossoverContext {
  instance: RoutingInstance;
  neighbours: Neighbours;
  parameters: CompetitionParameters;
  scales: Scales;
  annealer: RouteAnnealer;
  population: Population;
  random: Random;
}

/** The best member is the host this often, besides its turns as any member. */
const BEST_HOST_CHANCE = 0.6;
/** A child's anneal is too short to adapt its penalties, so it draws them from this range around the last anneal's. */
const LEAST_PENALTY_FACTOR = 0.5;
const LOG_PENALTY_RANGE = 2;
/** A child cools to this share of its first temperature. */
const CHILD_COOLING = 0.25;

/** Moves a few routes from one member into another, where the two differ, and anneals around the seams. */
export function* crossOver(context: CrossoverContext, penalties: Penalties): Steps {
  const { instance, neighbours, parameters, scales, annealer, population, random } = context;
  const { members } = population;
  const host = random.chance(BEST_HOST_CHANCE) ? members[0] : random.pick(members);
  const donor = random.pick(members.filter((member) => member !== host));
  const differing = differingCustomers(host, donor);
  // In an asymmetric instance, two members may differ in nothing but direction.
  const centre = random.pick(differing.length > 0 ? differing : random.pick(donor.routes));
  const donorCustomers = parameters.donorCustomers * (0.2 + 1.6 * random.fraction());
  const { routes, disturbed } = exchangeRoutes(instance, host.routes, donor.routes, centre, donorCustomers);

  const withNearest = disturbed.flatMap((customer) => [customer, neighbours.customers[customer * neighbours.width]]);
  const seeds = Int32Array.from(new Set(withNearest)).sort();
  const factor = LEAST_PENALTY_FACTOR * Math.exp(LOG_PENALTY_RANGE * random.fraction());
  annealer.begin(routes, { load: factor * penalties.load, time: factor * penalties.time });
  const initialTemperature = parameters.childTemperature * scales.arcLength;
  const child = yield* annealer.cool({
    steps: parameters.childSteps * seeds.length,
    initialTemperature,
    finalTemperature: CHILD_COOLING * initialTemperature,
    seeds,
  });
  if (child) population.addDescendant(child, [host, donor]);
}
