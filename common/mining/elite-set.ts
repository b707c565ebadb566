export interface EliteMember<Solution> {
  solution: Solution;
  cost: number;
  /** In ascending order. */
  items: Float64Array;
}

/**
 * The best distinct solutions seen, best first. Two solutions are twins if they differ in no more than the share
 * `leastDifference` of their items, and only the better of them stays.
 */
export class EliteSet<Solution> {
  members: EliteMember<Solution>[] = [];
  /** Counts the changes, from which a search tells when the set is stable. */
  revision = 0;

  constructor(
    readonly capacity: number,
    private readonly itemsOf: (solution: Solution) => Float64Array,
    private readonly leastDifference = 0,
  ) {}

  get isFull(): boolean {
    return this.members.length === this.capacity;
  }

  offer(solution: Solution, cost: number): boolean {
    if (this.isFull && cost >= this.members[this.capacity - 1].cost) return false;
    const items = this.itemsOf(solution).sort();
    const twins = this.members.filter((member) => difference(member.items, items) <= this.leastDifference);
    if (twins.some((twin) => twin.cost <= cost)) return false;
    const others = this.members.filter((member) => !twins.includes(member));
    others.splice(others.findLastIndex((member) => member.cost <= cost) + 1, 0, { solution, cost, items });
    this.members = others.slice(0, this.capacity);
    this.revision++;
    return true;
  }
}

/** The share of the larger set's items that the other lacks. */
function difference(first: Float64Array, second: Float64Array): number {
  let shared = 0;
  let index = 0;
  for (const item of first) {
    while (index < second.length && second[index] < item) index++;
    if (second[index] === item) shared++;
  }
  const larger = Math.max(first.length, second.length);
  return (larger - shared) / (larger || 1);
}
