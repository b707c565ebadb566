// Which format a graph's file is in.

import { InputError, type Warn } from "../../basics/errors.ts";
import { Scanner } from "../text/scanner.ts";
import { SNIFFED_LENGTH, type Source } from "../text/source.ts";
import { edgeScanner, GRAPH_COMMENTS, leadingLines, readEdgeList, startsWithTwoNumbers } from "./edge-list.ts";
import { asEdgeList } from "./edge-table.ts";
import { readAdjacencyMatrix, readMetis, readWeightedPairs } from "./graph-bare.ts";
import type { GraphFile } from "./graph-file.ts";
import { readDimacs, readMatrixMarket } from "./graph-headed.ts";
import { BIPARTITE_SIGN, readNamedEdges } from "./named-edges.ts";

export const GRAPH_FORMATS = [
  "auto",
  "dimacs",
  "pace",
  "matrix-market",
  "matrix",
  "mtx",
  "metis",
  "edges",
  "named-edges",
] as const;

type GraphFormat = (typeof GRAPH_FORMATS)[number];
type NamedFormat = Exclude<GraphFormat, "auto">;

const READERS = {
  dimacs: readDimacs,
  pace: readDimacs,
  "matrix-market": readMatrixMarket,
  matrix: readAdjacencyMatrix,
  mtx: readWeightedPairs,
  metis: readMetis,
};

const BARE_FORMATS: NamedFormat[] = ["matrix", "mtx", "metis", "edges"];
const EXTENSIONS: [RegExp, NamedFormat][] = [
  [/\.(m?graph|metis)(\.gz|\.zip)?$/i, "metis"],
  [/\.(edges|edgelist|el)(\.gz|\.zip)?$/i, "edges"],
];
const DIMACS_LINE = /^[ \t\ufeff]*(p\s+[a-z]+\s+\d|e\s+\d+\s+\d+[ \t]*[\r\n]\s*e\s)/im;

/** The formats to try, in order. */
function likelyFormats(source: Source): NamedFormat[] {
  const start = source.text.slice(0, SNIFFED_LENGTH);
  const banner = /^\s*%+MatrixMarket\s+matrix\s+(\w+)/i.exec(start);
  if (banner && banner[1].toLowerCase() !== "coordinate") {
    throw new InputError(source.name, 1, `only MatrixMarket's coordinate layout is supported, not ${banner[1]}`);
  }
  if (banner) return ["matrix-market"];
  if (BIPARTITE_SIGN.test(start)) return ["named-edges"];
  const [first, second = ""] = leadingLines(source, 2);
  if (first === undefined) throw new InputError(source.name, undefined, "the file is empty");
  if (startsWithTwoNumbers(first)) {
    const hinted = EXTENSIONS.filter(([pattern]) => pattern.test(source.name)).map(([, format]) => format);
    return [...new Set([...hinted, ...BARE_FORMATS])];
  }
  // A single line of words is more likely a stray file than a graph of one edge.
  if (DIMACS_LINE.test(start) || second === "") return ["dimacs"];
  if (startsWithTwoNumbers(second)) return ["edges"];
  return /^[cp]/i.test(first) ? ["dimacs", "named-edges"] : ["named-edges"];
}

/** Gives the graph or its fault, how far the reader came, and what it guessed. */
function attempt(source: Source, format: NamedFormat, isGuess: boolean) {
  const scanner = format === "edges" ? edgeScanner(source) : new Scanner(source, { comments: GRAPH_COMMENTS });
  const notes: string[] = [];
  const say = (note: string) => notes.push(note);
  try {
    if (format === "named-edges") return { graph: readNamedEdges(source, say), notes };
    return {
      graph: format === "edges" ? readEdgeList(source, scanner, isGuess, say) : READERS[format](scanner, say),
      notes,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: { error, line: Math.max(error.line ?? 0, scanner.line), position: scanner.position }, notes };
  }
}

/** Takes the first format whose counts all agree. If none does, the one that got farthest says what is wrong. */
export function readAnyGraph(given: Source, asked: GraphFormat, warn: Warn): GraphFile {
  const source = (["auto", "edges", "named-edges"].includes(asked) && asEdgeList(given)) || given;
  const formats = asked === "auto" ? likelyFormats(source) : [asked];
  const faults = [];
  for (const format of formats) {
    const { graph, fault, notes } = attempt(source, format, asked === "auto");
    if (fault) {
      faults.push(fault);
      continue;
    }
    const isAmbiguous = formats.indexOf("edges") > formats.indexOf(format) && attempt(source, "edges", true).graph;
    if (isAmbiguous)
      notes.push(`read in the format ${format}, whose counts agree; for a list of edges give --format edges`);
    if (source !== given) notes.push("only the columns of the two ends play a part");
    if (notes.length > 0) warn(`${source.name}: ${notes.join("; ")}`);
    return graph as GraphFile;
  }
  const [{ error }] = faults.sort((first, second) => second.line - first.line || second.position - first.position);
  const mayBeName = /^expected a vertex, found "/.test(error.fault);
  throw mayBeName
    ? new InputError(source.name, error.line, `${error.fault}; if vertices have names, give --format named-edges`)
    : error;
}
