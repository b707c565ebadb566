// The models by name, and the training of their members.
import { quote, UserError } from "../../../common/basics/errors.ts";
import { unknownName } from "../../../common/basics/values.ts";
import { Random } from "../../../common/search/random.ts";
import { columnsByClass, type Examples } from "../data/matrix.ts";
import { biasesOf, type Entropy } from "./biases.ts";
import { type Logistic, trainLogistic } from "./logistic.ts";
import { type ExpectedBayes, type GaussianBayes, trainBayes } from "./naive-bayes.ts";
import { Sampler } from "./sampler.ts";
import type { Tree } from "./tree.ts";
import { TreeGrower } from "./tree-growing.ts";
import { Splitter } from "./tree-splits.ts";

export type Member = GaussianBayes | ExpectedBayes | Tree | Logistic;

export interface Settings {
  /** Text, so that a fold or a member can add its number. */
  seed: string;
  estimators: number;
  entropy: Entropy;
}

/** Each base, and the additions that it may have. */
const BASES: Record<string, string[]> = {
  auto: [],
  "nb-nv": [],
  "nb-ev": [],
  "enb-nv": ["bb", "brs"],
  "enb-ev": ["bb", "brs"],
  "rf-dfe": ["bb", "bs"],
  logistic: ["sq"],
  "logistic-tfidf": ["sq"],
};

/**
 * How much the data weigh against a logistic model's penalty. Little, so that its probabilities stay mild in a blend; but
 * squares, and rows of length 1, have small entries, which need larger coefficients.
 */
const TRUST: Record<string, number> = {
  logistic: 0.1,
  "logistic+sq": 0.3,
  "logistic-tfidf": 10,
  "logistic-tfidf+sq": 100,
};

/** In lower case, and with the biases in their usual order. */
export function modelNamed(text: string): string {
  const [base, ...biases] = text.trim().toLowerCase().split("+");
  if (!Object.hasOwn(BASES, base)) throw unknownName("model", base, Object.keys(BASES));
  const stranger = biases.find((bias) => !BASES[base].includes(bias));
  if (stranger !== undefined) {
    throw new UserError(
      `${base} takes ${BASES[base].map((bias) => `+${bias}`).join(" and ") || "no additions"}, not ${quote(`+${stranger}`)}`,
    );
  }
  return [base, ...BASES[base].filter((bias) => biases.includes(bias))].join("+");
}

export function memberCount(name: string, { estimators }: Settings): number {
  return /^(enb|rf)-/.test(name) ? estimators : 1;
}

/** Does what all members of a model share, and returns what trains one of them. */
function trainerOf(name: string, examples: Examples, entropy: Entropy): (random: Random) => Member {
  const [base, ...additions] = name.split("+");
  const weighting = { squares: additions.includes("sq"), usesRarity: base.endsWith("-tfidf") };
  if (name in TRUST) return () => trainLogistic(examples, TRUST[name], weighting);
  const byClass = columnsByClass(examples);
  const kind = base.endsWith("-nv") ? "gaussian" : "expected";
  const { features } = examples.layout;
  const evenly = (count: number) => new Float64Array(count).fill(1);
  if (base.startsWith("nb-"))
    return () => trainBayes(kind, examples, byClass, [...features.keys()], evenly(examples.labels.length));

  const biases = additions.length > 0 ? biasesOf(examples, entropy) : undefined;
  const rowSampler = new Sampler(biases && additions.includes("bb") ? biases.ofRows : evenly(examples.labels.length));
  const featureSampler = new Sampler(biases && additions.at(-1) !== "bb" ? biases.ofFeatures : evenly(features.length));
  const drawn = Math.floor(Math.sqrt(features.length));
  const grower = base === "rf-dfe" ? new TreeGrower(new Splitter(examples, byClass)) : undefined;
  return (random) => {
    const counts = rowSampler.bootstrap(random);
    const drawFeatures = () => featureSampler.drawDistinct(drawn, random);
    return grower?.train(counts, drawFeatures) ?? trainBayes(kind, examples, byClass, drawFeatures(), counts);
  };
}

/** A thread gets an ensemble's members in batches, and prepares for them once. */
const trainers = new WeakMap<Examples, Map<string, (random: Random) => Member>>();

/** Each member has random numbers of its own, so it is the same whichever thread trains it. */
export function trainMembers(
  name: string,
  examples: Examples,
  settings: Settings,
  first = 0,
  end = memberCount(name, settings),
): Member[] {
  const key = `${name} ${settings.entropy}`;
  const train = trainers.get(examples)?.get(key) ?? trainerOf(name, examples, settings.entropy);
  trainers.set(examples, new Map([[key, train]]));
  return Array.from({ length: end - first }, (_, offset) => train(new Random(`${settings.seed}/${first + offset}`)));
}
