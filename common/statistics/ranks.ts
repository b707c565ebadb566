export function mean(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total / values.length;
}

/** From 1 for the least. Equal values share the mean of their ranks. */
export function ranksOf(values: number[]): number[] {
  const order = [...values.keys()].sort((first, second) => values[first] - values[second]);
  const ranks = new Array<number>(values.length);
  for (let first = 0, end = 1; first < order.length; first = end++) {
    while (end < order.length && values[order[end]] === values[order[first]]) end++;
    for (let place = first; place < end; place++) ranks[order[place]] = (first + 1 + end) / 2;
  }
  return ranks;
}

/** Differences of scores that are equal in theory differ in their last bits. */
function rounded(value: number): number {
  return Number(value.toFixed(12));
}

/** Each row holds the rivals' scores in one contest, and the highest ranks first. */
export function averageRanks(contests: number[][]): number[] {
  const ranks = contests.map((scores) => ranksOf(scores.map((score) => -rounded(score))));
  return ranks[0].map((_, rival) => mean(ranks.map((contest) => contest[rival])));
}

/** The two-sided p-value of Wilcoxon's signed-rank test, exact also with ties. Differences of 0 are left out. */
export function wilcoxon(differences: number[]): number {
  const signed = differences.map(rounded).filter((difference) => difference !== 0);
  const doubledRanks = ranksOf(signed.map(Math.abs)).map((rank) => 2 * rank);
  const above = doubledRanks.reduce((sum, rank, index) => sum + (signed[index] > 0 ? rank : 0), 0);
  const lesser = Math.min(above, signed.length * (signed.length + 1) - above);
  const chanceOfSum = new Float64Array(lesser + 1);
  chanceOfSum[0] = 1;
  for (const rank of doubledRanks) {
    for (let sum = lesser; sum >= 0; sum--)
      chanceOfSum[sum] = (chanceOfSum[sum] + (sum >= rank ? chanceOfSum[sum - rank] : 0)) / 2;
  }
  return Math.min(1, 2 * chanceOfSum.reduce((total, chance) => total + chance));
}
