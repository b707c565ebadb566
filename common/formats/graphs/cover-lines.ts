// A cover as the stream's `Cover:` line, as a PACE file, or as bare ids.
import { readIntegers } from "../text/integer-list.ts";
import type { Block } from "../text/solution-stream.ts";

export interface WrittenCover {
  ids: number[];
  /** What a PACE header states. */
  stated?: { vertices: number; size: number };
  /** False where the text has no cover at all, not even an empty one. */
  isPresent: boolean;
}

const PACE_HEADER = /^s\s+vc\s+(\d+(?:\.\d+)?(?:e\+?\d+)?)\s+(\d+(?:\.\d+)?(?:e\+?\d+)?)$/i;
const OPENING = /^cover\b\s*[:=]?/i;

const faultOf = (word: string) => `expected "Cover: 2 5 6", "s vc N K" or vertex ids, found ${word}`;

export function readCover(fileName: string, { lines }: Block): WrittenCover {
  const cover: WrittenCover = { ids: [], isPresent: false };
  for (const { text, number } of lines.filter(({ text }) => !/^c(\s|$)/i.test(text))) {
    const header = cover.isPresent ? null : PACE_HEADER.exec(text);
    cover.isPresent = true;
    if (header) cover.stated = { vertices: Number(header[1]), size: Number(header[2]) };
    else for (const id of readIntegers(fileName, number, text.replace(OPENING, ""), faultOf)) cover.ids.push(id);
  }
  return cover;
}

export function formatPaceCover(vertexCount: number, ids: number[]): string {
  return `s vc ${vertexCount} ${ids.length}\n${ids.join("\n")}${ids.length > 0 ? "\n" : ""}`;
}
