import type { CommandLine, Options } from "../../../common/cli/command-line.ts";
import { refuseOverwrite } from "../../../common/cli/output-paths.ts";
import { warn } from "../../../common/cli/program.ts";
import { POSITIVE, seedFrom } from "../../../common/cli/values.ts";
import { AtomicFile } from "../../../common/formats/atomic-file.ts";
import { readAs } from "../../../common/formats/diagnosis.ts";
import { readSource, type Source } from "../../../common/formats/source.ts";
import { readTable } from "../../../common/formats/spreadsheet.ts";
import { ALL_CORES, THREAD_COUNT } from "../../../common/threads/worker-pool.ts";
import { type Dataset, readDataset } from "../data/dataset.ts";
import type { Warn } from "../data/feature-choice.ts";
import type { Settings } from "../models/recipes.ts";

const MOST_ESTIMATORS = 20_000;

export const MODEL_OPTION: Options = {
  model: {
    value: "M",
    help: "auto (default); nb-nv, nb-ev; enb-nv, enb-ev, with +bb, +brs; rf-dfe, with +bb, +bs; logistic, logistic-tfidf",
  },
};

export const REPORT_OPTION: Options = {
  report: { value: "FILE.html", help: "also write the result as one page, with plots" },
};

export const SHARED_OPTIONS: Options = {
  class: { value: "COLUMN", help: "the column of labels (default: the one named class, or the last)" },
  id: { value: "COLUMN", help: "the column of ids (default: the first, if it looks like one)" },
  positive: { value: "LABEL", help: "the positive class (default 1, yes or true, else the rarer)" },
  scale: { value: "N", help: "the score that stands for certainty, such as 1000 (default 1)" },
  ignore: { value: "A,B*", help: "columns that are not features; none keeps those that look like labels or names" },
  categorical: { value: "A,B*", help: "columns whose numbers are codes, not probabilities" },
  estimators: { value: "N", help: "members of an ensemble (default 500)" },
  entropy: {
    value: "normalized|natural",
    help: "in the biases; the thesis's tables used natural (default normalized)",
  },
  seed: { value: "N", help: "any integer (default 1)" },
  threads: { value: "N", help: "default: all cores; the result does not depend on it" },
  json: { help: "print the result as JSON" },
};

export interface Effort {
  settings: Settings;
  threads: number;
  /** Without a progress line. */
  isQuiet?: boolean;
}

export function readEffort(line: CommandLine): Effort {
  const settings = {
    seed: String(seedFrom("--seed", line.text("seed") ?? "1")),
    estimators: line.number("estimators", { integer: true, min: 1, max: MOST_ESTIMATORS }) ?? 500,
    entropy: line.choice("entropy", ["normalized", "natural"]),
  };
  return { settings, threads: line.number("threads", THREAD_COUNT) ?? ALL_CORES };
}

export function listOf(line: CommandLine, option: string): string[] {
  return line
    .all(option)
    .flatMap((text) => text.split(",").map((item) => item.trim()))
    .filter((item) => item !== "");
}

export function loadDataset(path: string, line: CommandLine): Dataset {
  return datasetOf(readSource(path), line, warn);
}

export function datasetOf(source: Source, line: CommandLine, onWarning: Warn): Dataset {
  const options = {
    classColumn: line.text("class"),
    idColumn: line.text("id"),
    positive: line.text("positive"),
    ignored: listOf(line, "ignore").filter((name) => name !== "none"),
    keepsAll: listOf(line, "ignore").includes("none"),
    categorical: listOf(line, "categorical"),
    scale: line.number("scale", POSITIVE) ?? 1,
  };
  return readAs("table", source, () => readDataset(readTable(source), options, onWarning));
}

/** Fails before any work if the file cannot be written, or is one of the inputs. */
export function openOutput(line: CommandLine, option: string): AtomicFile | undefined {
  const path = line.text(option);
  if (path === undefined) return undefined;
  for (const input of [...line.positionals, ...line.rest, ...line.all("fold-file")])
    refuseOverwrite(`--${option}`, path, { "an input": input });
  return new AtomicFile(path);
}
