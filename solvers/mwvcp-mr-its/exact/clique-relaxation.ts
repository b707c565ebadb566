// The linear relaxation in which at most one vertex of each clique stays outside the cover. Any prices of the cliques prove a
// bound. Good ones come from Sinkhorn's scaling at a falling temperature (Haller and Savchynskyy, 2024).

import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import type { Graph } from "../graph.ts";
import { cliqueBound } from "./clique-bound.ts";
import { type Cliques, cliquesOverEdges } from "./edge-cliques.ts";

const TICKS_PER_MEMBER = 8;
const TICKS_PER_VERTEX = 25;
const CLIQUES_PER_STEP = 30_000;
const COOLING = 0.6;
/** Each pass has more sweeps at each temperature than the last, and ends colder: at this share of the mean weight, over the sweeps. */
const SWEEPS = { first: 2, growth: 4, most: 512 };
const FINAL_TEMPERATURE = 0.02;
/** These keep a scaling within what a double can hold. */
const GREATEST_EXPONENT = 50;
const LEAST_SUM = 1e-6;
/** Of the sum of all terms; far above their rounding errors. */
const ROUNDING_MARGIN = 1e-9;

class CliqueRelaxation {
  private readonly prices: Float64Array;
  /** Each vertex's weight, less the prices of its cliques. */
  private readonly unpaid: Float64Array;
  /** How far each vertex is outside the cover, in the smoothed solution. */
  private readonly outside: Float64Array;

  constructor(
    private readonly graph: Graph,
    private readonly cliques: Cliques,
    private readonly budget: Budget,
  ) {
    this.prices = new Float64Array(cliques.first.length - 1);
    this.unpaid = graph.weight.slice();
    this.outside = new Float64Array(graph.size);
  }

  *scale(temperature: number, sweeps: number): Steps {
    const { unpaid, outside } = this;
    for (let vertex = 0; vertex < unpaid.length; vertex++)
      outside[vertex] = Math.exp(Math.min(GREATEST_EXPONENT, unpaid[vertex] / temperature));
    this.budget.spend(TICKS_PER_VERTEX * unpaid.length);
    for (let sweep = 0; sweep < sweeps; sweep++) yield* this.overCliques((clique) => this.reprice(clique, temperature));
  }

  /** No independent set outweighs the prices and what they leave unpaid, and a cover is all the rest. */
  *bound(): Steps<number> {
    const { prices, unpaid } = this;
    const { first, members } = this.cliques;
    const { weight } = this.graph;
    let bound = 0;
    let magnitude = 0;
    unpaid.set(weight);
    yield* this.overCliques((clique) => {
      for (let place = first[clique]; place < first[clique + 1]; place++) unpaid[members[place]] -= prices[clique];
      bound -= prices[clique];
    });
    for (let vertex = 0; vertex < weight.length; vertex++) {
      bound += weight[vertex] - Math.max(0, unpaid[vertex]);
      magnitude += 2 * weight[vertex] - unpaid[vertex];
    }
    return bound - ROUNDING_MARGIN * magnitude;
  }

  private *overCliques(visit: (clique: number) => void): Steps {
    const { first } = this.cliques;
    for (let from = 0; from < this.prices.length; from += CLIQUES_PER_STEP) {
      const end = Math.min(this.prices.length, from + CLIQUES_PER_STEP);
      for (let clique = from; clique < end; clique++) visit(clique);
      this.budget.spend(TICKS_PER_MEMBER * (first[end] - first[from]));
      yield;
    }
  }

  /** Scales the members until one in all is outside, or until the price is 0. */
  private reprice(clique: number, temperature: number): void {
    const { prices, outside } = this;
    const { first, members } = this.cliques;
    let sum = 0;
    for (let place = first[clique]; place < first[clique + 1]; place++) sum += outside[members[place]];
    if (sum <= 1 && prices[clique] === 0) return;
    sum = Math.max(sum, LEAST_SUM);
    const price = prices[clique] + temperature * Math.log(sum);
    const factor = price > 0 ? 1 / sum : Math.exp(prices[clique] / temperature);
    for (let place = first[clique]; place < first[clique + 1]; place++) outside[members[place]] *= factor;
    prices[clique] = Math.max(0, price);
  }
}

/** Proves bounds on the weight of a cover, of which the later are mostly higher. The graph's weights must be above 0. */
export function* lowerBounds(graph: Graph, budget: Budget, prove: (bound: number) => void): Steps {
  prove(yield* cliqueBound(graph));
  budget.spend(TICKS_PER_MEMBER * graph.neighbours.length);
  yield;
  const relaxation = new CliqueRelaxation(graph, yield* cliquesOverEdges(graph, budget), budget);
  const meanWeight = graph.weight.reduce((sum, weight) => sum + weight, 0) / graph.size;
  const heaviest = graph.weight.reduce((most, weight) => Math.max(most, weight), 0);
  for (let sweeps = SWEEPS.first; sweeps <= SWEEPS.most; sweeps *= SWEEPS.growth) {
    const coldest = (FINAL_TEMPERATURE * meanWeight) / sweeps;
    for (let temperature = heaviest / 4; temperature > coldest; temperature *= COOLING) {
      yield* relaxation.scale(temperature, sweeps);
      prove(yield* relaxation.bound());
    }
  }
}
