import type { Parameters, ParameterValues } from "./parameters.ts";
import type { Run } from "./run.ts";
import type { Steps } from "./steps.ts";

export type Mining = "off" | "mdm" | "reduce";

export interface SearchOptions<Solution, Declared extends Parameters> {
  parameters: ParameterValues<Declared>;
  mining: Mining;
  initial?: Solution;
  /** Change the initial solution no more than the instance requires. */
  keep?: boolean;
}

export interface Preset<Instance, Solution, Declared extends Parameters = Parameters> {
  parameters: Declared;
  /** The work that it does in a second on the machine of the benchmarks, which `--repeatable` plans for. */
  workPerSecond: number;
  search(instance: Instance, run: Run<Solution>, options: SearchOptions<Solution, Declared>): Steps;
}
