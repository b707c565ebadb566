import { closeSync, openSync, writeFileSync } from "node:fs";
import { cannotWrite } from "../basics/errors.ts";
import type { TraceEvent } from "../search/trace.ts";
import { warn } from "./program.ts";

/** Opens a file at once, and returns what writes each event to it as a line of JSON. */
export function openTraceFile(path: string): (event: TraceEvent) => void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "w");
  } catch (error) {
    throw cannotWrite(path, error);
  }
  return (event) => {
    if (descriptor === undefined) return;
    try {
      writeFileSync(descriptor, `${JSON.stringify(event)}\n`);
      if (event.event !== "end") return;
    } catch (error) {
      // The solution matters more than its trace, so the search goes on.
      warn(cannotWrite(path, error).message);
    }
    closeSync(descriptor);
    descriptor = undefined;
  };
}
