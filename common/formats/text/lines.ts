import { InputError } from "../../basics/errors.ts";

/** Enough for the largest matrix with one number a line. */
const MOST_LINES = 30_000_000;
export const LINE_END = /\r{0,3}\n|\r/g;
/** Bounds the memory that one endless line can take, again with room for the largest matrix. */
const MOST_WORDS = 25_000_001;

/** A place between two lines of a text. Moving on from it takes no memory, however large the file. */
export class LineCursor {
  constructor(
    private readonly source: { name: string; text: string },
    /** Of the line last taken. */
    public number = 0,
    private position = 0,
  ) {}

  /** The next line, trimmed; undefined after the last. */
  next(): string | undefined {
    const { name, text } = this.source;
    const start = this.position;
    if (start > text.length) return undefined;
    if (++this.number > MOST_LINES)
      throw new InputError(name, this.number, `more lines than the limit of ${MOST_LINES}`);
    LINE_END.lastIndex = start;
    this.position = LINE_END.test(text) ? LINE_END.lastIndex : text.length + 1;
    return text.slice(start, this.position).trim();
  }

  copy(): LineCursor {
    return new LineCursor(this.source, this.number, this.position);
  }

  rest(): string[] {
    // Too many lines must show before they take up memory.
    if (this.source.text.length > MOST_LINES) for (const scout = this.copy(); scout.next() !== undefined; );
    const lines: string[] = [];
    for (let text = this.next(); text !== undefined; text = this.next()) lines.push(text);
    return lines;
  }
}

/** Of a trimmed line. */
export function wordsOf(line: string): string[] {
  return line.split(/\s+/, MOST_WORDS);
}

/** The first line that is neither blank nor a remark; empty if there is none. */
export function firstLine(source: { name: string; text: string }, remark: RegExp): string {
  const cursor = new LineCursor(source);
  let text = cursor.next();
  while (text === "" || (text !== undefined && remark.test(text))) text = cursor.next();
  return text ?? "";
}
