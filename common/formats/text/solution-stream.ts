import { parseDecimal } from "../../basics/decimals.ts";
import { InputError, quote } from "../../basics/errors.ts";
import type { Source } from "./source.ts";

export interface Line {
  text: string;
  number: number;
}

/** One solution of a file or stream. What its lines mean is up to the problem. */
export interface Block {
  lines: Line[];
  time?: number;
  cost?: { value: number; text: string };
}

export interface SolutionStream {
  blocks: Block[];
  /** Where an unfinished solution starts, as a killed solver leaves one. */
  cutOffAt?: number;
}

/** Enough for a cover of the largest graph. */
const LONGEST_SOLUTION = 100_000_000;
const STAMP_LINE = /^(cost|time)\b\s*[:=]?\s*(.*?)(?:\s*s)?$/i;

/** Splits a stream at its `Cost` lines. A file with one solution may leave that line out. */
export function readSolutionStream({ name, lines }: Source): SolutionStream {
  const blocks: Block[] = [];
  const lastLine = lines.findLastIndex((text) => text !== "") + 1;
  let open: Block = { lines: [] };
  let openedAt: number | undefined;
  let length = 0;
  for (const [index, text] of lines.entries()) {
    if (text === "" || text.startsWith("#") || /^eof$/i.test(text)) continue;
    const number = index + 1;
    length = text.length + 1 + (openedAt === undefined ? 0 : length);
    if (length > LONGEST_SOLUTION)
      throw new InputError(name, number, `a solution is longer than the limit of ${LONGEST_SOLUTION} characters`);
    openedAt ??= number;
    const [, keyword, valueText] = STAMP_LINE.exec(text) ?? [];
    if (keyword === undefined) {
      open.lines.push({ text, number });
      continue;
    }
    if (valueText === "" && number === lastLine) return { blocks, cutOffAt: openedAt };
    const value = parseDecimal(valueText);
    if (Number.isNaN(value)) throw new InputError(name, number, `${keyword} must be a number, not ${quote(valueText)}`);
    const previous = blocks.at(-1);
    if (keyword.toLowerCase() === "cost") {
      blocks.push({ ...open, cost: { value, text: valueText } });
      open = { lines: [] };
      openedAt = undefined;
    } else if (previous && previous.time === undefined && open.lines.length === 0) {
      // Other solvers state the time after the cost.
      previous.time = value;
      openedAt = undefined;
    } else open.time = value;
  }
  if (openedAt === undefined) return { blocks };
  const ending = open.lines.at(-1)?.text.toLowerCase() ?? "";
  const endsInsideStamp = "cost".startsWith(ending) || "time".startsWith(ending);
  if (blocks.length > 0 || open.time !== undefined || endsInsideStamp) return { blocks, cutOffAt: openedAt };
  return { blocks: [open] };
}
