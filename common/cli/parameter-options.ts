import type { Parameters, ParameterValues } from "../run/parameters.ts";
import { quote, UserError } from "./errors.ts";
import { formatTable } from "./table.ts";
import { numberIn, unknownName } from "./values.ts";

/** The declared defaults, overridden by the `NAME=VALUE` texts of `--set`. */
export function resolveParameters<Declared extends Parameters>(
  declared: Declared,
  assignments: string[] = [],
): ParameterValues<Declared> {
  const values: Record<string, number | undefined> = {};
  for (const [name, parameter] of Object.entries(declared)) {
    values[name] = typeof parameter.default === "number" ? parameter.default : undefined;
  }
  for (const assignment of assignments) {
    const [, name, text] = /^([^=]+)=(.*)$/.exec(assignment) ?? [];
    if (!name) throw new UserError(`--set takes NAME=VALUE, not ${quote(assignment)}`);
    if (!Object.hasOwn(declared, name)) throw unknownName("parameter", name, Object.keys(declared));
    values[name] = numberIn(declared[name], `parameter ${name}`, text);
  }
  return values as ParameterValues<Declared>;
}

export function listParameters(declared: Parameters): string {
  const rows = Object.entries(declared).map(([name, { integer, min, max, meaning, default: standard }]) => {
    return [name, integer ? "integer" : "real", `${min}..${max}`, String(standard), meaning];
  });
  return formatTable([["name", "type", "range", "default", "meaning"], ...rows]);
}
