import { numberIn, type Range, unknownName } from "../basics/values.ts";

/** A tunable value, declared once for `--set`, `--list-params` and the search. */
export interface Parameter extends Range {
  /** With "auto" the search chooses the value from the instance's features. */
  default: number | "auto";
  help: string;
}

export type Parameters = Record<string, Parameter>;

export type ParameterValues<Declared extends Parameters> = {
  [Name in keyof Declared]: Declared[Name]["default"] extends number ? number : number | undefined;
};

export const SHARE = { min: 0, max: 1 };

/** Parameters that a search takes over from another, with some defaults of its own. */
export function withOtherDefaults<Declared extends Parameters>(
  declared: Declared,
  defaults: Partial<Record<keyof Declared, number>>,
): Declared {
  const changed = Object.entries(defaults).map(([name, value]) => [name, { ...declared[name], default: value }]);
  return { ...declared, ...Object.fromEntries(changed) };
}

/** The declared defaults, overridden by pairs of a name and a value. */
export function resolveParameters<Declared extends Parameters>(
  declared: Declared,
  assignments: [string, unknown][] = [],
): ParameterValues<Declared> {
  const names = Object.keys(declared);
  const values: Record<string, number | undefined> = {};
  for (const [name, parameter] of Object.entries(declared)) {
    values[name] = typeof parameter.default === "number" ? parameter.default : undefined;
  }
  for (const [name, value] of assignments) {
    if (value === undefined) continue;
    if (!names.includes(name)) throw unknownName("parameter", name, names, "see --list-params");
    values[name] = numberIn(declared[name], `parameter ${name}`, value);
  }
  return values as ParameterValues<Declared>;
}
