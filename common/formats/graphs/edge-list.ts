// One edge a line, between numbered vertices, with whatever people put around that.

import { parseDecimal } from "../../basics/decimals.ts";
import type { Warn } from "../../basics/errors.ts";
import { LineCursor } from "../text/lines.ts";
import { Scanner } from "../text/scanner.ts";
import type { Source } from "../text/source.ts";
import { GraphBuilder, type GraphFile, MOST_VERTICES } from "./graph-file.ts";

export const GRAPH_COMMENTS = "%#";
export const WEIGHTS_UNUSED = "edge weights play no part";
/** The two ends, a weight and a time. */
export const MOST_COLUMNS = 4;

const isNumber = (word: string) => !Number.isNaN(parseDecimal(word));

/** The first lines that are neither blank nor comments. */
export function leadingLines(source: Source, count: number): string[] {
  const cursor = new LineCursor(source);
  const lines: string[] = [];
  for (let text = cursor.next(); text !== undefined && lines.length < count; text = cursor.next()) {
    if (text !== "" && !GRAPH_COMMENTS.includes(text[0])) lines.push(text.slice(0, 1000));
  }
  return lines;
}

export function startsWithTwoNumbers(line: string): boolean {
  const words = line.split(/[\s,;"]+/).filter((word) => word !== "");
  return words.length > 0 && words.slice(0, 2).every(isNumber);
}

/** A comma parts columns only where nothing else does, since it may be a weight's decimal mark. */
export function edgeScanner(source: Source): Scanner {
  const sample = leadingLines(source, 2).at(-1) ?? "";
  return new Scanner(source, { comments: GRAPH_COMMENTS, blanks: /^"?[^\s,;]+"?\s*,/.test(sample) ? ',"' : ';"' });
}

/** Numbers ids of any size from 0, in the order of first mention. */
class IdNumbers {
  readonly ids: number[] = [];
  /** Each holds the number plus 1. Small ids are the rule, and an array is far quicker for them. */
  private readonly ofSmall = new Int32Array(MOST_VERTICES + 1);
  private readonly ofLarge = new Map<number, number>();

  constructor(private readonly scanner: Scanner) {}

  numberOf(id: number): number {
    const known = id <= MOST_VERTICES ? this.ofSmall[id] : this.ofLarge.get(id);
    if (known) return known - 1;
    const count = this.ids.push(id);
    if (count > MOST_VERTICES) this.scanner.fail(`there are more vertices than the limit of ${MOST_VERTICES}`);
    if (id <= MOST_VERTICES) this.ofSmall[id] = count;
    else this.ofLarge.set(id, count);
    return count - 1;
  }

  /** The graph whose vertices have these ascending ids, among which are all that were met. */
  graphOn(ids: Float64Array, ends: Int32Array): GraphFile {
    const vertexOf = new Int32Array(this.ids.length);
    for (const [vertex, id] of ids.entries()) {
      const known = id <= MOST_VERTICES ? this.ofSmall[id] : this.ofLarge.get(id);
      if (known) vertexOf[known - 1] = vertex;
    }
    const [firstId = 1] = ids;
    const hasGaps = firstId > 1 || (ids.at(-1) ?? 0) >= firstId + ids.length;
    const weights = new Float64Array(ids.length).fill(1);
    return { firstId, ...(hasGaps && { ids }), weights, ends: ends.map((number) => vertexOf[number]) };
  }
}

/** The two ends, and how many columns the line has. NetworkX ends a line with a dictionary. */
function readRow(scanner: Scanner, row: { from: number; to: number; width: number }): void {
  row.from = scanner.integer("a vertex", 0, Number.MAX_SAFE_INTEGER);
  row.to = scanner.integer("a vertex", 0, Number.MAX_SAFE_INTEGER);
  for (row.width = 2; scanner.hasWord() && row.width <= MOST_COLUMNS; ) {
    row.width++;
    if (scanner.word().startsWith("{")) break;
  }
  if (row.width > MOST_COLUMNS) scanner.fail(`an edge's line has at most ${MOST_COLUMNS} columns`);
}

/** The ids of the vertices, if a first line may be their count. */
function countedIds(count: number, met: Float64Array): Float64Array | undefined {
  if (count === met.length) return met;
  const firstId = Math.min(1, met[0]);
  const fits = count <= MOST_VERTICES && met[met.length - 1] < firstId + count;
  return fits ? Float64Array.from({ length: count }, (_, vertex) => firstId + vertex) : undefined;
}

/** With `mayGuess`, a first line that could be an edge is taken for the counts if it agrees with the rest. */
export function readEdgeList(source: Source, scanner: Scanner, mayGuess: boolean, say: Warn): GraphFile {
  const notes: string[] = [];
  scanner.findWord();
  const lines = leadingLines(source, 2);
  if (lines.length === 2 && !startsWithTwoNumbers(lines[0])) {
    scanner.nextLine();
    scanner.findWord();
    notes.push("its first line is a header");
  }
  const first = { from: 0, to: 0, width: 0 };
  const firstWords = lines[notes.length].split(/[\s,;]+/).map(parseDecimal);
  const firstPlace = { line: scanner.line, position: scanner.position };
  readRow(scanner, first);
  const graph = new GraphBuilder(scanner, 0);
  const numbers = new IdNumbers(scanner);
  const row = { ...first };
  let width: number | undefined;
  for (scanner.nextLine(); scanner.findWord(); scanner.nextLine()) {
    readRow(scanner, row);
    width ??= row.width;
    if (row.width !== width) scanner.fail(`this edge has ${row.width} columns, and those before it ${width}`);
    graph.addEdge(numbers.numberOf(row.from), numbers.numberOf(row.to));
  }
  width ??= first.width;

  const edgeCount =
    first.width === 2 ? first.to : first.width === 3 && first.from === first.to ? firstWords[2] : Number.NaN;
  const mustCount = first.width !== width;
  const mayCount = (mayGuess || mustCount) && edgeCount === graph.edgeCount && edgeCount > 0;
  const counted = mayCount ? countedIds(first.from, Float64Array.from(numbers.ids).sort()) : undefined;
  if (mustCount && edgeCount > graph.edgeCount)
    scanner.fail(`the file ends after ${graph.edgeCount} of its ${edgeCount} edges`);
  if (mustCount && !counted)
    Object.assign(scanner, firstPlace).fail(
      "this is neither an edge like the others, nor the counts of their vertices and edges",
    );
  if (counted) {
    const cure = mustCount ? "" : " (with --format edges it is an edge)";
    notes.push(`its first line counts ${first.from} vertices and ${edgeCount} edges${cure}`);
  } else graph.addEdge(numbers.numberOf(first.from), numbers.numberOf(first.to));
  const file = numbers.graphOn(counted ?? Float64Array.from(numbers.ids).sort(), graph.finish().ends);
  if (file.ids) notes.push("ids that are on no edge are no vertices");
  if (width > 2) notes.push(WEIGHTS_UNUSED);
  if (mayGuess || notes.length > 0) say(["read as a list of edges", ...notes].join("; "));
  return file;
}
