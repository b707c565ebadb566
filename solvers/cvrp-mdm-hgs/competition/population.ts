import { type Links, linksOf } from "../../../common/routing/arc-items.ts";
import type { Annealed } from "../../../common/routing/engine/annealer.ts";

export type Member = Annealed & Links;

/** The customers whose two neighbours are not the same in both solutions. */
export function differingCustomers(first: Links, second: Links): number[] {
  const differing: number[] = [];
  for (let customer = 1; customer < first.next.length; customer++) {
    const before = first.previous[customer];
    const after = first.next[customer];
    const otherBefore = second.previous[customer];
    const otherAfter = second.next[customer];
    const isSame = (before === otherBefore && after === otherAfter) || (before === otherAfter && after === otherBefore);
    if (!isSame) differing.push(customer);
  }
  return differing;
}

/** Costs this close, as a share of themselves, are taken for the same solution. */
const SAME_COST = 1e-9;

/** Feasible solutions, best first. A child competes only with the parent that it resembles, which keeps them diverse. */
export class Population {
  readonly members: Member[] = [];

  constructor(
    private readonly capacity: number,
    private readonly nodeCount: number,
  ) {}

  /** A newcomer always gets in, at the expense of the worst, since even a poor one has some good routes to pass on. */
  addNewcomer(solution: Annealed): void {
    if (this.hasTwinOf(solution)) return;
    this.put(this.toMember(solution), Math.min(this.members.length, this.capacity - 1));
  }

  /** Where its parents are not known, any member may be one. */
  addDescendant(solution: Annealed, parents = this.members): void {
    if (parents.every(({ cost }) => solution.cost >= cost) || this.hasTwinOf(solution)) return;
    const child = this.toMember(solution);
    const distances = parents.map((parent) => differingCustomers(child, parent).length);
    const rival = parents[distances.indexOf(Math.min(...distances))];
    if (child.cost < rival.cost) this.put(child, this.members.indexOf(rival));
  }

  private hasTwinOf({ cost }: Annealed): boolean {
    return this.members.some((member) => Math.abs(member.cost - cost) <= SAME_COST * cost);
  }

  private toMember({ routes, cost }: Annealed): Member {
    return { routes, cost, ...linksOf(this.nodeCount, routes) };
  }

  private put(member: Member, place: number): void {
    this.members[place] = member;
    this.members.sort((first, second) => first.cost - second.cost);
  }
}
