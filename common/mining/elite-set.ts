export interface EliteMember<Solution> {
  solution: Solution;
  cost: number;
  /** In ascending order. */
  items: Float64Array;
}

/** The best distinct solutions seen, best first. Two solutions are the same if their items are. */
export class EliteSet<Solution> {
  readonly members: EliteMember<Solution>[] = [];
  /** Counts the changes, from which a search tells when the set is stable. */
  revision = 0;

  constructor(
    readonly capacity: number,
    private readonly itemsOf: (solution: Solution) => Float64Array,
  ) {}

  get isFull(): boolean {
    return this.members.length === this.capacity;
  }

  offer(solution: Solution, cost: number): boolean {
    const { members } = this;
    if (this.isFull && cost >= members[members.length - 1].cost) return false;
    const items = this.itemsOf(solution).sort();
    if (members.some((member) => haveSameItems(member.items, items))) return false;
    if (this.isFull) members.pop();
    members.splice(members.findLastIndex((member) => member.cost <= cost) + 1, 0, { solution, cost, items });
    this.revision++;
    return true;
  }
}

function haveSameItems(first: Float64Array, second: Float64Array): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}
