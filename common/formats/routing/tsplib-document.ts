import { parseDecimal } from "../../basics/decimals.ts";
import { InputError, quote } from "../../basics/errors.ts";
import { LineCursor, wordsOf } from "../text/lines.ts";
import type { Source } from "../text/source.ts";

/** A `KEY : value` line, or the heading of a section whose data runs up to line `lastLine`. */
export interface Entry {
  name: string;
  value: string;
  line: number;
  lastLine: number;
  /** Just after the heading. */
  data: LineCursor;
}

/** For the problems that set no limit of their own. */
export const MOST_PLANAR_NODES = 200_000;
const MOST_KEYWORDS = 10_000;

const TABLE_CURE = '; or make the file a table of stops, with a header such as "name,x,y,demand"';

const KEYWORD_LINE = /^([A-Za-z][\w-]*)\s*(?:[:=]\s*)?(.*)/s;
const REMARK_LINE = /^(#|\/\/)/;
/** Words that programs write in place of a number: they are bad data, not keywords. */
const NOT_A_NUMBER = /^(nan|inf|infinity|null|na)$/i;
const FREE_TEXT_KEYS = ["NAME", "COMMENT"];
/** Keys that describe a file, and cannot change its problem. */
const DESCRIPTIVE_KEY = /^(AUTHORS?|SOURCE|DATE|LICEN[CS]E|BKS|BEST_KNOWN|OPTIM(UM|AL)\w*|COMMENTS)$/;

/** Those that only the general routing solver honours. */
export const RICH_KEYWORD =
  /^[ \t]*(vehicles_(max_(distance|duration|reloads)|depot|reload_depot|allowed_clients)|(prize|backhaul|linehaul|release_time|mutually_exclusive_group|pickup_and_delivery)_section)/im;

/** The keys and sections of a TSPLIB-style file, whatever problem it describes. */
export class TsplibDocument {
  readonly entries = new Map<string, Entry>();
  private readonly mostNodes: number;
  private lastLine = 0;

  /** `lists` are the keywords that start a section though their names do not say so. */
  constructor(
    private readonly source: Source,
    { lists = [] as string[], mostNodes = MOST_PLANAR_NODES } = {},
  ) {
    this.mostNodes = mostNodes;
    let section: Entry | undefined;
    const cursor = new LineCursor(source);
    for (let text = cursor.next(); text !== undefined; text = cursor.next()) {
      const line = cursor.number;
      if (text !== "") this.lastLine = line;
      if (text === "" || REMARK_LINE.test(text)) continue;
      const [, word, value] = KEYWORD_LINE.exec(text) ?? [];
      if (word === undefined || NOT_A_NUMBER.test(word)) {
        if (!section)
          this.fail(line, `expected a TSPLIB keyword, found ${quote(text)}${this.entries.size > 0 ? "" : TABLE_CURE}`);
        section.lastLine = line;
      } else if (word.toUpperCase() === "EOF") {
        this.refuseDataAfter(cursor);
        break;
      } else {
        if (/^(route\s*#|tour\s*:|tour_section)/i.test(text)) this.fail(line, "this is a solution, not an instance");
        const entry = { name: word.toUpperCase(), value, line, lastLine: line, data: cursor.copy() };
        this.add(entry);
        section = entry.name.endsWith("_SECTION") || lists.includes(entry.name) ? entry : undefined;
      }
    }
    if (this.entries.size === 0) this.fail(undefined, "the file is empty");
  }

  fail(line: number | undefined, cause: string): never {
    throw new InputError(this.source.name, line, cause);
  }

  /** Refuses another TYPE, and any keyword that would change the problem. */
  refuseOtherProblems(expected: string, types: string[], keywords: string[]): void {
    const foreign = [...this.entries.values()].find(
      ({ name }) => !keywords.includes(name) && !DESCRIPTIVE_KEY.test(name),
    );
    const cure = foreign && RICH_KEYWORD.test(foreign.name) ? "; vrp-mr-sisr reads it" : "";
    if (foreign) this.fail(foreign.line, `${quote(foreign.name)} is not supported in ${expected}${cure}`);
    const type = this.word("TYPE");
    if (type && !types.includes(type))
      this.fail(this.require("TYPE").line, `TYPE is ${quote(type)}, but ${expected} was expected`);
  }

  require(name: string): Entry {
    return this.entries.get(name) ?? this.fail(this.lastLine, `the file ends without ${name}`);
  }

  /** The first word of a key's value, in capitals: a remark may follow it. */
  word(name: string): string | undefined {
    return this.entries.get(name)?.value.replaceAll('"', "").split(/[\s(]/)[0].toUpperCase();
  }

  number(name: string, expected: string, isValid: (value: number) => boolean): number {
    const { value: text, line } = this.require(name);
    const value = parseDecimal(text.split(/\s[(#]/)[0].trim());
    return isValid(value) ? value : this.fail(line, `${name} must be ${expected}, not ${quote(text)}`);
  }

  amount(name: string): number {
    return this.number(name, "a number of at least 0", (value) => value >= 0);
  }

  count(name: string): number {
    return this.number(name, "a positive integer", (value) => Number.isInteger(value) && value > 0);
  }

  /** LKH's factor on all distances and times, by which it keeps decimals though it rounds. */
  get scale(): number {
    return this.entries.has("SCALE") ? this.count("SCALE") : 1;
  }

  /** Visits the numbers on each line of a section. */
  forEachRow(section: Entry, visit: (numbers: number[], line: number) => void): void {
    const cursor = section.data.copy();
    for (let line = section.line; line <= section.lastLine; line++) {
      const text = line === section.line ? section.value : (cursor.next() ?? "");
      if (text === "" || REMARK_LINE.test(text)) continue;
      const numbers = wordsOf(text).map((word) => {
        const value = parseDecimal(word);
        return Number.isNaN(value) ? this.fail(line, `${section.name}: ${quote(word)} is not a number`) : value;
      });
      visit(numbers, line);
    }
  }

  private add(entry: Entry): void {
    const earlier = this.entries.get(entry.name);
    const isHarmless = FREE_TEXT_KEYS.includes(entry.name) || (entry.value !== "" && entry.value === earlier?.value);
    if (earlier && !isHarmless) this.fail(entry.line, `${entry.name} was already given on line ${earlier.line}`);
    // Before the rest of what may be a huge file is looked at.
    if (entry.name === "DIMENSION" && Number.parseFloat(entry.value) > this.mostNodes) {
      this.fail(entry.line, `DIMENSION ${Number.parseFloat(entry.value)} is above the limit of ${this.mostNodes}`);
    }
    if (this.entries.size > MOST_KEYWORDS) this.fail(entry.line, `more keywords than the limit of ${MOST_KEYWORDS}`);
    this.entries.set(entry.name, entry);
  }

  private refuseDataAfter(cursor: LineCursor): void {
    const endLine = cursor.number;
    for (let text = cursor.next(); text !== undefined; text = cursor.next()) {
      if (/^(\w+_SECTION|[A-Z_]+\s*:)/.test(text))
        this.fail(cursor.number, `${quote(text)} comes after EOF on line ${endLine}`);
    }
  }
}
