// Chooses a model and a threshold by a cross-validation within the training rows.
import { Random } from "../../../common/search/random.ts";
import { mean } from "../../../common/statistics/ranks.ts";
import { classTotals, type Examples } from "../data/matrix.ts";
import { splitAt, stratifiedFolds } from "../evaluation/folds.ts";
import { aurocOf, chancesOf } from "../evaluation/scores.ts";
import { meanOf, type Plan, predictGroup } from "./model.ts";
import { type Settings, trainMembers } from "./recipes.ts";

const CANDIDATES = ["logistic", "logistic-tfidf", "rf-dfe+bb+bs"];
// The inner cross-validation only ranks the candidates, so a rough one does.
const INNER_FOLDS = 5;
const INNER_ESTIMATORS = 60;
/** The width of the soft step by which a threshold is judged, in standard deviations of the probabilities. */
const SOFTNESS = 0.5;

/** Each row's probabilities from a model that has not seen it. */
function heldOutProbabilities(name: string, examples: Examples, folds: Int32Array, settings: Settings): Float64Array {
  const { layout, classCount, labels } = examples;
  const probabilities = new Float64Array(labels.length * classCount);
  for (const fold of new Set(folds)) {
    const { training, test, testRows } = splitAt(examples, folds, fold);
    const members = trainMembers(name, training, { ...settings, seed: `${settings.seed}/inner${fold}` });
    const own = predictGroup(members, layout, test.rows, classCount);
    for (const [place, row] of testRows.entries())
      probabilities.set(own.subarray(place * classCount, (place + 1) * classCount), row * classCount);
  }
  return probabilities;
}

/** The one with the best G-mean, smoothed so that a few rows cannot decide it. */
function bestThreshold(chances: number[], labels: Int32Array): number {
  const centre = mean(chances);
  const width = SOFTNESS * Math.sqrt(mean(chances.map((chance) => (chance - centre) * (chance - centre)))) || 1;
  const [negatives, positives] = [0, 1].map((label) => chances.filter((_, row) => labels[row] === label));
  const thresholds = Array.from({ length: 99 }, (_, percent) => (percent + 1) / 100);
  const scores = thresholds.map((threshold) => {
    const shareAbove = (some: number[]) => mean(some.map((chance) => 1 / (1 + Math.exp((threshold - chance) / width))));
    return shareAbove(positives) * (1 - shareAbove(negatives));
  });
  return thresholds[scores.indexOf(Math.max(...scores))];
}

/** On few rows a blend is the safer choice, so a single model must beat it by the standard error of an AUROC. */
function chooseAutomatically(examples: Examples, settings: Settings): Plan {
  const { labels, classCount } = examples;
  const rarest = Math.min(...classTotals(examples));
  if (rarest < INNER_FOLDS) return { names: CANDIDATES };
  const folds = stratifiedFolds(examples, INNER_FOLDS, new Random(`${settings.seed}/inner`));
  const inner = { ...settings, estimators: Math.min(settings.estimators, INNER_ESTIMATORS) };
  const singles = CANDIDATES.map((name) => ({
    names: [name],
    probabilities: heldOutProbabilities(name, examples, folds, inner),
  }));
  const blend = { names: CANDIDATES, probabilities: meanOf(singles.map(({ probabilities }) => probabilities)) };
  const scoreOf = ({ probabilities }: typeof blend) => {
    return mean(
      Array.from(
        { length: classCount },
        (_, label) => aurocOf(chancesOf(probabilities, label, classCount), labels, label) as number,
      ),
    );
  };
  const blendScore = scoreOf(blend);
  const best = singles.reduce((leader, single) => (scoreOf(single) > scoreOf(leader) ? single : leader));
  const { names, probabilities } =
    scoreOf(best) > blendScore + Math.sqrt((blendScore * (1 - blendScore)) / rarest) ? best : blend;
  return { names, threshold: classCount === 2 ? bestThreshold(chancesOf(probabilities, 1, 2), labels) : undefined };
}

export function planFor(name: string, examples: Examples, settings: Settings): Plan {
  return name === "auto" ? chooseAutomatically(examples, settings) : { names: [name] };
}
