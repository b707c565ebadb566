// What the peers' adapters share. Each is called with an instance, a limit in seconds and a seed.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

export const [instancePath, seconds, seed] = process.argv.slice(2);

export const scratch = mkdtempSync(join(tmpdir(), "peer-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export function peerPath(path) {
  if (!process.env.PEERS) throw new Error("set PEERS to the folder where the peers are built");
  return join(process.env.PEERS, path);
}

/** Runs a peer, and prints each cost that `costPattern` finds in its output. */
export async function relayCosts([program, ...words], costPattern, { timeout } = {}) {
  const peer = spawn(program, words, { cwd: scratch, stdio: ["ignore", "pipe", "inherit"], timeout });
  for await (const line of createInterface({ input: peer.stdout })) {
    const [, cost] = costPattern?.exec(line) ?? [];
    if (cost) console.log(`Cost ${Number(cost)}`);
  }
}

/** Their own clocks start after reading, and a step may take minutes, so they are stopped at the limit. */
export function runJava(classes, words, costPattern) {
  const limits = ["-stoppingCriterion", "Time", "-limit", seconds];
  return relayCosts(["java", "-cp", peerPath(classes), ...words, ...limits], costPattern, {
    timeout: Math.round(seconds * 1000),
  });
}
