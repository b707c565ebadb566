import { UserError } from "../../common/cli/errors.ts";
import { listParameters, resolveParameters } from "../../common/cli/parameter-options.ts";
import type { Command } from "../../common/cli/program.ts";
import { oneOf, seedFrom } from "../../common/cli/values.ts";
import { Random } from "../../common/run/random.ts";
import { cflp } from "./generators/cflp.ts";
import { cvrp } from "./generators/cvrp.ts";
import type { InstanceGenerator } from "./generators/generator.ts";
import { hfvrp } from "./generators/hfvrp.ts";
import { mlp } from "./generators/mlp.ts";
import { mwvcp } from "./generators/mwvcp.ts";
import { uncertain } from "./generators/uncertain.ts";

const GENERATORS: Record<string, InstanceGenerator> = { cvrp, hfvrp, mlp, mwvcp, cflp, uncertain };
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

export const generate: Command = {
  summary: `Writes a random instance to stdout. PROBLEM is one of: ${Object.keys(GENERATORS).join(", ")}.`,
  usage: ["minereduce generate PROBLEM --size N [--seed S] [--set NAME=VALUE]"],
  example: "minereduce generate mwvcp --size 1000 --seed 7 --set edges=5000 > graph.mwvc",
  options: {
    size: { value: "N", help: "the number of nodes, vertices, facilities or rows" },
    seed: { value: "S", help: "any integer; the same seed gives the same instance (default 1)" },
    set: { value: "NAME=VALUE", help: "set one of the generator's parameters; may be repeated" },
    "list-params": { help: "list those parameters" },
  },
  async run(line) {
    const generator = GENERATORS[oneOf(Object.keys(GENERATORS), "PROBLEM", line.operands("PROBLEM")[0])];
    if (line.has("list-params")) {
      process.stdout.write(listParameters(generator.parameters));
      return 0;
    }
    const size = line.number("size", { integer: true, min: 1, max: generator.largestSize });
    if (size === undefined) throw new UserError("missing --size; see --help");
    const random = new Random(seedFrom("--seed", line.text("seed") ?? "1"));
    await print(generator.lines(size, resolveParameters(generator.parameters, line.all("set")), random));
    return 0;
  },
};
