// A large instance's stream can be gigabytes, so it is read in batches.
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { InputError, systemCause } from "../common/basics/errors.ts";
import type { TimedCost } from "../common/statistics/score.ts";
import { readHistory } from "./score.ts";

const BATCH_LENGTH = 2 ** 25;

/** Runs of whole solutions. */
export async function* batchesOf(path: string): AsyncGenerator<string> {
  let batch = "";
  try {
    for await (const line of createInterface({ input: createReadStream(path) })) {
      batch += `${line}\n`;
      if (batch.length < BATCH_LENGTH || !line.startsWith("Cost ")) continue;
      yield batch;
      batch = "";
    }
  } catch (error) {
    throw new InputError(path, undefined, `cannot read: ${systemCause(error)}`);
  }
  if (batch) yield batch;
}

export async function historyOf(path: string): Promise<TimedCost[]> {
  let text = "";
  for await (const batch of batchesOf(path)) text += `${batch.match(/^(Time|Cost) .*/gm)?.join("\n") ?? ""}\n`;
  return readHistory({ name: path, text, lines: text.split("\n") });
}
