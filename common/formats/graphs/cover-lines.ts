// A cover as the stream's `Cover:` line, as a PACE file, as bare ids, as a table, or by the vertices outside it.
import { parseDecimal } from "../../basics/decimals.ts";
import { InputError, quote } from "../../basics/errors.ts";
import { readIntegers } from "../text/integer-list.ts";
import { numbersOrNames, readSolutionTable } from "../text/solution-table.ts";
import type { Source } from "../text/source.ts";
import type { Block, Line } from "../text/text-stream.ts";
import type { GraphFile } from "./graph-file.ts";
import { nameAsWord, VertexIds } from "./vertex-ids.ts";

export interface WrittenCover {
  ids: number[];
  /** What a PACE header states. */
  stated?: { vertices: number; size: number };
  /** What the file of an independent set states that it weighs. */
  weightOutside?: number;
  /** False where the text has no cover at all, not even an empty one. */
  isPresent: boolean;
}

export interface CoverParts {
  cover: number[];
  /** Those of the cover's vertices, where the graph has names. */
  names?: string[];
}

const PACE_HEADER = /^s\s+vc\s+(\d+(?:\.\d+)?(?:e\+?\d+)?)\s+(\d+(?:\.\d+)?(?:e\+?\d+)?)$/i;
const OPENING = /^(cover\b\s*[:=]?|independent\s+set\s*:)/i;
const WEIGHT_LINE = /^weight\s+(\S+)$/i;
const WORD = /"(?:[^"\\]|\\.)*"?|[^\s,]+/g;

const faultOf = (word: string) => `expected "Cover: 2 5 6", "s vc N K" or vertex ids, found ${word}`;

function idReader(fileName: string, { names }: GraphFile): (line: Line) => number[] {
  if (!names) return ({ text, number }) => readIntegers(fileName, number, text.replace(OPENING, ""), faultOf);
  const idOf = new Map(
    names.flatMap((name, vertex) => [[name, vertex + 1] as const, [JSON.stringify(name), vertex + 1] as const]),
  );
  return ({ text, number }) =>
    (text.replace(OPENING, "").match(WORD) ?? []).map((word) => {
      const id = idOf.get(word);
      if (id !== undefined) return id;
      throw new InputError(
        fileName,
        number,
        `the graph has no vertex named ${quote(word)}; list vertices by their names`,
      );
    });
}

/** Ids that are none of the graph's stay, to be reported. */
function complementOf(ids: number[], graph: GraphFile): number[] {
  const vertexIds = new VertexIds(graph);
  const listed = new Set(ids);
  const all = Array.from(graph.weights, (_, vertex) => vertexIds.idOf(vertex));
  return all.filter((id) => !listed.has(id)).concat(ids.filter((id) => vertexIds.vertexOf(id) === undefined));
}

export function readCover(fileName: string, { lines }: Block, graph: GraphFile): WrittenCover {
  const cover: WrittenCover = { ids: [], isPresent: false };
  const idsOn = idReader(fileName, graph);
  const isIndependentSet = /^independent\s+set\s*:/i.test(lines[0]?.text ?? "");
  for (const line of lines.filter(({ text }) => graph.names || !/^c(\s|$)/i.test(text))) {
    const header = cover.isPresent ? null : PACE_HEADER.exec(line.text);
    const weight = isIndependentSet && WEIGHT_LINE.exec(line.text);
    cover.isPresent = true;
    if (header) cover.stated = { vertices: Number(header[1]), size: Number(header[2]) };
    else if (weight) cover.weightOutside = parseDecimal(weight[1]);
    else for (const id of idsOn(line)) cover.ids.push(id);
  }
  return isIndependentSet ? { ...cover, ids: complementOf(cover.ids, graph) } : cover;
}

export function readCoverTable(source: Source, { names = [] }: GraphFile): CoverParts {
  const columns = readSolutionTable(source, ["vertex", "name"]);
  return {
    cover: columns
      ? numbersOrNames(
          columns,
          "vertex",
          names.map((name, vertex) => [name, vertex + 1]),
        )
      : [],
  };
}

/** Twice as fast as `join`, which makes a string of each number first. */
function joinIds(ids: number[], separator: string): string {
  const bytes = Buffer.from(JSON.stringify(ids), "latin1");
  const [comma, wanted] = Buffer.from(`,${separator}`);
  for (let place = 0; place < bytes.length; place++) if (bytes[place] === comma) bytes[place] = wanted;
  return bytes.toString("latin1", 1, bytes.length - 1);
}

export function formatVertices(opening: string, { cover, names }: CoverParts): string {
  return `${`${opening}: ${names?.map(nameAsWord).join(" ") ?? joinIds(cover, " ")}`.trimEnd()}\n`;
}

export function formatPaceCover(vertexCount: number, ids: number[]): string {
  return `s vc ${vertexCount} ${ids.length}\n${joinIds(ids, "\n")}${ids.length > 0 ? "\n" : ""}`;
}
