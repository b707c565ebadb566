import { quote, UserError } from "../basics/errors.ts";
import { type Option, option } from "../basics/options.ts";
import { formatTable } from "../basics/text-table.ts";
import type { Parameters } from "../search/parameters.ts";

export function parameterOptions(owner: string) {
  const set: Option<[string, string][]> = {
    value: "NAME=VALUE",
    help: `set a parameter of the ${owner}; may be repeated`,
    read: (given) => given.map((text) => assignmentOf(String(text))),
  };
  return { set, listParams: option.switch(`list the ${owner}'s parameters`) };
}

function assignmentOf(text: string): [string, string] {
  const [, name, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (!name) throw new UserError(`--set takes NAME=VALUE, not ${quote(text)}`);
  return [name, value];
}

export function listParameters(declared: Parameters): string {
  const rows = Object.entries(declared).map(([name, { integer, min, max, help, default: standard }]) => {
    return [name, integer ? "integer" : "real", `${min}..${max}`, String(standard), help];
  });
  return formatTable([["name", "type", "range", "default", "meaning"], ...rows]);
}
