import { InputError } from "../../basics/errors.ts";
import { option, type Values } from "../../basics/options.ts";
import { describeProblem } from "../problem.ts";
import { integersIn } from "../text/integer-list.ts";
import { Scanner } from "../text/scanner.ts";
import type { Source } from "../text/source.ts";
import { readCover, type WrittenCover } from "./cover-lines.ts";
import { readAdjacencyMatrix, readEdgeList, readMetis, readWeightedPairs } from "./graph-bare.ts";
import type { GraphFile } from "./graph-file.ts";
import { readDimacs, readMatrixMarket } from "./graph-headed.ts";

const FORMATS = ["auto", "dimacs", "pace", "matrix-market", "matrix", "mtx", "metis", "edges"] as const;

type NamedFormat = Exclude<(typeof FORMATS)[number], "auto">;

const OPTIONS = {
  weights: option.choice(
    ["file", "mod200"],
    "the file's weights (default; 1 if it has none), or (i mod 200) + 1 for vertex i",
  ),
  complement: option.switch("cover the complement graph"),
  format: option.choice(FORMATS, `the graph's format: ${FORMATS.join(", ")} (default auto, by its content)`, "NAME"),
};

export const mwvcp = describeProblem({
  name: "mwvcp",
  noun: "an MWVCP graph",
  signs: [/^%%MatrixMarket|^p (edges?|col|td|tw|vc) +\d/im],
  solver: "mwvcp-mr-its",
  example: "examples/sensors-n400.mwvc",
  options: OPTIONS,
  readInstance: readGraphFile,
  readSolution: ({ name }, block) => readCover(name, block),
  takeSolution: ({ cover }: { cover: number[] }): WrittenCover => ({
    ids: integersIn(cover, "a vertex id"),
    isPresent: true,
  }),
  formatSolution: ({ cover }) => `${`Cover: ${cover.join(" ")}`.trimEnd()}\n`,
});

const READERS: Record<NamedFormat, (scanner: Scanner) => GraphFile> = {
  dimacs: readDimacs,
  pace: readDimacs,
  "matrix-market": readMatrixMarket,
  matrix: readAdjacencyMatrix,
  mtx: readWeightedPairs,
  metis: readMetis,
  edges: readEdgeList,
};

const SYNTAX = { comments: "%#" };
const BARE_FORMATS: NamedFormat[] = ["matrix", "mtx", "metis", "edges"];
const EXTENSIONS: [RegExp, NamedFormat][] = [
  [/\.m?graph(\.gz)?$|\.metis(\.gz)?$/i, "metis"],
  [/\.(edges|edgelist|el)(\.gz)?$/i, "edges"],
];

/** The formats to try, in order. */
function likelyFormats(source: Source): NamedFormat[] {
  const banner = /^\s*%+MatrixMarket\s+matrix\s+(\w+)/i.exec(source.text);
  if (banner && banner[1].toLowerCase() !== "coordinate") {
    throw new InputError(source.name, 1, `only MatrixMarket's coordinate layout is supported, not ${banner[1]}`);
  }
  if (banner) return ["matrix-market"];
  const scanner = new Scanner(source, SYNTAX);
  if (!scanner.findWord()) throw new InputError(source.name, undefined, "the file is empty");
  if (!/^[\d+.-]/.test(scanner.peek())) return ["dimacs"];
  const hinted = EXTENSIONS.filter(([pattern]) => pattern.test(source.name)).map(([, format]) => format);
  return [...new Set([...hinted, ...BARE_FORMATS])];
}

/** Takes the first format whose counts all agree. If none does, the one that got farthest says what is wrong. */
function readFirstThatFits(source: Source, formats: NamedFormat[]): GraphFile {
  let farthest = { error: undefined as unknown, position: -1 };
  for (const format of formats) {
    const scanner = new Scanner(source, SYNTAX);
    try {
      return READERS[format](scanner);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (scanner.position > farthest.position) farthest = { error, position: scanner.position };
    }
  }
  throw farthest.error;
}

export function readGraphFile(source: Source, { format, weights }: Values<typeof OPTIONS>): GraphFile {
  const file = readFirstThatFits(source, format === "auto" ? likelyFormats(source) : [format]);
  if (weights === "file") return file;
  return { ...file, weights: file.weights.map((_, vertex) => ((vertex + file.firstId) % 200) + 1) };
}
