import { UserError } from "../common/basics/errors.ts";
import { decodeSource, readSource, type Source } from "../common/formats/text/source.ts";

/** A file's path, or its content. Either may be gzipped. */
export type Input = string | { content: string | Uint8Array; name?: string };

export function sourceOf(input: Input): Source {
  if (typeof input === "string") return readSource(input);
  if (input?.content === undefined)
    throw new UserError("expected a file's path, or { content } with its text or bytes");
  return decodeSource(input.name ?? "input", Buffer.from(input.content));
}

export function isInput(given: Input | object): given is Input {
  return typeof given === "string" || "content" in given;
}
