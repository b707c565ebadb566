// The graph formats that name themselves: DIMACS and PACE by a `p` line, MatrixMarket by a banner.
import { quote, type Warn } from "../../basics/errors.ts";
import type { Scanner } from "../text/scanner.ts";
import { GraphBuilder, type GraphFile, readEdgeCount, readVertexCount } from "./graph-file.ts";

const PROBLEM_NAMES = ["edge", "edges", "col", "td", "tw", "vc"];

function readProblemLine(scanner: Scanner): { graph: GraphBuilder; edgeCount: number } {
  while (scanner.findWord() && /^c/i.test(scanner.peek())) scanner.nextLine();
  const start = `${scanner.word()} ${scanner.word()}`;
  if (!PROBLEM_NAMES.some((name) => start.toLowerCase() === `p ${name}`)) {
    scanner.fail(`expected a graph's "p edge VERTICES EDGES" or "p td VERTICES EDGES", found ${quote(start.trim())}`);
  }
  const graph = new GraphBuilder(scanner, readVertexCount(scanner));
  const edgeCount = readEdgeCount(scanner);
  scanner.endLine("the number of edges");
  return { graph, edgeCount };
}

/** DIMACS tags its edges with `e`; PACE leaves them bare. Lines of `d` and `x` carry a generator's parameters. */
export function readDimacs(scanner: Scanner, say: Warn): GraphFile {
  const { graph, edgeCount } = readProblemLine(scanner);
  const isWeighed = new Uint8Array(graph.size);
  while (scanner.findWord()) {
    const tag = scanner.isAtDigit() ? "e" : scanner.word().toLowerCase();
    if (tag.startsWith("c") || tag === "d" || tag === "x") scanner.nextLine();
    else if (tag === "e") {
      graph.readEdge();
      scanner.endLine("an edge");
    } else if (tag === "v" || tag === "n") {
      const vertex = graph.readVertex();
      if (isWeighed[vertex]++) scanner.fail(`vertex ${vertex + 1} gets a second weight`);
      graph.readWeight(vertex);
      scanner.endLine("a weight");
    } else scanner.fail(`expected a line that starts with e, v, n or c, found ${quote(tag)}`);
  }
  const unweighed = isWeighed.indexOf(0);
  if (unweighed >= 0 && isWeighed.includes(1)) say(`vertices without a weight, such as ${unweighed + 1}, weigh 1`);
  if (edgeCount === 0 || edgeCount !== 2 * graph.edgeCount) return graph.expectEdges(edgeCount);
  say(`the header's ${edgeCount} edges are taken to count both directions of the ${graph.edgeCount} listed`);
  return graph.finish();
}

/** Each entry is an edge, unless it is on the diagonal or 0. */
export function readMatrixMarket(scanner: Scanner): GraphFile {
  scanner.findWord();
  const graph = new GraphBuilder(scanner, readVertexCount(scanner));
  const columns = readVertexCount(scanner);
  if (columns !== graph.size) scanner.fail(`a graph's matrix is square, but this one is ${graph.size} by ${columns}`);
  const edgeCount = readEdgeCount(scanner);
  scanner.endLine("the number of entries");
  let entries = 0;
  for (; scanner.findWord(); entries++) {
    const [row, column] = [graph.readVertex(), graph.readVertex()];
    let isZero = scanner.hasWord();
    while (scanner.hasWord()) if (scanner.number("an entry's value") !== 0) isZero = false;
    if (row !== column && !isZero) graph.addEdge(row, column);
  }
  return graph.expectEdges(edgeCount, entries);
}
