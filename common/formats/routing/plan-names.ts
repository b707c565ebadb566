// A plan that is read back is matched by its names, since its numbers are those of rows that may have been sorted since.

import { quote } from "../../basics/errors.ts";
import type { Reporting } from "../problem.ts";
import { nameFinder } from "../stops/stop-names.ts";

/** A stop or a vehicle as a plan gives it. Any part may be absent or empty. */
export interface Mention {
  number?: number;
  name?: string;
  id?: string;
  line?: number;
}

/** The stops or the vehicles of an instance. */
export interface Known {
  noun: "stop" | "vehicle";
  /** Those that solutions use. */
  numbers: number[];
  names?: string[];
  ids?: string[];
  /** A plan to start from may be one for an earlier list. */
  mayChange?: boolean;
  /** So many of the first are in a plan at most once: tasks, but not depots or vehicles. */
  visitedOnce?: number;
}

/** The number of what an earlier plan has, and the instance no longer does. */
export const GONE = -1;

/** An id decides, since a customer's new order is not the one that was cancelled. Twins are taken in their order. */
function numbersNow(mentions: Mention[], { numbers, names, ids, visitedOnce = 0 }: Known): number[] {
  const [findName, findId] = [names, ids].map((some) => some && nameFinder(some));
  const taken = new Set<number>();
  return mentions.map(({ number = GONE, name, id }) => {
    const [named, ofId] = [name ? findName?.(name) : undefined, id ? findId?.(id) : undefined];
    const places = ofId ?? named;
    if (!places) return number;
    const free = places.filter((place) => place >= visitedOnce || !taken.has(place));
    const alike = free.filter((place) => named?.includes(place));
    const [first] = [...alike, ...free];
    const place = alike.find((each) => numbers[each] === number) ?? first;
    taken.add(place);
    return numbers[place] ?? GONE;
  });
}

/** The number of each mention in the instance as it is now. */
export function numbersOf(mentions: Mention[], known: Known, { refuse, warn, isStart }: Reporting): number[] {
  if (isStart && known.mayChange) return numbersNow(mentions, known);
  const { noun, numbers, names, ids } = known;
  const [findName, findId] = [names, ids].map((some) => some && nameFinder(some));
  const matches = mentions.map(({ name, id, line }) => {
    const named = name && findName ? findName(name) : undefined;
    const ofId = id && findId ? findId(id) : undefined;
    if (named?.length === 0 && !ofId?.length)
      refuse(`the instance has no ${noun} ${quote(name as string)}; correct or remove it`, line);
    if (!named || !ofId || named.length === 0) return named?.length ? named : ofId;
    const isNamed =
      named.length > 1
        ? (place: number) => names?.[place] === names?.[named[0]]
        : (place: number) => place === named[0];
    const both = ofId.filter(isNamed);
    return both.length > 0
      ? both
      : refuse(
          `no ${noun} has both the name ${quote(name as string)} and the id ${quote(id as string)}; correct one`,
          line,
        );
  });
  const placeOf = new Map(numbers.map((number, place) => [number, place]));
  // Among twins, all have one name.
  const fits = (places: number[], { number = Number.NaN }: Mention) => {
    const place = placeOf.get(number) ?? -1;
    return places.length === 1 ? place === places[0] : names?.[place] === names?.[places[0]] && place >= 0;
  };
  const moved = mentions.find(
    (mention, index) => matches[index]?.length && mention.number !== undefined && !fits(matches[index], mention),
  );
  if (moved)
    warn(
      `${quote(moved.name || (moved.id as string))} is not number ${moved.number} in the instance, so the plan's ${noun}s are taken by name`,
    );
  return mentions.map(({ number, name = "", line }, index) => {
    const places = matches[index];
    if (places?.length === 1) return numbers[places[0]];
    // Only its number tells a twin, and that is void once the rows have moved.
    if (number !== undefined && (!places?.length || !moved)) return number;
    const cause = places?.length
      ? `the instance has ${quote(name)} ${places.length} times`
      : `this ${noun} has no name`;
    return refuse(`${cause}; give each ${noun} a name or an id of its own, or give its number`, line);
  });
}

const isList = Array.isArray;

/** The numbers of a plan in JSON, after its lists of names and ids. What is malformed is left for `takeSolution` to refuse. */
export function listsByNames(
  lists: number[][],
  names: unknown,
  ids: unknown,
  known: Known,
  reporting: Reporting,
): number[][] {
  if (!known.names || !isList(names) || !isList(lists) || !lists.every(isList)) return lists;
  const numbers = lists.flat();
  const isAlike = (other: unknown[]) =>
    other.length === lists.length && other.every((list, index) => isList(list) && list.length === lists[index].length);
  const repeats = (values: unknown[]) => values.length - new Set(values).size;
  // Sorting a table changes neither of these, so the numbers were changed by hand.
  if (!isAlike(names) || (known.noun === "stop" && repeats(numbers) > repeats(names.flat()))) return lists;
  const [flatNames, flatIds] = [names.flat(), isList(ids) && isAlike(ids) ? ids.flat() : []];
  const mentions = numbers.map((number, index) => ({
    number,
    name: String(flatNames[index] ?? ""),
    id: String(flatIds[index] ?? ""),
  }));
  const found = numbersOf(mentions, known, reporting).values();
  return lists.map((list) => list.map(() => found.next().value as number));
}
