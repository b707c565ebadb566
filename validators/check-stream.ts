import { lastDigitValue } from "../common/basics/decimals.ts";
import type { Warn } from "../common/basics/errors.ts";
import { numberIn } from "../common/basics/values.ts";
import { readAs, readBlock, SOLUTION_FILE } from "../common/formats/diagnosis.ts";
import type { InstanceFile, Problem, WrittenOf } from "../common/formats/problem.ts";
import { readSolutionStream } from "../common/formats/text/solution-stream.ts";
import type { Source } from "../common/formats/text/source.ts";
import type { Block, SolutionStream } from "../common/formats/text/text-stream.ts";
import type { Day } from "../common/plans/day.ts";
import type { Figure } from "./picture/page.ts";

export interface Verdict {
  /** The true cost of the last solution; null where it has none. */
  cost: number | null;
  /** The cost has no rounding error to hide, so it is printed as it is. */
  isCostExact?: boolean;
  /** What the cost is the sum of, by name. */
  parts?: Record<string, number>;
  /** The counts that come before the cost in the objective, such as that of "routes", in their order. Less is better. */
  ranks?: Record<string, number>;
  violations: string[];
  /** Violations only in a stream's last solution, since a solver may mend them as it goes. */
  shortfalls?: string[];
  /** The solution follows a convention whose stated costs are on another scale. */
  statesOtherScale?: boolean;
  /** The costs that other conventions give it, which may be stated instead. */
  otherCosts?(): number[];
  /** For `--plot`: the first solution with a violation, or else the last. `instance` is the instance's file. */
  draw?(instance: Source): Figure;
  /** The same solution, for a page. */
  day?(): Day;
}

export interface Validator<Described = Problem> {
  problem: Described;
  /** What it checks, such as "a minimum latency tour". */
  subject: string;
  check(written: WrittenOf<Described>, file: InstanceFile<Described>): Verdict;
  /** Of a routing problem, whose solutions can be pages. */
  stopCount?(file: InstanceFile<Described>): number;
  /** Why its solutions cannot be drawn, if they cannot. */
  faultOfPicture?(file: InstanceFile<Described>): string | undefined;
}

/** Programs add up fractions in different orders and precisions. */
const FRACTIONAL_TOLERANCE = 1e-6;

type StatedCost = NonNullable<Block["cost"]>;

function statesCostWrongly(stated: StatedCost, cost: number): boolean {
  const error = Math.abs(stated.value - cost);
  const isFractional = !Number.isInteger(cost) || !Number.isInteger(stated.value);
  if (isFractional && error <= FRACTIONAL_TOLERANCE * cost) return false;
  // The factor absorbs the binary error in a difference of exactly half a digit.
  return error > (lastDigitValue(stated.text) / 2) * (1 + 1e-9);
}

function statesAnyCost(stated: StatedCost, cost: number, { otherCosts }: Verdict): boolean {
  return !statesCostWrongly(stated, cost) || (otherCosts?.() ?? []).some((other) => !statesCostWrongly(stated, other));
}

export function checkFile(
  validator: Validator,
  file: InstanceFile,
  source: Source,
  options?: { ignoreCost?: boolean; warn?: Warn },
) {
  return readAs(SOLUTION_FILE, source, () => {
    const stream = readSolutionStream(source);
    const writtenIn = (block: Block) =>
      readBlock(validator.problem, source, block, file.data, block === stream.blocks.at(-1) ? options : undefined);
    return { stream, verdict: checkStream(validator, file, stream, writtenIn, options) };
  });
}

export function checkParts(
  validator: Validator,
  file: InstanceFile,
  parts: { cost?: number },
  options?: { ignoreCost?: boolean },
): Verdict {
  const text = String(parts.cost);
  const cost =
    parts.cost === undefined ? undefined : { value: numberIn({ min: -Infinity, max: Infinity }, "cost", text), text };
  const written = () => validator.problem.takeSolution(parts, file.data);
  return checkStream(validator, file, { blocks: [{ lines: [], cost }] }, written, options);
}

/** A wrong cost is often that of the same solution with its distances rounded in another way. */
function costFault(
  { problem, check }: Validator,
  file: InstanceFile,
  written: unknown,
  stated: StatedCost,
  cost: number,
) {
  const fitting = problem.options.rounding?.choices?.find((rounding) => {
    const other = check(written, { ...file, options: { ...file.options, rounding } });
    return other.cost !== null && statesAnyCost(stated, other.cost, other);
  });
  const hint = fitting ? `; it is right under --rounding ${fitting}` : "";
  return `the stated cost is ${stated.text}, but the true cost is ${Number(cost.toFixed(6))}${hint}`;
}

type Standing = Pick<Verdict, "cost" | "ranks"> & { time?: number };

/** From one solution to the next the first rank that changes must fall, or else the cost; the time must not fall. */
function* progressFaults(earlier: Standing, { cost, ranks = {}, time }: Standing): Generator<string> {
  const changed = Object.keys(ranks).find((name) => ranks[name] !== earlier.ranks?.[name]);
  const [earlierCount = 0, count = 0] = [earlier.ranks, ranks].map((counts) => counts?.[changed ?? ""]);
  if (count > earlierCount)
    yield `${changed?.includes(" ") ? "the" : "the number of"} ${changed} rises from ${earlierCount} to ${count}`;
  if (changed === undefined && (cost ?? -Infinity) >= (earlier.cost ?? Infinity)) {
    yield `cost ${cost} does not fall below the previous ${earlier.cost}`;
  }
  if ((time ?? Infinity) < (earlier.time ?? -Infinity)) yield `time ${time} is before the previous ${earlier.time}`;
}

/** Checks every complete solution, and that each improves on the one before. */
function checkStream(
  validator: Validator,
  file: InstanceFile,
  { blocks, cutOffAt }: SolutionStream,
  writtenIn: (block: Block) => unknown,
  { ignoreCost = false } = {},
): Verdict {
  if (blocks.length === 0) {
    return { cost: null, violations: [cutOffAt === undefined ? "the solution is empty" : "the solution is cut off"] };
  }
  const violations: string[] = [];
  let last: Verdict = { cost: null, violations };
  let drawn: Verdict | undefined;
  let earlier: Standing | undefined;
  for (const [index, block] of blocks.entries()) {
    const report = (text: string) => violations.push(blocks.length > 1 ? `solution ${index + 1}: ${text}` : text);
    const written = writtenIn(block);
    const verdict = validator.check(written, file);
    const { cost, ranks } = verdict;
    if (violations.length === 0) drawn = verdict;
    const isCostChecked = !ignoreCost && !verdict.statesOtherScale;
    for (const violation of verdict.violations) report(violation);
    if (block === blocks.at(-1)) for (const shortfall of verdict.shortfalls ?? []) report(shortfall);
    if (isCostChecked && block.cost && cost !== null && !statesAnyCost(block.cost, cost, verdict)) {
      report(costFault(validator, file, written, block.cost, cost));
    }
    const shown = { cost: isCostChecked ? (block.cost?.value ?? cost) : cost, ranks, time: block.time };
    // A JSON stream ends with its best solution once more, if the lower bound has risen since.
    const restatesBest =
      block === blocks.at(-1) && "bound" in (block.json?.parts ?? {}) && shown.cost === earlier?.cost;
    if (earlier && !restatesBest) for (const fault of progressFaults(earlier, shown)) report(fault);
    earlier = shown;
    last = verdict;
  }
  return { ...last, violations, draw: drawn?.draw, day: drawn?.day };
}
