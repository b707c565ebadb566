import { UserError, type Warn } from "../../../common/basics/errors.ts";
import { type Input, type Option, option, type Values } from "../../../common/basics/options.ts";
import { POSITIVE } from "../../../common/basics/values.ts";
import { refuseOverwrite } from "../../../common/cli/output-paths.ts";
import { warn } from "../../../common/cli/program.ts";
import type { FileKind } from "../../../common/formats/problem.ts";
import { AtomicFile } from "../../../common/formats/text/atomic-file.ts";
import { PAGE_FILE } from "../../../common/report/html.ts";
import { ALL_CORES, THREAD_COUNT } from "../../../common/threads/worker-pool.ts";
import { type Dataset, readDataset } from "../data/dataset.ts";
import type { DataOptions } from "../data/feature-choice.ts";
import { modelNamed, type Settings } from "../models/recipes.ts";
import { readTableFile } from "./table-file.ts";

const MOST_ESTIMATORS = 20_000;

const model: Option<string> = {
  value: "M",
  help: "auto (default); nb-nv, nb-ev; enb-nv, enb-ev, with +bb, +brs; rf-dfe, with +bb, +bs; logistic, logistic-tfidf, with +sq",
  read: (given) => modelNamed(String(given.at(-1) ?? "auto")),
};

const missingCells = option.list("A,B", "the cells that mean missing, in place of NA, ? and the like; '' for none");

const missing: Option<string[] | undefined> = {
  ...missingCells,
  mayBeEmpty: true,
  read: (given, flag) => (given.length > 0 ? missingCells.read(given, flag) : undefined),
};

export const MODEL_OPTION = { model };

export const ABSENT_OPTION = { allowAbsent: option.switch("a feature whose column is absent counts as missing") };

export const REPORT_OPTION = { report: option.text("FILE.html", "also write the result as one page, with plots") };

export const SHARED_OPTIONS = {
  class: option.text("COLUMN", "the column of labels (default: the one named class, or the last)"),
  id: option.text("COLUMN", "the column of ids (default: one that looks like it)"),
  group: option.text(
    "COLUMN",
    "rows that share its value stay in one fold, as copies and those of one id do; none for no such care",
  ),
  positive: option.text("LABEL", "the positive class (default 1, yes or true, else the rarer)"),
  scale: option.number("N", POSITIVE, "the score that stands for certainty, such as 1000 (default 1)"),
  ignore: option.list(
    "A,B*",
    "columns that are not features; other-labels: those beside the class that hold only its labels; none keeps even names",
  ),
  categorical: option.list("A,B*", "columns whose numbers are codes"),
  numeric: option.list("A,B*", "columns of measurements, although within 0 to 1 or with --scale"),
  missing,
  ignoreCase: option.switch("labels and categories that differ only in case are one"),
  decimal: option.optionalChoice(["point", "comma"], "the mark, where measurements such as 1,200 leave it in doubt"),
  header: option.switch("the first row is the header, although it looks like data"),
  noHeader: option.switch("the first row is data; columns are named by number"),
  sheet: option.text("NAME", "the sheet of a workbook (default: the largest)"),
  estimators: option.number(
    "N",
    { integer: true, min: 1, max: MOST_ESTIMATORS },
    "members of an ensemble (default 500)",
  ),
  entropy: option.choice(
    ["normalized", "natural"],
    "in the biases: normalized (default), or natural as in the thesis's tables",
    "KIND",
  ),
  seed: option.seed(),
  threads: option.number("N", THREAD_COUNT, "default: all cores; the result does not depend on it"),
  json: option.switch("print the result as JSON"),
};

export type SharedValues = Values<typeof SHARED_OPTIONS> & { allowAbsent?: boolean };

export interface Effort {
  settings: Settings;
  threads: number;
  /** Without a progress line. */
  isQuiet?: boolean;
}

export function effortOf({ seed, estimators = 500, entropy, threads = ALL_CORES }: SharedValues): Effort {
  return { settings: { seed: String(seed), estimators, entropy }, threads };
}

export function dataOptionsOf(values: SharedValues): DataOptions {
  return { ...values, classColumn: values.class, idColumn: values.id };
}

export function hasHeaderBy({ header, noHeader }: SharedValues): boolean | undefined {
  if (header && noHeader) throw new UserError("give --header or --no-header, not both");
  return header || noHeader ? header : undefined;
}

export function loadDataset(input: Input, values: SharedValues, onWarning: Warn = warn): Dataset {
  const options = { sheet: values.sheet, hasHeader: hasHeaderBy(values) };
  return readTableFile(input, options, onWarning, (table, warn) => readDataset(table, dataOptionsOf(values), warn));
}

/** Fails before any work if the file cannot be written, or is one of the inputs. */
export function openOutput(
  flag: string,
  path: string | undefined,
  inputs: string[],
  written: FileKind = PAGE_FILE,
): AtomicFile | undefined {
  if (path === undefined) return undefined;
  for (const input of inputs) refuseOverwrite(flag, path, written, { "an input": input });
  return new AtomicFile(path);
}
