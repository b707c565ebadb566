import { UserError } from "../common/basics/errors.ts";
import { option } from "../common/basics/options.ts";
import { numberIn, oneOf } from "../common/basics/values.ts";
import { listParameters, parameterOptions } from "../common/cli/parameter-options.ts";
import { command } from "../common/cli/program.ts";
import { PROBLEMS } from "../common/formats/problems.ts";
import type { InstanceGenerator } from "../common/generating/generator.ts";
import { resolveParameters } from "../common/search/parameters.ts";
import { Random } from "../common/search/random.ts";

/** The folder in `solvers` that has each generator. */
const FOLDERS: Record<string, string> = {
  ...Object.fromEntries(Object.values(PROBLEMS).map(({ name, solver }) => [name, solver])),
  uncertain: "ensemble-classifier",
};
const CHUNK_LENGTH = 2 ** 16;

/** Waits for each chunk to be taken, so that a slow reader does not fill the memory, and stops if the reader has left. */
async function print(lines: Iterable<string>): Promise<void> {
  const write = (text: string) => new Promise((resolve) => process.stdout.write(text, resolve));
  let chunk = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (await write(chunk)) return;
    chunk = "";
  }
  await write(chunk);
}

export const generate = command({
  summary: `Writes a random instance to stdout. PROBLEM is one of: ${Object.keys(FOLDERS).join(", ")}.`,
  usage: ["minereduce generate PROBLEM --size N [--seed S] [--set NAME=VALUE]"],
  example: "minereduce generate mwvcp --size 1000 --seed 7 --set edges=5000 > graph.mwvc",
  options: {
    size: option.text("N", "the number of nodes, vertices, facilities or rows"),
    seed: option.seed("any integer; the same seed gives the same instance (default 1)"),
    ...parameterOptions("generator"),
  },
  async run(line) {
    const folder = FOLDERS[oneOf(Object.keys(FOLDERS), "PROBLEM", line.operands("PROBLEM")[0])];
    // The build bundles every file that this path can match.
    const generator: InstanceGenerator = require(`../solvers/${folder}/generator.ts`).generator;
    const values = line.values();
    if (values.listParams) {
      process.stdout.write(listParameters(generator.parameters));
      return 0;
    }
    if (values.size === undefined) throw new UserError("missing --size; see --help");
    const size = numberIn({ integer: true, min: 1, max: generator.largestSize }, "--size", values.size);
    await print(generator.lines(size, resolveParameters(generator.parameters, values.set), new Random(values.seed)));
    return 0;
  },
});
