import { cannotWrite } from "../basics/errors.ts";
import type { FileKind } from "../formats/problem.ts";
import { openSink, type Sink } from "../formats/text/output-target.ts";
import type { TraceEvent } from "../search/trace.ts";
import { warn } from "./program.ts";

export const TRACE_FILE: FileKind = { noun: "a trace", signs: [/^\{"event":/] };

/** Opens a file within `seconds`, and returns what writes each event to it as a line of JSON. */
export function openTraceFile(path: string, seconds: number): (event: TraceEvent) => void {
  let sink: Sink | undefined;
  try {
    sink = openSink(path, seconds);
  } catch (error) {
    throw cannotWrite(path, error);
  }
  return (event) => {
    if (!sink) return;
    try {
      sink.write(`${JSON.stringify(event)}\n`);
      if (event.event !== "end") return;
    } catch (error) {
      // The solution matters more than its trace, so the search goes on.
      warn(cannotWrite(path, error).message);
    }
    sink.close();
    sink = undefined;
  };
}
