/** The `count` candidates with the least scores, least first; of equal ones, the earlier. Much quicker than sorting them all. */
export function leastOf(candidates: number[], count: number, scoreOf: (candidate: number) => number): number[] {
  const chosen: number[] = [];
  const scores: number[] = [];
  let bar = Infinity;
  for (const candidate of candidates) {
    const score = scoreOf(candidate);
    if (score >= bar) continue;
    let place = Math.min(chosen.length, count - 1);
    for (; place > 0 && scores[place - 1] > score; place--) {
      chosen[place] = chosen[place - 1];
      scores[place] = scores[place - 1];
    }
    chosen[place] = candidate;
    scores[place] = score;
    if (chosen.length === count) bar = scores[count - 1];
  }
  return chosen;
}
