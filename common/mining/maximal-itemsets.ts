export interface Pattern {
  items: number[];
  /** Bit k is set if transaction k holds all the items. */
  holders: number;
}

/** The search is over subsets of the transactions, which must therefore be few. */
export const MOST_TRANSACTIONS = 15;

/** How many of `total` transactions a share asks for, without being misled by 0.8 * 15 = 12.000000000000002. */
export function supportCount(share: number, total: number): number {
  return Math.max(1, Math.ceil(share * total - 1e-9));
}

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The frequent items, grouped by the set of transactions that hold them, in one merging pass. */
function groupByHolders(transactions: ArrayLike<number>[], minSupport: number): Map<number, number[]> {
  const taken = new Int32Array(transactions.length);
  const headOf = (index: number) =>
    taken[index] < transactions[index].length ? transactions[index][taken[index]] : Infinity;
  const groups = new Map<number, number[]>();
  for (;;) {
    let item = Infinity;
    for (let index = 0; index < taken.length; index++) item = Math.min(item, headOf(index));
    if (item === Infinity) return groups;
    let holders = 0;
    for (let index = 0; index < taken.length; index++) {
      if (headOf(index) !== item) continue;
      holders |= 1 << index;
      taken[index]++;
    }
    if (bitCount(holders) < minSupport) continue;
    const group = groups.get(holders);
    if (group) group.push(item);
    else groups.set(holders, [item]);
  }
}

/** For every set of transactions, the number of items that they all hold: a sum over its supersets. */
function sharedItemCounts(groups: Map<number, number[]>, transactionCount: number): Int32Array {
  const counts = new Int32Array(1 << transactionCount);
  for (const [holders, items] of groups) counts[holders] = items.length;
  for (let bit = 1; bit < counts.length; bit <<= 1) {
    for (let set = 0; set < counts.length; set++) {
      if ((set & bit) === 0) counts[set] += counts[set | bit];
    }
  }
  return counts;
}

/**
 * The `limit` largest maximal itemsets that at least `minSupport` transactions hold, largest first. Each transaction
 * is in ascending order.
 *
 * Each is all that some `minSupport` transactions share. So try those sets, the most sharing first, and keep each one
 * whose items are not within a pattern already kept. This finds what FPmax* (Grahne and Zhu, 2003) finds.
 */
export function largestMaximalItemsets(
  transactions: ArrayLike<number>[],
  minSupport: number,
  limit: number,
): Pattern[] {
  if (transactions.length > MOST_TRANSACTIONS) {
    throw new RangeError(`${transactions.length} transactions are above the limit of ${MOST_TRANSACTIONS}.`);
  }
  const groups = groupByHolders(transactions, minSupport);
  const shared = sharedItemCounts(groups, transactions.length);
  const candidates = [...shared.keys()].filter((set) => shared[set] > 0 && bitCount(set) === minSupport);
  candidates.sort((first, second) => shared[second] - shared[first]);

  const patterns: Pattern[] = [];
  for (const set of candidates) {
    if (patterns.length === limit) break;
    if (patterns.some(({ holders }) => shared[set | holders] === shared[set])) continue;
    const held = [...groups].filter(([holders]) => (holders & set) === set);
    patterns.push({
      items: ([] as number[]).concat(...held.map(([, items]) => items)),
      holders: held.reduce((common, [holders]) => common & holders, -1),
    });
  }
  return patterns;
}
