export { UserError } from "../common/cli/errors.ts";
export { evaluateClassifier, readClassifier, trainClassifier } from "./classifier.ts";
export { readInstance, validate } from "./instances.ts";
export { mineReduce } from "./mine-reduce.ts";
export { solve } from "./solve.ts";
