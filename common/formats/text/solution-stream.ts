// The solutions in a file: a stream of text, JSON, or a table. What each one means is up to the problem.

import { InputError, quote } from "../../basics/errors.ts";
import { possibleHeaders } from "./named-columns.ts";
import { SNIFFED_LENGTH, type Source } from "./source.ts";
import { type Block, readTextStream, type SolutionStream } from "./text-stream.ts";

/** Of the objects of `--json`, and of files in JSON and GeoJSON. */
export const JSON_VERSION = 1;

const JSON_START = /^\s*\{\s*"/;
/** Columns that mark a table of visits, of vertices or of shipments. */
const TABLE_MARKS = [
  ["route", "position"],
  ["vertex", "name", "weight"],
  ["customer", "facility", "quantity"],
];

export const TABLE_SIGN = {
  test: (start: string) =>
    possibleHeaders(start).some(
      (names) => !names.includes("demand") && TABLE_MARKS.some((marks) => marks.every((mark) => names.includes(mark))),
    ),
};

function parsedOrNot(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function blockOfJson(name: string, line: number, parts: unknown): Block {
  const refusal = (cause: string) => new InputError(name, line, cause);
  if (typeof parts !== "object" || parts === null) throw refusal("this is no whole JSON object");
  // VROOM's response has its cost in a summary.
  const { version = JSON_VERSION, summary, cost = Object(summary).cost, time } = parts as Record<string, unknown>;
  if (version !== JSON_VERSION)
    throw refusal(`the solution has version ${quote(String(version))}, and this release reads only ${JSON_VERSION}`);
  if ([cost, time].some((value) => value !== undefined && !Number.isFinite(value)))
    throw refusal('"cost" and "time" must be numbers');
  return {
    lines: [],
    json: { parts, line },
    time: time as number | undefined,
    cost: typeof cost === "number" ? { value: cost, text: String(cost) } : undefined,
  };
}

/** One object, laid out in any way, or one a line. */
function readJsonStream(source: Source): SolutionStream {
  const { name, text } = source;
  const whole = parsedOrNot(text.trim());
  if (whole) return { blocks: [blockOfJson(name, 1, whole)] };
  const filled = [...source.lines.entries()].filter(([, line]) => line !== "" && !line.startsWith("#"));
  const objects = filled.map(([index, line]) => ({ line: index + 1, parts: parsedOrNot(line) }));
  const cutOffAt = objects.at(-1)?.parts === undefined ? objects.pop()?.line : undefined;
  return { blocks: objects.map(({ line, parts }) => blockOfJson(name, line, parts)), cutOffAt };
}

export function readSolutionStream(source: Source): SolutionStream {
  const start = source.text.slice(0, SNIFFED_LENGTH);
  if (JSON_START.test(start)) return readJsonStream(source);
  return TABLE_SIGN.test(start) ? { blocks: [{ lines: [], isTable: true }] } : readTextStream(source);
}
