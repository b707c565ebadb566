import { type Cover, INSIDE, OUTSIDE, UNDECIDED } from "../graph.ts";

export const NO_CENTRE = -1;
/** A record is its neighbours, its proxies, and this many entries: the two counts and the centre. */
const TAIL = 3;

/** A vertex of the smaller graph that stands for some of a fold's neighbours: bit `k` of `members` is neighbour `k`. */
export interface ProxyVertex {
  vertex: number;
  members: number;
}

/** What the reductions did, so that a cover of what they leave can be unfolded. A vertex never mentioned is in the cover. */
export class FoldLog {
  private readonly entries: number[] = [];

  /** At most one proxy is outside the cover, and then its members are. If none is, the centre is. */
  record(centre: number, neighbours: number[], proxies: ProxyVertex[]): void {
    const { entries } = this;
    entries.push(...neighbours);
    for (const { vertex, members } of proxies) entries.push(vertex, members);
    entries.push(neighbours.length, proxies.length, centre);
  }

  /** Turns a cover of the original graph into one of what is left. */
  fold(cover: Cover): Cover {
    const { entries } = this;
    const ends: number[] = [];
    for (let end = entries.length; end > 0; end = this.firstNeighbourBefore(end)) ends.push(end);
    for (const end of ends.reverse()) {
      const firstProxy = this.firstProxyBefore(end);
      let outside = 0;
      for (let entry = this.firstNeighbourBefore(end), bit = 1; entry < firstProxy; entry++, bit <<= 1) {
        if (cover[entries[entry]] === OUTSIDE) outside |= bit;
      }
      for (let proxy = firstProxy; proxy < end - TAIL; proxy += 2) {
        if (entries[proxy + 1] === outside) cover[entries[proxy]] = OUTSIDE;
        else if (entries[end - 1] !== NO_CENTRE) cover[entries[proxy]] = INSIDE;
      }
    }
    return cover;
  }

  unfold(cover: Cover): Cover {
    const { entries } = this;
    for (let end = entries.length; end > 0; end = this.firstNeighbourBefore(end)) {
      const centre = entries[end - 1];
      const firstProxy = this.firstProxyBefore(end);
      let chosen = 0;
      let possible = 0;
      for (let proxy = firstProxy; proxy < end - TAIL; proxy += 2) {
        if (cover[entries[proxy]] === OUTSIDE) chosen = entries[proxy + 1];
        if (cover[entries[proxy]] === UNDECIDED) possible |= entries[proxy + 1];
      }
      if (centre !== NO_CENTRE) cover[centre] = chosen ? INSIDE : possible ? UNDECIDED : OUTSIDE;
      for (let entry = this.firstNeighbourBefore(end), bit = 1; entry < firstProxy; entry++, bit <<= 1) {
        cover[entries[entry]] = chosen & bit ? OUTSIDE : !chosen && possible & bit ? UNDECIDED : INSIDE;
      }
    }
    return cover;
  }

  private firstProxyBefore(end: number): number {
    return end - TAIL - 2 * this.entries[end - 2];
  }

  private firstNeighbourBefore(end: number): number {
    return this.firstProxyBefore(end) - this.entries[end - TAIL];
  }
}
