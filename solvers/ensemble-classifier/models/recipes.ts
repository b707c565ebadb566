// The models by name, and the training of their members.
import { quote, UserError } from "../../../common/basics/errors.ts";
import { unknownName } from "../../../common/basics/values.ts";
import { Random } from "../../../common/search/random.ts";
import { columnsByClass, columnsOf, type Examples } from "../data/matrix.ts";
import { biasesOf, type Entropy } from "./biases.ts";
import { type Logistic, trainLogistic } from "./logistic.ts";
import { type ExpectedBayes, type GaussianBayes, trainExpectedBayes, trainGaussianBayes } from "./naive-bayes.ts";
import { Sampler } from "./sampler.ts";
import { type Tree, trainTree } from "./tree.ts";

export type Member = GaussianBayes | ExpectedBayes | Tree | Logistic;

export interface Settings {
  /** Text, so that a fold or a member can add its number. */
  seed: string;
  estimators: number;
  entropy: Entropy;
}

/** Each base, and the biases that it may have. */
const BASES: Record<string, string[]> = {
  auto: [],
  "nb-nv": [],
  "nb-ev": [],
  "enb-nv": ["bb", "brs"],
  "enb-ev": ["bb", "brs"],
  "rf-dfe": ["bb", "bs"],
  logistic: [],
  "logistic-tfidf": [],
};

/** Low, so that probabilities stay mild and do not drown the others in a blend. */
const TRUST = 0.1;
/** Rows of length 1 have small entries, which need larger coefficients. */
const TFIDF_TRUST = 10;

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

/** Each member has random numbers of its own, so it is the same whichever thread trains it. */
export function trainMembers(
  name: string,
  examples: Examples,
  settings: Settings,
  first = 0,
  end = memberCount(name, settings),
): Member[] {
  const [base, ...additions] = name.split("+");
  if (base === "logistic") return [trainLogistic(examples, columnsOf(examples), TRUST, false)];
  if (base === "logistic-tfidf") return [trainLogistic(examples, columnsOf(examples), TFIDF_TRUST, true)];
  const byClass = columnsByClass(examples);
  const trainBayes = base.endsWith("-nv") ? trainGaussianBayes : trainExpectedBayes;
  const { features } = examples.layout;
  const evenly = (count: number) => new Float64Array(count).fill(1);
  if (base.startsWith("nb-"))
    return [trainBayes(examples, byClass, [...features.keys()], evenly(examples.labels.length))];

  const biases = additions.length > 0 ? biasesOf(examples, settings.entropy) : undefined;
  const rowSampler = new Sampler(biases && additions.includes("bb") ? biases.ofRows : evenly(examples.labels.length));
  const featureSampler = new Sampler(biases && additions.at(-1) !== "bb" ? biases.ofFeatures : evenly(features.length));
  const drawn = Math.floor(Math.sqrt(features.length));
  return Array.from({ length: end - first }, (_, offset) => {
    const random = new Random(`${settings.seed}/${first + offset}`);
    const counts = rowSampler.bootstrap(random);
    const drawFeatures = () => featureSampler.drawDistinct(drawn, random);
    return base === "rf-dfe"
      ? trainTree(examples, byClass, counts, drawFeatures)
      : trainBayes(examples, byClass, drawFeatures(), counts);
  });
}
