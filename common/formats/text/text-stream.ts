// Solutions as lines of text, each with its `Time` and `Cost`: ours, and those that other solvers write.

import { parseDecimal } from "../../basics/decimals.ts";
import { InputError, quote } from "../../basics/errors.ts";
import type { Source } from "./source.ts";

export interface Line {
  text: string;
  number: number;
}

/** One solution of a file or stream: lines of text, a JSON object, or the whole file as a table. */
export interface Block {
  lines: Line[];
  json?: { parts: object; line: number };
  isTable?: boolean;
  time?: number;
  cost?: { value: number; text: string };
}

export interface SolutionStream {
  blocks: Block[];
  /** Where an unfinished solution starts, as a killed solver leaves one. */
  cutOffAt?: number;
}

interface Entry extends Line {
  stamp?: { keyword: "cost" | "time"; value: number; text: string };
}

/** Enough for a cover of the largest graph. */
const LONGEST_SOLUTION = 100_000_000;
const STAMP_LINE = /^(?:total\s+)?(cost|time)\b\s*(?:[:=]\s*)?(.*)/is;
/** A unit or a remark may follow a stamp's number. */
const AFTER_NUMBER = /(?<=[\d.])(s$|[,;]?\s+[^\d\s].*|\(.*)/s;
const SOLUTION_LINE =
  /^((route|vehicle)\s*(#\s*)?\d|(tour|cover|unassigned)\s*[:=]|tour_section|s vc|[[{]\s*(\(|$)|\(\s*\d|[\d\s,>-]+$)/i;
/** A cut may leave any start of one of these. */
const STAMP_WORDS = ["time", "cost"];
const SOLUTION_WORDS = ["route #", "unassigned:", "tour:", "cover:"];

const isCost = ({ stamp }: Entry) => stamp?.keyword === "cost";
const isOfSolution = ({ text, stamp }: Entry) => !stamp && SOLUTION_LINE.test(text);
const isStartOf = (starts: string[], { text }: Line) => starts.some((start) => start.startsWith(text.toLowerCase()));

function entriesOf({ name, lines }: Source): Entry[] {
  const entries: Entry[] = [];
  const lastLine = lines.findLastIndex((text) => text !== "") + 1;
  let length = 0;
  for (const [index, text] of lines.entries()) {
    if (text === "" || text.startsWith("#") || /^eof$/i.test(text)) continue;
    const number = index + 1;
    length += text.length + 1;
    if (length > LONGEST_SOLUTION)
      throw new InputError(name, number, `a solution is longer than the limit of ${LONGEST_SOLUTION} characters`);
    const [, word, rest = ""] = STAMP_LINE.exec(text) ?? [];
    const valueText = rest.replace(AFTER_NUMBER, "");
    const value = parseDecimal(valueText);
    const isProse = /^\p{L}+\s+\S/u.test(rest) || (rest === "" && number === lastLine);
    if (word === undefined || isProse) entries.push({ text: word && !rest ? word : text, number });
    else if (Number.isNaN(value)) throw new InputError(name, number, `${word} must be a number, not ${quote(rest)}`);
    else {
      const keyword = word.toLowerCase() as "cost" | "time";
      entries.push({ text, number, stamp: { keyword, value, text: valueText } });
      length = 0;
    }
  }
  return entries;
}

/** Where each solution comes after its cost. */
function blocksAfterCosts(entries: Entry[]): Block[] {
  const blocks: Block[] = [];
  for (const { text, number, stamp } of entries.slice(entries.findIndex(isCost))) {
    if (stamp?.keyword === "cost") blocks.push({ lines: [], cost: { value: stamp.value, text: stamp.text } });
    else if (!stamp) blocks[blocks.length - 1].lines.push({ text, number });
  }
  return blocks;
}

/** Splits a stream at its `Cost` lines. A file with one solution may leave that line out. */
export function readTextStream(source: Source): SolutionStream {
  const entries = entriesOf(source);
  const firstCost = entries.findIndex(isCost);
  const costsLead =
    firstCost >= 0 &&
    firstCost < entries.findIndex(isOfSolution) &&
    entries.findLastIndex(isCost) < entries.findLastIndex(isOfSolution);
  if (costsLead) return { blocks: blocksAfterCosts(entries) };

  const blocks: Block[] = [];
  let open: Block = { lines: [] };
  for (const { text, number, stamp } of entries) {
    const previous = blocks.at(-1);
    if (!stamp) open.lines.push({ text, number });
    else if (stamp.keyword === "cost") {
      blocks.push({ ...open, cost: { value: stamp.value, text: stamp.text } });
      open = { lines: [] };
    } else if (previous && previous.time === undefined && open.lines.length === 0) {
      // Other solvers state the time after the cost.
      previous.time = stamp.value;
    } else open.time = stamp.value;
  }
  const last = open.lines.at(-1);
  if (!last) return { blocks };
  const startsAnother = blocks.length > 0 && (open.lines.some(isOfSolution) || isStartOf(SOLUTION_WORDS, last));
  if (startsAnother || isStartOf(STAMP_WORDS, last)) return { blocks, cutOffAt: open.lines[0].number };
  // What follows the last cost and is no solution is a remark.
  return { blocks: blocks.length > 0 ? blocks : [open] };
}
