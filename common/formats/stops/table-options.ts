// The options that say how to read a user's tables.

import { InputError, quote, UserError } from "../../basics/errors.ts";
import { flagOf, forReading, option, type Values } from "../../basics/options.ts";
import { unknownName } from "../../basics/values.ts";
import { wordsIn } from "./headings.ts";
import { FLEET, PAIRS, STOPS } from "./roles.ts";
import { plainWord } from "./units.ts";

export const TABLE_OPTIONS = {
  depot: forReading(option.text("NAME", "the depot among a table's stops (default: the row marked so, or the first)")),
  matrix: forReading(option.input("road distances between a table's stops: a table, or a routing service's JSON")),
  column: forReading(option.repeated("ROLE=HEADING", "which column is, say, the demand or due; may be repeated")),
  ignore: forReading(option.repeated("A,B", "columns that play no part")),
  sheet: forReading(option.repeated("NAME", "a workbook's sheet, where several would do")),
  timeUnit: forReading(
    option.optionalChoice(["seconds", "minutes", "hours", "hhmm"], "of bare times; hhmm makes 850 and 8.50 mean 8:50"),
  ),
  distanceUnit: forReading(option.optionalChoice(["m", "km", "mi"], "of x and y, or of a matrix that does not say")),
  trustPlaces: forReading(option.switch("take coordinates and roads as they are, however odd")),
};

export type TableOptions = Values<typeof TABLE_OPTIONS>;

const ROLE_NAMES = [...new Set([STOPS, FLEET, PAIRS].flatMap(({ roles }) => Object.keys(roles)))];
const FOR_STOPS = ["depot", "matrix", "speed", "timeUnit", "trustPlaces"];
const FOR_FLEET_TOO = ["column", "ignore", "sheet", "distanceUnit"];

/** For an instance that is no table of stops. */
export function refuseTableOptions(name: string, options: Record<string, unknown>): void {
  const unusable = options.fleet === undefined ? [...FOR_STOPS, ...FOR_FLEET_TOO] : FOR_STOPS;
  const given = unusable.find((key) => [options[key]].flat().some((value) => value !== undefined && value !== false));
  if (given)
    throw new InputError(name, undefined, `${flagOf(given)} is for a table of stops, which this is not; leave it out`);
}

/** The headings that a user means by a text: as it is, or else in any case, or else without its unit. */
function columnsCalled(header: string[], called: string): number[] {
  const forms = [(text: string) => text.trim(), plainWord, (text: string) => wordsIn(text).join("")];
  const matches = forms.map((form, place) =>
    [...header.keys()].filter((column) => form(header[column]) === (place === 0 ? form : plainWord)(called)),
  );
  return matches.find((columns) => columns.length > 0) ?? [];
}

/** What `--column`, `--ignore` and `--sheet` name. Each may be in any of a run's tables, and must be in one. */
export class Choices {
  private readonly roles: { role: string; heading: string }[];
  private readonly found = new Set<string>();

  constructor(readonly options: TableOptions) {
    this.roles = options.column.map((given) => {
      const [, name, heading] = /^([^=]+)=(.+)$/s.exec(given) ?? [];
      if (heading === undefined)
        throw new UserError(`--column takes ROLE=HEADING, such as due=Until, not ${quote(given)}`);
      const role = name.trim().toLowerCase().replaceAll("-", "_");
      if (!ROLE_NAMES.includes(role)) throw unknownName("role", name, ROLE_NAMES, "docs/stops.md lists them");
      return { role, heading };
    });
  }

  /** The columns of a table that were given one of its roles. */
  rolesIn<Name extends string>(header: string[], roles: Record<Name, unknown>): Map<number, Name> {
    const own = this.roles.filter(({ role }) => role in roles);
    return new Map(
      own.flatMap(({ role, heading }) =>
        this.find(header, heading, role).map((column) => [column, role as Name] as const),
      ),
    );
  }

  ignoredIn(header: string[]): number[] {
    return this.options.ignore.flatMap((list) => {
      // A heading may have a comma of its own.
      const isOne = header.includes(list);
      if (isOne) for (const part of list.split(",")) this.found.add(`--ignore ${part}`);
      return (isOne ? [list] : list.split(",")).flatMap((heading) => this.find(header, heading, "--ignore"));
    });
  }

  sheetsIn(names: string[]): string[] {
    return this.options.sheet.flatMap((name) => this.find(names, name, "--sheet").map((place) => names[place]));
  }

  /** Call once all tables are read, since a misspelt name must not pass in silence. */
  checkAllFound(): void {
    const { ignore, sheet } = this.options;
    const named = [
      ...this.roles.map(({ role, heading }) => [role, heading]),
      ...ignore.flatMap((list) => list.split(",")).map((heading) => ["--ignore", heading]),
      ...sheet.map((name) => ["--sheet", name]),
    ];
    const [key, name] = named.find((pair) => pair[1].trim() !== "" && !this.found.has(pair.join(" "))) ?? [];
    if (key === "--sheet") throw new UserError(`--sheet: no workbook has a sheet ${quote(name as string)}; correct it`);
    if (key)
      throw new UserError(
        `${key === "--ignore" ? key : `--column ${key}`}: no table for it has a column ${quote(name as string)}; correct it`,
      );
  }

  private find(header: string[], name: string, key: string): number[] {
    const columns = name.trim() === "" ? [] : columnsCalled(header, name);
    if (columns.length > 0) this.found.add(`${key} ${name}`);
    return columns;
  }
}
