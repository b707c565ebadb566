import type { Random } from "./random.ts";

/** Gains are rare, so a choice is judged on about this many of its latest uses. */
const MEMORY = 60;
/** This share of the effort follows the priors, so that no choice is written off. */
const EXPLORATION = 0.5;

/** Divides effort among some choices, in proportion to what each has lately gained for its work. */
export class Effort<Choice> {
  private readonly accounts: { choice: Choice; prior: number; gain: number; work: number; uses: number }[];

  /** Each choice comes with its share of the effort while nothing is known. */
  constructor(priors: [Choice, number][]) {
    const total = priors.reduce((sum, [, prior]) => sum + prior, 0);
    this.accounts = priors.map(([choice, prior]) => ({ choice, prior: prior / total, gain: 0, work: 1, uses: 0 }));
  }

  /** A choice, and a function for what it then gained and how much work it took. */
  draw(random: Random) {
    const { accounts } = this;
    const rates = accounts.map(({ gain, work, prior }) => (prior * Math.max(0, gain)) / work);
    const total = rates.reduce((sum, rate) => sum + rate);
    const shares = accounts.map(
      ({ prior }, index) => EXPLORATION * prior + (1 - EXPLORATION) * (rates[index] / total || (total ? 0 : prior)),
    );
    const untried = accounts.find(({ uses, prior }) => uses === 0 && prior > 0);
    const drawn = untried ?? accounts[random.weighted(shares.map((share, index) => share / accounts[index].work))];
    return {
      choice: drawn.choice,
      report(gain: number, work: number): void {
        const memory = Math.min(MEMORY, ++drawn.uses);
        drawn.gain += (gain - drawn.gain) / memory;
        drawn.work += (Math.max(1, work) - drawn.work) / memory;
      },
    };
  }
}
