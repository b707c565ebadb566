import { version } from "../../package.json";
import { cannotWrite, UserError } from "../basics/errors.ts";
import { flagOf, type Options, option } from "../basics/options.ts";
import { formatTable, paragraph } from "../basics/text-table.ts";
import { CommandLine } from "./command-line.ts";
import { closeLostTerminals, ignoreHangupsIfDetached } from "./hangup.ts";

export interface Command<Declared extends Options = Options> {
  summary: string;
  usage: string[];
  example: string;
  options: Declared;
  /** The columns that its help is wrapped to. */
  width?: number;
  /** Returns the exit code. */
  run(line: CommandLine<Declared>): number | Promise<number>;
}

/** Gives `run` the types of the options beside it. */
export function command<Declared extends Options>(declaration: Command<Declared>): Command {
  return declaration as unknown as Command;
}

const STANDARD_OPTIONS: Options = {
  help: { short: "h", ...option.switch("show this help") },
  version: option.switch("show the version"),
};

function helpText({ summary, usage, example, width = Infinity }: Command, options: Options): string {
  const rows = Object.entries(options).map(([name, { short, value, help }]) => {
    return [`${short ? `-${short},` : "   "} ${flagOf(name)} ${value ?? ""}`, help];
  });
  const forms = usage.map((form) => paragraph(form, width, "  ", "      ")).join("");
  const table = formatTable(rows, "  ", width);
  return `${paragraph(summary, width)}\nUsage:\n${forms}\nOptions:\n${table}\nExample:\n  ${example}\n`;
}

async function execute(name: string, command: Command, words: string[]): Promise<number> {
  const options = { ...command.options, ...STANDARD_OPTIONS };
  const line = new CommandLine(words, options);
  if (line.given.help) process.stdout.write(helpText(command, options));
  else if (line.given.version) process.stdout.write(`${name} ${version}\n`);
  else return command.run(line);
  return 0;
}

export function inform(message: string): void {
  process.stderr.write(`${message}\n`);
}

export function warn(message: string): void {
  inform(`warning: ${message}`);
}

/** Runs a command as the whole process. It never calls `exit`, which would cut off a slow reader of stdout. */
export function runProgram(name: string, command: Command, words = process.argv.slice(2)): void {
  const fail = (error: unknown): void => {
    if (!(error instanceof UserError)) throw error;
    process.stderr.write(`${name}: ${error.message}\n`);
    process.exitCode = error.exitCode;
  };
  ignoreHangupsIfDetached();
  process.on("exit", closeLostTerminals);
  process.stderr.on("error", () => {}); // There is nowhere left to report it.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    const readerLeft = error.code === "EPIPE" || error.code === "ECONNRESET" || process.stdout.isTTY;
    if (!readerLeft && !process.exitCode) fail(cannotWrite("stdout", error));
  });
  execute(name, command, words).then((exitCode) => {
    process.exitCode ||= exitCode;
  }, fail);
}
