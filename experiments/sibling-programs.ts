import { existsSync, realpathSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { UserError } from "../common/basics/errors.ts";

function realPathOfSelf(): string {
  const script = process.argv[1];
  return existsSync(script) && extname(realpathSync(script)) === ".cjs" ? realpathSync(script) : process.execPath;
}

/** The file of a program installed beside this one, as a bundle or as an executable. */
export function siblingPath(name: string): string {
  const self = realPathOfSelf();
  const path = join(dirname(self), name + extname(self));
  if (existsSync(path)) return path;
  throw new UserError(`${path} is missing: minereduce runs the programs installed beside it`);
}

export function siblingCommand(name: string, ...words: string[]): string[] {
  const path = siblingPath(name);
  return extname(path) === ".cjs" ? [process.execPath, path, ...words] : [path, ...words];
}
