/** A failure that the user can act on: one line on stderr, and no stack trace. */
export class UserError extends Error {
  readonly exitCode: number = 2;
}

/** Input that cannot be read. */
export class InputError extends UserError {
  constructor(
    readonly file: string,
    readonly line: number | undefined,
    readonly fault: string,
  ) {
    super(`${file}${line === undefined ? "" : `:${line}`}: ${fault}`);
  }
}

/** Throws an error that says why some input cannot be used. */
export type Refuse = (cause: string, line?: number) => never;

/** Tells the user, in one line, of a guess or of something that may be a mistake. */
export type Warn = (message: string) => void;

/** The input was understood, but there is no feasible solution to print. */
export class NoSolutionError extends UserError {
  override readonly exitCode = 1;
}

const LONGEST_QUOTE = 40;

/** A user's text, made short and printable for a one-line message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text);
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "a part of the path is not a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  ELOOP: "its symbolic links lead in a circle",
  EROFS: "the file system is read-only",
};

/** Why a call to the operating system failed, in plain words. */
export function systemCause(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return SYSTEM_CAUSES[code ?? ""] ?? message;
}

export function cannotWrite(file: string, error: unknown): UserError {
  return new UserError(`${file}: cannot write: ${systemCause(error)}`);
}
