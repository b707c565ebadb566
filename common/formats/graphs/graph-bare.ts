// The graph formats of bare numbers, which only their counts tell apart.

import type { Scanner } from "../text/scanner.ts";
import { GraphBuilder, type GraphFile, readEdgeCount, readVertexCount } from "./graph-file.ts";

/** Shyu, Yin and Lin's: the number of vertices, their weights, and an adjacency matrix. */
export function readAdjacencyMatrix(scanner: Scanner): GraphFile {
  scanner.findWord();
  const graph = new GraphBuilder(scanner, readVertexCount(scanner));
  scanner.endLine("the number of vertices");
  graph.readWeights();
  for (let row = 0; row < graph.size; row++) {
    for (let column = 0; column < graph.size; column++) {
      if (!scanner.findWord()) scanner.fail(`the file ends in row ${row + 1} of the matrix's ${graph.size}`);
      if (scanner.integer("an entry of the matrix", 0, 1)) graph.addEdge(row, column);
    }
  }
  if (scanner.findWord()) scanner.endLine("the matrix");
  return graph.finish();
}

/** The numbers of edges and of vertices, the weights, and the edges. */
export function readWeightedPairs(scanner: Scanner): GraphFile {
  scanner.findWord();
  const edgeCount = readEdgeCount(scanner);
  const graph = new GraphBuilder(scanner, readVertexCount(scanner));
  scanner.endLine("the number of vertices");
  scanner.findWord();
  for (let vertex = 0; vertex < graph.size; vertex++) graph.readWeight(vertex);
  scanner.endLine(`the ${graph.size} weights`);
  while (scanner.findWord()) {
    graph.readEdge();
    scanner.endLine("an edge");
  }
  return graph.expectEdges(edgeCount);
}

function readMetisLayout(scanner: Scanner) {
  const code = scanner.hasWord() ? scanner.word() : "0";
  if (!/^[01]{1,3}$/.test(code)) scanner.fail(`a METIS format code has up to three digits 0 or 1, not ${code}`);
  const [hasSizes, hasWeights, hasEdgeWeights] = [...code.padStart(3, "0")].map((digit) => digit === "1");
  const weightCount = scanner.hasWord() ? scanner.integer("the number of weights a vertex", 0, 1000) : 1;
  scanner.endLine("the METIS header");
  return { hasSizes, hasWeights, hasEdgeWeights, weightCount };
}

/** One line of neighbours a vertex, so a blank line counts. */
export function readMetis(scanner: Scanner): GraphFile {
  scanner.findWord();
  const graph = new GraphBuilder(scanner, readVertexCount(scanner));
  const edgeCount = readEdgeCount(scanner);
  const headerLine = scanner.line;
  const { hasSizes, hasWeights, hasEdgeWeights, weightCount } = readMetisLayout(scanner);
  // Each edge is listed from both ends. Adding from one and taking away from the other must leave nothing.
  const balance = new Float64Array(graph.size);
  for (let vertex = 0; vertex < graph.size; vertex++) {
    while (scanner.isAtComment() || (hasWeights && !scanner.hasWord() && !scanner.isAtEnd)) scanner.nextLine();
    if (scanner.isAtEnd && (hasWeights || graph.edgeCount < edgeCount)) {
      scanner.fail(`the file ends after ${vertex} of its ${graph.size} vertices`);
    }
    if (hasSizes) scanner.number("a vertex's size");
    if (hasWeights) graph.readWeight(vertex);
    for (let weight = 1; weight < weightCount; weight++) scanner.number("a vertex's weight");
    while (scanner.hasWord()) {
      const neighbour = graph.readVertex();
      if (hasEdgeWeights) scanner.number("an edge's weight");
      if (neighbour >= vertex) graph.addEdge(vertex, neighbour);
      balance[vertex] += neighbour + 1;
      balance[neighbour] -= vertex + 1;
    }
    scanner.nextLine();
  }
  if (scanner.findWord()) scanner.endLine(`the lines of all ${graph.size} vertices`);
  const lopsided = balance.findIndex((sum) => sum !== 0);
  if (lopsided >= 0)
    scanner.fail(`the neighbours of vertex ${lopsided + 1} are not those that list it; is the file cut off?`);
  // Refused only now, since the format that got farthest says what is wrong with a file.
  if (weightCount > 1)
    scanner.fail(`each vertex has ${weightCount} weights, so which one to minimise is ambiguous`, headerLine);
  return graph.expectEdges(edgeCount);
}
