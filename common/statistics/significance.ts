import { mean, ranksOf, rounded } from "./ranks.ts";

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

/** The chance that Student's variable is within ±t, by the finite series of Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function studentWithin(t: number, degrees: number): number {
  const angle = Math.atan(Math.abs(t) / Math.sqrt(degrees));
  const cosine = Math.cos(angle);
  const isOdd = degrees % 2 === 1;
  let series = 0;
  for (let power = degrees % 2, term = isOdd ? cosine : 1; power <= degrees - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

/** The two-sided p-value of the paired t-test; NaN where the differences do not vary. */
export function pairedT(differences: number[]): number {
  if (new Set(differences.map(rounded)).size < 2) return Number.NaN;
  const centre = mean(differences);
  const degrees = differences.length - 1;
  const squaredError = mean(differences.map((difference) => (difference - centre) ** 2)) / degrees;
  return Math.max(0, 1 - studentWithin(centre / Math.sqrt(squaredError), degrees));
}
