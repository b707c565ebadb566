import { runCommandSet } from "../../common/cli/command-set.ts";
import { compare } from "./commands/compare.ts";
import { evaluate } from "./commands/evaluate.ts";
import { explain } from "./commands/explain.ts";
import { predict } from "./commands/predict.ts";
import { train } from "./commands/train.ts";

const SUMMARY = "Classifies the rows of a table whose features are probabilities, mostly missing.";

runCommandSet("ensemble-classifier", SUMMARY, { evaluate, compare, train, predict, explain });
