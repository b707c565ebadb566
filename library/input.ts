import type { Input } from "../common/basics/options.ts";

export { sourceOf } from "../common/formats/text/source.ts";
export type { Input };

export function isInput(given: Input | object): given is Input {
  return typeof given !== "object" || given === null || "content" in given;
}
