import { lastDigitValue } from "../common/basics/decimals.ts";
import { numberIn } from "../common/basics/values.ts";
import { readAs, SOLUTION_FILE } from "../common/formats/diagnosis.ts";
import type { DataOf, InstanceFile, Problem, WrittenOf } from "../common/formats/problem.ts";
import { type Block, readSolutionStream, type SolutionStream } from "../common/formats/text/solution-stream.ts";
import type { Source } from "../common/formats/text/source.ts";
import type { Sketch } from "./picture/drawing.ts";

export interface Verdict {
  /** The true cost of the last solution; null where it has none. */
  cost: number | null;
  /** The cost has no rounding error to hide, so it is printed as it is. */
  isCostExact?: boolean;
  /** What the cost is the sum of, by name. */
  parts?: Record<string, number>;
  /** A count that comes before the cost in the objective, such as that of "routes". */
  rank?: { name: string; count: number };
  violations: string[];
  /** The solution follows a convention whose stated costs are on another scale. */
  statesOtherScale?: boolean;
  /** For `--plot`: the first solution with a violation, or else the last. */
  sketch?: Sketch;
}

export interface Validator<Described = Problem> {
  problem: Described;
  /** What it checks, such as "a minimum latency tour". */
  subject: string;
  check(written: WrittenOf<Described>, file: InstanceFile<Described>): Verdict;
  /** Gives the SVG of `--plot`. */
  draw?(data: DataOf<Described>, source: Source, verdict: string[], sketch?: Sketch): string;
}

/** Programs add up fractions in different orders and precisions. */
const FRACTIONAL_TOLERANCE = 1e-6;

function statesCostWrongly(stated: NonNullable<Block["cost"]>, cost: number): boolean {
  const error = Math.abs(stated.value - cost);
  const isFractional = !Number.isInteger(cost) || !Number.isInteger(stated.value);
  if (isFractional && error <= FRACTIONAL_TOLERANCE * cost) return false;
  // The factor absorbs the binary error in a difference of exactly half a digit.
  return error > (lastDigitValue(stated.text) / 2) * (1 + 1e-9);
}

export function checkFile(
  { problem, check }: Validator,
  file: InstanceFile,
  source: Source,
  options?: { ignoreCost?: boolean },
) {
  return readAs(SOLUTION_FILE, source, () => {
    const stream = readSolutionStream(source);
    const verdict = checkStream(
      stream,
      (block) => check(problem.readSolution(source, block, file.data), file),
      options,
    );
    return { stream, verdict };
  });
}

export function checkParts(
  { problem, check }: Validator,
  file: InstanceFile,
  parts: { cost?: number },
  options?: { ignoreCost?: boolean },
): Verdict {
  const text = String(parts.cost);
  const cost =
    parts.cost === undefined ? undefined : { value: numberIn({ min: -Infinity, max: Infinity }, "cost", text), text };
  return checkStream(
    { blocks: [{ lines: [], cost }] },
    () => check(problem.takeSolution(parts, file.data), file),
    options,
  );
}

type Standing = Pick<Verdict, "cost" | "rank"> & { time?: number };

/** From one solution to the next the rank must fall, or else stay while the cost falls; the time must not fall. */
function* progressFaults(earlier: Standing, { cost, rank, time }: Standing): Generator<string> {
  const [earlierCount, count] = [earlier.rank?.count ?? 0, rank?.count ?? 0];
  if (count > earlierCount) yield `the number of ${rank?.name} rises from ${earlierCount} to ${count}`;
  if (count === earlierCount && (cost ?? -Infinity) >= (earlier.cost ?? Infinity)) {
    yield `cost ${cost} does not fall below the previous ${earlier.cost}`;
  }
  if ((time ?? Infinity) < (earlier.time ?? -Infinity)) yield `time ${time} is before the previous ${earlier.time}`;
}

/** Checks every complete solution, and that each improves on the one before. */
function checkStream(
  { blocks, cutOffAt }: SolutionStream,
  checkBlock: (block: Block) => Verdict,
  { ignoreCost = false } = {},
): Verdict {
  if (blocks.length === 0) {
    return { cost: null, violations: [cutOffAt === undefined ? "the solution is empty" : "the solution is cut off"] };
  }
  const violations: string[] = [];
  let last: Verdict = { cost: null, violations };
  let sketch: Sketch | undefined;
  let earlier: Standing | undefined;
  for (const [index, block] of blocks.entries()) {
    const report = (text: string) => violations.push(blocks.length > 1 ? `solution ${index + 1}: ${text}` : text);
    const verdict = checkBlock(block);
    const { cost, rank } = verdict;
    if (violations.length === 0) sketch = verdict.sketch;
    const isCostChecked = !ignoreCost && !verdict.statesOtherScale;
    for (const violation of verdict.violations) report(violation);
    if (isCostChecked && block.cost && cost !== null && statesCostWrongly(block.cost, cost)) {
      report(`the stated cost is ${block.cost.text}, but the true cost is ${Number(cost.toFixed(6))}`);
    }
    const shown = { cost: isCostChecked ? (block.cost?.value ?? cost) : cost, rank, time: block.time };
    if (earlier) for (const fault of progressFaults(earlier, shown)) report(fault);
    earlier = shown;
    last = verdict;
  }
  return { ...last, violations, sketch };
}
