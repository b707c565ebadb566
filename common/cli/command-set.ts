import { UserError } from "../basics/errors.ts";
import { unknownName } from "../basics/values.ts";
import { type Command, runProgram } from "./program.ts";

/** Runs the command that the first argument names. */
export function runCommandSet(
  program: string,
  summary: string,
  commands: Record<string, Command>,
  width?: number,
): void {
  const [name = "", ...words] = process.argv.slice(2);
  const names = Object.keys(commands);
  const isUnnamed = name === "" || name.startsWith("-");
  const overview: Command = {
    summary: `${summary} Each command has its own --help.`,
    usage: Object.values(commands).flatMap(({ usage }) => usage),
    example: commands[names[0]].example,
    options: {},
    width,
    run() {
      const misplaced = words.find((word) => names.includes(word));
      if (misplaced) throw new UserError(`the arguments are in the wrong order: ${misplaced} comes first`);
      throw isUnnamed
        ? new UserError(`missing command: ${names.join(", ")}; see --help`)
        : unknownName("command", name, names);
    },
  };
  if (names.includes(name)) runProgram(program, { ...commands[name], width }, words);
  else runProgram(program, overview, isUnnamed ? undefined : []);
}
