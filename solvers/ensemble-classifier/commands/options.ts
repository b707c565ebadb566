import { type Option, option, type Values } from "../../../common/basics/options.ts";
import { POSITIVE } from "../../../common/basics/values.ts";
import { refuseOverwrite } from "../../../common/cli/output-paths.ts";
import { warn } from "../../../common/cli/program.ts";
import { readAs, TABLE_FILE } from "../../../common/formats/diagnosis.ts";
import { AtomicFile } from "../../../common/formats/text/atomic-file.ts";
import { readSource, type Source } from "../../../common/formats/text/source.ts";
import { readTable } from "../../../common/formats/text/spreadsheet.ts";
import { ALL_CORES, THREAD_COUNT } from "../../../common/threads/worker-pool.ts";
import { type Dataset, readDataset } from "../data/dataset.ts";
import type { Warn } from "../data/feature-choice.ts";
import { modelNamed, type Settings } from "../models/recipes.ts";

const MOST_ESTIMATORS = 20_000;

const model: Option<string> = {
  value: "M",
  help: "auto (default); nb-nv, nb-ev; enb-nv, enb-ev, with +bb, +brs; rf-dfe, with +bb, +bs; logistic, logistic-tfidf",
  read: (given) => modelNamed(String(given.at(-1) ?? "auto")),
};

export const MODEL_OPTION = { model };

export const REPORT_OPTION = { report: option.text("FILE.html", "also write the result as one page, with plots") };

export const SHARED_OPTIONS = {
  class: option.text("COLUMN", "the column of labels (default: the one named class, or the last)"),
  id: option.text("COLUMN", "the column of ids (default: the first, if it looks like one)"),
  positive: option.text("LABEL", "the positive class (default 1, yes or true, else the rarer)"),
  scale: option.number("N", POSITIVE, "the score that stands for certainty, such as 1000 (default 1)"),
  ignore: option.list("A,B*", "columns that are not features; none keeps those that look like labels or names"),
  categorical: option.list("A,B*", "columns whose numbers are codes, not probabilities"),
  estimators: option.number(
    "N",
    { integer: true, min: 1, max: MOST_ESTIMATORS },
    "members of an ensemble (default 500)",
  ),
  entropy: option.choice(
    ["normalized", "natural"],
    "in the biases; the thesis's tables used natural (default normalized)",
  ),
  seed: option.seed(),
  threads: option.number("N", THREAD_COUNT, "default: all cores; the result does not depend on it"),
  json: option.switch("print the result as JSON"),
};

export type SharedValues = Values<typeof SHARED_OPTIONS>;

export interface Effort {
  settings: Settings;
  threads: number;
  /** Without a progress line. */
  isQuiet?: boolean;
}

export function effortOf({ seed, estimators = 500, entropy, threads = ALL_CORES }: SharedValues): Effort {
  return { settings: { seed: String(seed), estimators, entropy }, threads };
}

export function loadDataset(path: string, values: SharedValues): Dataset {
  return datasetOf(readSource(path), values, warn);
}

export function datasetOf(source: Source, values: SharedValues, onWarning: Warn): Dataset {
  const { positive, ignore, categorical, scale = 1 } = values;
  const options = {
    classColumn: values.class,
    idColumn: values.id,
    positive,
    ignored: ignore.filter((name) => name !== "none"),
    keepsAll: ignore.includes("none"),
    categorical,
    scale,
  };
  return readAs(TABLE_FILE, source, () => readDataset(readTable(source), options, onWarning));
}

/** Fails before any work if the file cannot be written, or is one of the inputs. */
export function openOutput(flag: string, path: string | undefined, inputs: string[]): AtomicFile | undefined {
  if (path === undefined) return undefined;
  for (const input of inputs) refuseOverwrite(flag, path, { "an input": input });
  return new AtomicFile(path);
}
