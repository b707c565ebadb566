// From a solver's declared parameters to irace's parameter file.
import { formatTable } from "../../common/basics/text-table.ts";
import type { Parameter } from "../../common/search/parameters.ts";

/** A declared range says what is allowed. What is worth trying lies within this factor of the default. */
const SPREAD = 4;
const SMALL_RANGE = 20;
/** With no default to go by, a wider range than this is no guide. */
const WIDEST_RANGE = 1000;

/** irace 3 and 4 each refuse the other's way of asking for more than their default. */
const DECIMALS = 4;

const rounded = (value: number) => Number(value.toFixed(DECIMALS));

function rangeOf({ min, max, integer, default: standard }: Parameter): [number, number] | undefined {
  if (standard === "auto" || standard === 0) return max - min <= WIDEST_RANGE ? [min, max] : undefined;
  if (integer ? max - min <= SMALL_RANGE : min === 0 && max <= 1 && standard >= 1 / SMALL_RANGE) return [min, max];
  const round = (value: number) => (integer ? Math.ceil(value) : Math.max(rounded(value), 10 ** -DECIMALS));
  return [Math.max(min, round(standard / SPREAD)), Math.min(max, round(standard * SPREAD))];
}

/** The parameter file, and the configuration of defaults from which the race starts. */
export function describeSpace(declared: [string, Parameter][]): { parameters: string; defaults: string } {
  const lines: string[] = [];
  const defaults: string[][] = [];
  for (const [name, parameter] of declared) {
    const { integer, help } = parameter;
    const range = rangeOf(parameter);
    lines.push(`# ${name}: ${help}${range ? "" : " (not tuned: it has no natural range)"}`);
    if (!range) continue;
    const isLogarithmic = range[0] > 0 && range[1] / range[0] > 2 * SPREAD;
    const declaration = `${name} "--set=${name}=" ${integer ? "i" : "r"}${isLogarithmic ? ",log" : ""} (${range.join(", ")})`;
    if (parameter.default === "auto") {
      lines.push(`${name}Choice "" c (auto, fixed)`, `${declaration} | ${name}Choice == "fixed"`);
      defaults.push([`${name}Choice`, "auto"], [name, "NA"]);
    } else {
      lines.push(declaration);
      defaults.push([name, String(rounded(parameter.default))]);
    }
  }
  const columns = [0, 1].map((part) => defaults.map((pair) => pair[part]));
  return { parameters: `${lines.join("\n")}\n`, defaults: formatTable(columns) };
}
