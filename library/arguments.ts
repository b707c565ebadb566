// A caller's arguments in the programs' terms, so that both are checked by the same code.
import { CommandLine, type Options } from "../common/cli/command-line.ts";
import { UserError } from "../common/cli/errors.ts";
import { decodeSource, readSource, type Source } from "../common/formats/source.ts";
import type { Input } from "./minereduce.js";

export function sourceOf(input: Input): Source {
  if (typeof input === "string") return readSource(input);
  if (input?.content === undefined)
    throw new UserError("expected a file's path, or { content } with its text or bytes");
  return decodeSource(input.name ?? "input", Buffer.from(input.content));
}

/** `{ timeLimit: 5, path: true }` becomes `--time-limit=5 --path`. */
export function lineOf(values: object, options: Options): CommandLine {
  const words = Object.entries(values).flatMap(([key, value]) => {
    const option = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    const given = [value].flat().filter((each) => each !== undefined && each !== false);
    return given.map((each) => (each === true ? option : `${option}=${each}`));
  });
  return new CommandLine(words, options);
}

export function assignmentsOf(parameters: object): string[] {
  return Object.entries(parameters).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
}
