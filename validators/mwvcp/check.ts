import type { WrittenCover } from "../../common/formats/graphs/cover-lines.ts";
import type { GraphFile } from "../../common/formats/graphs/graph-file.ts";
import { mwvcp } from "../../common/formats/graphs/mwvcp.ts";
import { VertexIds } from "../../common/formats/graphs/vertex-ids.ts";
import type { Validator, Verdict } from "../check-stream.ts";
import { coverFigure, MOST_DRAWN } from "./figure.ts";

type Edge = [number, number];

/** A complement can have far more uncovered edges than its file has lines. */
const MOST_LISTED_EDGES = 100_000;

/** The file's edges with neither end in the cover, each once. */
function uncoveredEdges({ ends }: GraphFile, isChosen: Uint8Array): Map<number, Edge> {
  const uncovered = new Map<number, Edge>();
  for (let index = 0; index < ends.length; index += 2) {
    if (isChosen[ends[index]] || isChosen[ends[index + 1]]) continue;
    const low = Math.min(ends[index], ends[index + 1]);
    const high = Math.max(ends[index], ends[index + 1]);
    uncovered.set(low * isChosen.length + high, [low, high]);
  }
  return uncovered;
}

/** In the complement, two vertices outside the cover must be joined in the file. A self-loop stays one. */
function* uncoveredInComplement(inFile: Map<number, Edge>, isChosen: Uint8Array): Generator<Edge> {
  const outside = [...isChosen.keys()].filter((vertex) => !isChosen[vertex]);
  for (const [index, low] of outside.entries()) {
    for (const high of outside.slice(index)) {
      if (inFile.has(low * isChosen.length + high) === (low === high)) yield [low, high];
    }
  }
}

function checkCover(
  file: GraphFile,
  complement: boolean,
  { ids, stated, weightOutside, isPresent }: WrittenCover,
): Verdict {
  const { weights } = file;
  const vertexIds = new VertexIds(file);
  if (!isPresent) return { cost: null, violations: ["the solution is empty"] };
  if (stated && stated.size > ids.length) {
    return {
      cost: null,
      violations: [`the solution is cut off: it lists ${ids.length} of its ${stated.size} vertices`],
    };
  }
  const violations: string[] = [];
  if (stated && stated.size < ids.length)
    violations.push(`the header states ${stated.size} vertices, but ${ids.length} are listed`);
  if (stated && !vertexIds.suitsCount(stated.vertices)) {
    violations.push(`the header is for a graph of ${stated.vertices} vertices, but this one has ${weights.length}`);
  }
  const isChosen = new Uint8Array(weights.length);
  for (const id of ids) {
    const vertex = vertexIds.vertexOf(id);
    if (vertex === undefined) violations.push(`vertex ${id} is not among ${vertexIds.range}`);
    else if (isChosen[vertex]) violations.push(`vertex ${vertexIds.labelOf(vertex)} is listed again`);
    else isChosen[vertex] = 1;
  }
  const inFile = uncoveredEdges(file, isChosen);
  let listed = 0;
  for (const [low, high] of complement ? uncoveredInComplement(inFile, isChosen) : inFile.values()) {
    if (++listed > MOST_LISTED_EDGES) break;
    violations.push(`edge ${vertexIds.labelOf(low)} ${vertexIds.labelOf(high)} is not covered`);
  }
  if (listed > MOST_LISTED_EDGES) violations.push(`more edges than these ${MOST_LISTED_EDGES} are not covered`);
  const [outside, cost] = [0, 1].map((side) =>
    weights.reduce((total, weight, vertex) => (isChosen[vertex] === side ? total + weight : total), 0),
  );
  if (weightOutside !== undefined && !(Math.abs(weightOutside - outside) <= 1e-9 * outside))
    violations.push(`the independent set's stated weight is ${weightOutside}, but its true weight is ${outside}`);
  return { cost, violations, draw: () => coverFigure(vertexIds, allEdges(file, complement), isChosen) };
}

function allEdges(file: GraphFile, complement: boolean): Edge[] {
  const nobody = new Uint8Array(file.weights.length);
  const inFile = uncoveredEdges(file, nobody);
  return [...(complement ? uncoveredInComplement(inFile, nobody) : inFile.values())];
}

export const validator: Validator<typeof mwvcp> = {
  problem: mwvcp,
  subject: "a vertex cover",
  check: (cover, { data, options }) => checkCover(data, options.complement, cover),
  faultOfPicture({ data, options }) {
    const { vertices, edges } = MOST_DRAWN;
    const isSmall = data.weights.length <= vertices && allEdges(data, options.complement).length <= edges;
    return isSmall ? undefined : `a picture has room for ${vertices} vertices and ${edges} edges`;
  },
};
