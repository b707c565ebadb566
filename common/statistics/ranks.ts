export function mean(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total / values.length;
}

/** The mean squared distance from the mean. */
export function variance(values: ArrayLike<number>): number {
  const centre = mean(values);
  let total = 0;
  for (let index = 0; index < values.length; index++) total += (values[index] - centre) * (values[index] - centre);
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
export function rounded(value: number): number {
  return Number(value.toFixed(12));
}

/** Each row holds the rivals' scores in one contest, and the highest ranks first. */
export function averageRanks(contests: number[][]): number[] {
  const ranks = contests.map((scores) => ranksOf(scores.map((score) => -rounded(score))));
  return ranks[0].map((_, rival) => mean(ranks.map((contest) => contest[rival])));
}
