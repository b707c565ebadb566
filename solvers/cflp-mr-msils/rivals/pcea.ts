// Vuppuluri's permutation-coded evolutionary algorithm (Appendix C of the thesis).
import type { Parameters, ParameterValues } from "../../../common/search/parameters.ts";
import type { Preset } from "../../../common/search/preset.ts";
import type { Random } from "../../../common/search/random.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { complete } from "../completion.ts";
import { activeCustomers, type FacilityInstance, facilitiesByRate, type Shipments } from "../instance.ts";
import { OpeningOrder } from "../opening-order.ts";
import { Plan } from "../plan.ts";

const PARAMETERS = {
  populationSize: { integer: true, min: 2, max: 1e4, default: 40, help: "chromosomes in the population" },
  crossover: { min: 0, max: 1, default: 0.6, help: "chance that a step recombines, and does not mutate" },
  idleSteps: {
    integer: true,
    min: 1,
    max: 1e9,
    default: 10000,
    help: "steps without a gain before a new population",
  },
} satisfies Parameters;

/** The orders in which customers are served and facilities opened. */
interface Genes {
  customers: number[];
  facilities: number[];
}

type Chromosome = Genes & { cost: number };

function shuffled(order: number[], random: Random): number[] {
  const copy = [...order];
  random.shuffle(copy);
  return copy;
}

function mutated(order: number[], random: Random): number[] {
  const [first, second] = [random.below(order.length), random.below(order.length)];
  return order.length === 0 ? order : order.with(first, order[second]).with(second, order[first]);
}

/** Davis's OX: a stretch of one parent stays in place, and the other parent orders the rest. */
function orderCrossover(kept: number[], other: number[], random: Random): number[] {
  const start = random.below(kept.length);
  const stretch = new Set(kept.slice(start, start + random.below(kept.length - start + 1)));
  const rest = other.filter((gene) => !stretch.has(gene));
  return [...rest.slice(0, start), ...stretch, ...rest.slice(start)];
}

function alternatingCrossover(first: number[], second: number[]): number[] {
  return [...new Set(first.flatMap((gene, place) => [gene, second[place]]))];
}

function cheapest(chromosomes: Chromosome[]): Chromosome {
  return chromosomes.reduce((best, chromosome) => (chromosome.cost < best.cost ? chromosome : best));
}

function offspringOf(
  population: Chromosome[],
  random: Random,
  { crossover }: ParameterValues<typeof PARAMETERS>,
): Genes[] {
  const [first, second] = [0, 1].map(() => cheapest([0, 1, 2].map(() => random.pick(population))));
  const kind = random.chance(0.5) ? "customers" : "facilities";
  if (!random.chance(crossover)) return [{ ...first, [kind]: mutated(first[kind], random) }];
  const cross = kind === "customers" ? orderCrossover : alternatingCrossover;
  const orders = [cross(first[kind], second[kind], random), cross(second[kind], first[kind], random)];
  return orders.flatMap((order) => [first, second].map((parent) => ({ ...parent, [kind]: order })));
}

function* decode(instance: FacilityInstance, genes: Genes, run: Run<Shipments>): Steps<Chromosome> {
  const plan = new Plan(instance, run.budget);
  const opening = new OpeningOrder(plan, genes.facilities);
  for (const customer of genes.customers) opening.serve(customer);
  yield* complete(plan, run);
  if (plan.cost < run.bestCost) run.offer(plan.shipments());
  yield;
  return { ...genes, cost: plan.cost };
}

export const pcea: Preset<FacilityInstance, Shipments, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 420,
  *search(instance, run, { parameters }) {
    const { random } = run;
    const [customers, facilities] = [activeCustomers(instance), facilitiesByRate(instance)];
    for (let population: Chromosome[] = []; ; population = [cheapest(population)]) {
      while (population.length < parameters.populationSize) {
        const genes = { customers: shuffled(customers, random), facilities: shuffled(facilities, random) };
        population.push(yield* decode(instance, genes, run));
      }
      for (let idle = 0; idle < parameters.idleSteps; idle++) {
        const offspring: Chromosome[] = [];
        for (const genes of offspringOf(population, random, parameters))
          offspring.push(yield* decode(instance, genes, run));
        const child = cheapest(offspring);
        population.sort((first, second) => second.cost - first.cost);
        if (child.cost < cheapest(population).cost) idle = -1;
        if (child.cost < population[0].cost) population[0] = child;
      }
    }
  },
};
