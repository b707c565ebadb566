// A tour as the stream's `Tour:` line, as a TSPLIB tour file, or as bare ids.

import { InputError } from "../../basics/errors.ts";
import { integersIn, readIntegers } from "../text/integer-list.ts";
import type { Source } from "../text/source.ts";
import type { Block, Line } from "../text/text-stream.ts";

export interface WrittenTour {
  /** As written, but without a last id that only closes the circuit. */
  visits: { id: number; line?: number }[];
  /** A TOUR_SECTION that neither -1 nor EOF ends. */
  isCutOff: boolean;
}

const HEADER_LINE = /^(NAME|COMMENT|TYPE|DIMENSION)\b/i;
const OPENING = /^tour(_section)?\b\s*[:=]?/i;
const END_OF_TOUR = -1;

function idsOn(fileName: string, { text, number }: Line): WrittenTour["visits"] {
  // A cut may fall inside the "-1".
  const list = text.replace(OPENING, "").replace(/(?<!\S)-$/, String(END_OF_TOUR));
  const faultOf = (word: string) => `expected "Tour: 1 3 2", a TOUR_SECTION or node ids, found ${word}`;
  return readIntegers(fileName, number, list, faultOf).map((id) => ({ id, line: number }));
}

function withoutEnding(name: string, written: WrittenTour["visits"], nodeCount: number): WrittenTour["visits"] {
  const end = written.findIndex(({ id }) => id === END_OF_TOUR);
  const visits = end < 0 ? written : written.slice(0, end);
  const surplus = written.slice(visits.length).find(({ id }) => id !== END_OF_TOUR);
  if (surplus) throw new InputError(name, surplus.line, `node ${surplus.id} comes after the -1 that ends the tour`);
  if (visits.length === nodeCount + 1 && visits[0].id === visits[nodeCount].id) visits.pop();
  return visits;
}

export function readTour({ name, lines }: Source, block: Block, nodeCount: number): WrittenTour {
  const written = block.lines.filter(({ text }) => !HEADER_LINE.test(text)).flatMap((line) => idsOn(name, line));
  const hasSection = block.lines.some(({ text }) => /^tour_section/i.test(text));
  const isCutOff =
    hasSection && !written.some(({ id }) => id === END_OF_TOUR) && !lines.some((text) => /^eof$/i.test(text));
  return { visits: withoutEnding(name, written, nodeCount), isCutOff };
}

export function takeTour(tour: number[], nodeCount: number): WrittenTour {
  const written = integersIn(tour, "a node id").map((id) => ({ id }));
  return { visits: withoutEnding("solution", written, nodeCount), isCutOff: false };
}

export function formatTourFile(ids: number[], comment: string): string {
  const header = `NAME : tour\nCOMMENT : ${comment}\nTYPE : TOUR\nDIMENSION : ${ids.length}\n`;
  return `${header}TOUR_SECTION\n${ids.join("\n")}\n${END_OF_TOUR}\nEOF\n`;
}
