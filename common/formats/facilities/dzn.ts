import { InputError, quote } from "../../basics/errors.ts";
import { Scanner } from "../text/scanner.ts";
import type { Source } from "../text/source.ts";
import {
  type FacilityFile,
  LARGEST_VALUE,
  MOST_COSTS,
  MOST_CUSTOMERS,
  MOST_FACILITIES,
  MOST_PAIRS,
  overflowFault,
  pairFault,
  sizeFault,
} from "./facility-file.ts";

/** Each key's two names, and its greatest value if it is a count. */
const KEYS = {
  facilities: { names: ["Warehouses", "Facilities"], most: MOST_FACILITIES },
  customers: { names: ["Stores", "Customers"], most: MOST_CUSTOMERS },
  pairCount: { names: ["Incompatibilities"], most: MOST_PAIRS },
  capacity: { names: ["Capacity"] },
  fixedCost: { names: ["FixedCost"] },
  demand: { names: ["Goods", "Demand"] },
  unitCost: { names: ["SupplyCost", "ShippingCost"] },
  pairs: { names: ["IncompatiblePairs"] },
};

type Key = keyof typeof KEYS;

interface Entry {
  name: string;
  line: number;
  values: Int32Array;
  /** The length of each row, in a table. */
  width?: number;
}

function expectSign(scanner: Scanner, sign: string, place: string): void {
  if (!scanner.findWord()) scanner.fail(`the file ends where "${sign}" should be, ${place}`);
  if (!scanner.takeSign(sign)) scanner.fail(`expected "${sign}" ${place}, found ${quote(scanner.word())}`);
}

/** A list, or a table whose rows end in bars. */
function readArray(scanner: Scanner, name: string, expected: number): Pick<Entry, "values" | "width"> {
  expectSign(scanner, "[", `at the start of ${name}`);
  const what = `an entry of ${name}`;
  let values = new Int32Array(Math.max(expected, 64));
  let count = 0;
  let rowStart = 0;
  let width: number | undefined;
  for (;;) {
    if (!scanner.findWord()) scanner.fail(`the file ends inside ${name}, after ${count} entries`);
    const isLast = !scanner.isAtDigit() && scanner.takeSign("]");
    if (isLast && (width === undefined || count === rowStart)) return { values: values.subarray(0, count), width };
    if (isLast || (!scanner.isAtDigit() && scanner.takeSign("|"))) {
      if (count > rowStart) width ??= count - rowStart;
      if (count > rowStart && count - rowStart !== width) {
        scanner.fail(`a row of ${name} has ${count - rowStart} entries, but the first has ${width}`);
      }
      if (isLast) return { values: values.subarray(0, count), width };
      rowStart = count;
      continue;
    }
    if (count === MOST_COSTS) scanner.fail(`${name} has more entries than the limit of ${MOST_COSTS}`);
    if (count === values.length) {
      const longer = new Int32Array(Math.min(2 * count, MOST_COSTS));
      longer.set(values);
      values = longer;
    }
    values[count++] = scanner.integer(what, 0, LARGEST_VALUE);
  }
}

/** Also one in a call such as `array2d(1..4, 1..3, [...])`, whose second range is its width. */
function readArrayOrCall(scanner: Scanner, name: string, expected: number): Pick<Entry, "values" | "width"> {
  if (!/^array[12]d$/i.test(scanner.peek())) return readArray(scanner, name, expected);
  scanner.word();
  expectSign(scanner, "(", `in ${name}`);
  let ranges = "";
  while (scanner.findWord() && scanner.peek() !== "[") ranges += ` ${scanner.word()}`;
  const [, first, last] = [...ranges.matchAll(/ (\d+) ?\.\. ?(\d+)/g)][1] ?? [];
  const array = readArray(scanner, name, expected);
  expectSign(scanner, ")", `at the end of ${name}`);
  return first === undefined ? array : { ...array, width: Number(last) - Number(first) + 1 };
}

/** Their line ends stay, so that lines keep their numbers. */
function withoutBlockComments({ name, text }: Source): Pick<Source, "name" | "text"> {
  if (!text.includes("/*")) return { name, text };
  return {
    name,
    text: text.replace(/%.*|\/\*[\s\S]*?(?:\*\/|$)/g, (comment) => ` ${comment.replace(/[^\r\n]+/g, "")}`),
  };
}

function readEntries(source: Source): Map<Key, Entry> {
  const scanner = new Scanner(withoutBlockComments(source), { comments: "%", blanks: ",;", signs: "=[]|{()" });
  const entries = new Map<Key, Entry>();
  const countOf = (key: Key) => entries.get(key)?.values[0] ?? 0;
  if (!scanner.findWord()) throw new InputError(source.name, undefined, "the file is empty");
  while (scanner.findWord()) {
    const { line } = scanner;
    const name = scanner.word();
    const isNamed = (key: Key) => KEYS[key].names.some((known) => known.toLowerCase() === name.toLowerCase());
    const key = (Object.keys(KEYS) as Key[]).find(isNamed);
    if (!key)
      return scanner.fail(
        `${quote(name)} is not a key of a facility location instance, such as Warehouses or Capacity`,
      );
    if (entries.has(key)) scanner.fail(`${name} is given again, after line ${entries.get(key)?.line}`);
    expectSign(scanner, "=", `after ${name}`);
    scanner.findWord();
    const declared = KEYS[key];
    const cells = () => countOf("facilities") * countOf("customers");
    if ("most" in declared)
      entries.set(key, { name, line, values: Int32Array.of(scanner.integer(name, 0, declared.most)) });
    else entries.set(key, { name, line, ...readArrayOrCall(scanner, name, key === "unitCost" ? cells() : 0) });
    const fault = sizeFault(countOf("facilities"), countOf("customers"));
    if (fault) scanner.fail(fault);
  }
  return entries;
}

export function readFacilityFile(source: Source): FacilityFile {
  const entries = readEntries(source);
  const fail = (line: number | undefined, cause: string): never => {
    throw new InputError(source.name, line, cause);
  };
  const entry = (key: Key) =>
    entries.get(key) ?? fail(undefined, `${KEYS[key].names.join(" or ")} is missing; is the file cut off?`);
  const table = (key: Key, rows: number, columns = 1) => {
    const { name, line, values, width = columns } = entry(key);
    if (width !== columns) fail(line, `the rows of ${name} have ${width} entries, not ${columns}`);
    if (values.length !== rows * columns) fail(line, `${name} has ${values.length} entries, not ${rows * columns}`);
    return values;
  };
  const [facilities] = entry("facilities").values;
  const [customers] = entry("customers").values;
  const pairCount = entries.get("pairCount")?.values[0] ?? (entries.get("pairs")?.values.length ?? 0) >> 1;
  const file = {
    capacity: table("capacity", facilities),
    fixedCost: table("fixedCost", facilities),
    demand: table("demand", customers),
    unitCost: table("unitCost", customers, facilities),
    pairs: pairCount > 0 || entries.has("pairs") ? table("pairs", pairCount, 2) : new Int32Array(),
  };
  for (let index = 0; index < file.pairs.length; index++) file.pairs[index]--;
  for (const [key, fault] of [
    ["pairs", pairFault(file)],
    ["unitCost", overflowFault(file)],
  ] as const) {
    if (fault) fail(entry(key).line, fault);
  }
  return file;
}
