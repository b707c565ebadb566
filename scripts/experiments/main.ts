import { runCommandSet } from "../../common/cli/command-set.ts";
import { bench } from "./bench.ts";
import { generate } from "./generate.ts";
import { score } from "./score.ts";

runCommandSet("minereduce", "Runs and scores experiments with the solvers, and makes instances.", {
  bench,
  score,
  generate,
});
