import { parseDecimal } from "../../basics/decimals.ts";
import { InputError, quote } from "../../basics/errors.ts";
import type { Source } from "./source.ts";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const ZERO = 48;
const NO_BREAK_SPACE = 0xa0;
const BYTE_ORDER_MARK = 0xfeff;
/** Longer runs of digits may be past what a double holds exactly. */
const MOST_PLAIN_DIGITS = 15;
/** No format has a longer word, so the rest of one need not be looked at to refuse it. */
const LONGEST_WORD = 2000;

const PART_OF_WORD = 0;
const BLANK = 1;
const COMMENT = 2;
const SIGN = 3;
const LINE_END = 4;

/** The characters with a special meaning in a format. */
export interface Syntax {
  /** Start a comment that runs to the end of the line. */
  comments: string;
  /** Count as spaces. */
  blanks?: string;
  /** Are words by themselves. */
  signs?: string;
}

/** Reads words and numbers straight from a text, for files too large to be split into lines. */
export class Scanner {
  line = 1;
  position = 0;
  private readonly text: string;
  private readonly kinds = new Uint8Array(128).fill(BLANK, 0, SPACE + 1);

  constructor(
    private readonly source: Pick<Source, "name" | "text">,
    { comments, blanks = "", signs = "" }: Syntax,
  ) {
    this.text = source.text;
    const classes = [
      [comments, COMMENT],
      [blanks, BLANK],
      [signs, SIGN],
      ["\r\n", LINE_END],
    ] as const;
    for (const [characters, kind] of classes) {
      for (const character of characters) this.kinds[character.charCodeAt(0)] = kind;
    }
  }

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  fail(cause: string, line = this.line): never {
    throw new InputError(this.source.name, line, cause);
  }

  /** Whether the line has another word. */
  hasWord(): boolean {
    const kind = this.skipBlanks();
    return kind === PART_OF_WORD || kind === SIGN;
  }

  isAtComment(): boolean {
    return this.skipBlanks() === COMMENT;
  }

  isAtDigit(): boolean {
    return this.hasWord() && this.text[this.position] >= "0" && this.text[this.position] <= "9";
  }

  /** Goes on to the next word, on whichever line, and tells whether there is one. */
  findWord(): boolean {
    while (!this.hasWord()) {
      if (this.isAtEnd) return false;
      this.nextLine();
    }
    return true;
  }

  nextLine(): void {
    const { text } = this;
    while (this.kindAt(this.position) !== LINE_END) this.position++;
    let end = this.position;
    while (end < text.length && text.charCodeAt(end) === CARRIAGE_RETURN) end++;
    this.position = end < text.length && text.charCodeAt(end) === LINE_FEED ? end + 1 : this.position + 1;
    if (!this.isAtEnd) this.line++;
  }

  /** The next word of the line, without taking it; empty at the line's end. */
  peek(): string {
    if (!this.hasWord()) return "";
    let end = this.position + 1;
    const last = this.kindAt(this.position) === SIGN ? end : end + LONGEST_WORD;
    while (end < last && this.kindAt(end) === PART_OF_WORD) end++;
    return this.text.slice(this.position, end);
  }

  word(): string {
    const word = this.peek();
    this.position += word.length;
    return word;
  }

  /** Takes the next word of the line if it is this sign. */
  takeSign(sign: string): boolean {
    if (this.skipBlanks() !== SIGN || this.text[this.position] !== sign) return false;
    this.position++;
    return true;
  }

  /** The next word of the line, which must be a number. */
  number(what: string): number {
    const { text } = this;
    this.skipBlanks();
    let value = 0;
    let end = this.position;
    for (const last = Math.min(text.length, end + LONGEST_WORD); end < last; end++) {
      const digit = text.charCodeAt(end) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = 10 * value + digit;
    }
    if (end === this.position || end - this.position > MOST_PLAIN_DIGITS || this.kindAt(end) === PART_OF_WORD) {
      return this.decimal(what);
    }
    this.position = end;
    return value;
  }

  integer(what: string, least: number, most: number): number {
    const value = this.number(what);
    if (value >= least && value <= most && Number.isInteger(value)) return value;
    return this.fail(`${what} must be an integer from ${least} to ${most}, not ${value}`);
  }

  /** Refuses anything more on the line, and goes to the next. */
  endLine(what: string): void {
    if (this.hasWord()) this.fail(`unexpected ${quote(this.word())} after ${what}`);
    this.nextLine();
  }

  private decimal(what: string): number {
    const word = this.word();
    const value = parseDecimal(word);
    if (!Number.isNaN(value)) return value;
    return this.fail(
      `expected ${what}, found ${word ? quote(word) : `the end of the ${this.isAtEnd ? "file" : "line"}`}`,
    );
  }

  private kindAt(position: number): number {
    if (position >= this.text.length) return LINE_END;
    const code = this.text.charCodeAt(position);
    if (code < 128) return this.kinds[code];
    return code === BYTE_ORDER_MARK || code === NO_BREAK_SPACE ? BLANK : PART_OF_WORD;
  }

  /** Returns the kind of the character that follows. */
  private skipBlanks(): number {
    let kind = this.kindAt(this.position);
    while (kind === BLANK) kind = this.kindAt(++this.position);
    return kind;
  }
}
