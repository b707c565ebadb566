import { UserError } from "../../common/cli/errors.ts";
import { type Command, runProgram } from "../../common/cli/program.ts";
import { unknownName } from "../../common/cli/values.ts";
import { bench } from "./bench.ts";
import { generate } from "./generate.ts";
import { score } from "./score.ts";

const COMMANDS = new Map<string, Command>([
  ["bench", bench],
  ["score", score],
  ["generate", generate],
]);

const overview: Command = {
  summary: "Runs and scores experiments with the solvers, and makes instances. Each command has its own --help.",
  usage: [...COMMANDS.values()].flatMap(({ usage }) => usage),
  example: bench.example,
  options: {},
  run() {
    throw new UserError(`missing command: ${[...COMMANDS.keys()].join(", ")}; see --help`);
  },
};

const [name = "", ...words] = process.argv.slice(2);
const command = COMMANDS.get(name);
if (command) runProgram("minereduce", command, words);
else if (name === "" || name.startsWith("-")) runProgram("minereduce", overview);
else {
  const refuse = () => Promise.reject(unknownName("command", name, [...COMMANDS.keys()]));
  runProgram("minereduce", { ...overview, run: refuse }, []);
}
