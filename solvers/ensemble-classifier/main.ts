import { runCommandSet } from "../../common/cli/command-set.ts";
import { compare } from "./commands/compare.ts";
import { evaluate } from "./commands/evaluate.ts";
import { explain } from "./commands/explain.ts";
import { predict } from "./commands/predict.ts";
import { TERMINAL_WIDTH } from "./commands/result.ts";
import { train } from "./commands/train.ts";

const SUMMARY = "Classifies the rows of a table of probabilities, measurements and categories.";

runCommandSet("ensemble-classifier", SUMMARY, { evaluate, compare, train, predict, explain }, TERMINAL_WIDTH);
