import { version } from "../../package.json";
import { CommandLine, type Options } from "./command-line.ts";
import { cannotWrite, UserError } from "./errors.ts";
import { formatTable } from "./table.ts";

export interface Command {
  summary: string;
  usage: string[];
  example: string;
  options: Options;
  /** Returns the exit code. */
  run(line: CommandLine): number | Promise<number>;
}

const STANDARD_OPTIONS: Options = {
  help: { short: "h", help: "show this help" },
  version: { help: "show the version" },
};

function helpText({ summary, usage, example }: Command, options: Options): string {
  const rows = Object.entries(options).map(([name, { short, value, help }]) => {
    return [`${short ? `-${short},` : "   "} --${name} ${value ?? ""}`, help];
  });
  const forms = usage.map((form) => `  ${form}\n`).join("");
  return `${summary}\n\nUsage:\n${forms}\nOptions:\n${formatTable(rows, "  ")}\nExample:\n  ${example}\n`;
}

async function execute(name: string, command: Command, words: string[]): Promise<number> {
  const options = { ...command.options, ...STANDARD_OPTIONS };
  const line = new CommandLine(words, options);
  if (line.has("help")) process.stdout.write(helpText(command, options));
  else if (line.has("version")) process.stdout.write(`${name} ${version}\n`);
  else return command.run(line);
  return 0;
}

export function warn(message: string): void {
  process.stderr.write(`warning: ${message}\n`);
}

/** Runs a command as the whole process. It never calls `exit`, which would cut off a slow reader of stdout. */
export function runProgram(name: string, command: Command, words = process.argv.slice(2)): void {
  const fail = (error: unknown): void => {
    if (!(error instanceof UserError)) throw error;
    process.stderr.write(`${name}: ${error.message}\n`);
    process.exitCode = error.exitCode;
  };
  process.stderr.on("error", () => {}); // There is nowhere left to report it.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    const readerLeft = error.code === "EPIPE" || error.code === "ECONNRESET";
    if (!readerLeft && !process.exitCode) fail(cannotWrite("stdout", error));
  });
  execute(name, command, words).then((exitCode) => {
    process.exitCode ||= exitCode;
  }, fail);
}
