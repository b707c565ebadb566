import { expect, test } from "vitest";
import { option } from "../../common/basics/options.ts";
import { POSITIVE } from "../../common/basics/values.ts";
import { CommandLine } from "../../common/cli/command-line.ts";

const OPTIONS = {
  timeLimit: { short: "t", ...option.number("SECONDS", POSITIVE, "") },
  output: { short: "o", ...option.text("FILE", "") },
  quiet: { short: "q", ...option.switch("") },
  seed: option.seed(),
};

test.each([
  ["-obest.sol", { output: "best.sol" }, []],
  ["-qt5 1e3", { quiet: true, timeLimit: 5 }, ["1e3"]],
  ["--seed -7 -", { seed: -7n }, ["-"]],
  ["--seed=123456789012345678901", { seed: 123456789012345678901n }, []],
  ["-q true", { quiet: true }, ["true"]],
  ["-o 007 -t 1 -t 2", { output: "007", timeLimit: 2 }, []],
  ["first -- -q", { quiet: false }, ["first", "-q"]],
])("%s is read as meant", (words, values, operands) => {
  const line = new CommandLine(words.split(" "), OPTIONS);
  expect(line.values()).toMatchObject(values);
  expect(line.allOperands).toEqual(operands);
});

test.each([
  ["--no-quiet", "unknown option"],
  ["--constructor", "unknown option"],
  ["--timelimit 3", "did you mean --time-limit?"],
  ["--quiet=false", "takes no value"],
  ["-o -q", "-o needs a value"],
])("%s is refused", (words, cause) => {
  expect(() => new CommandLine(words.split(" "), OPTIONS)).toThrow(cause);
});
