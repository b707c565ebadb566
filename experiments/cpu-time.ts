// Node.js does not say how much CPU time a child has used, so Linux is asked now and then while it runs.
import { readdirSync, readFileSync } from "node:fs";

/** Each reading comes this much later in the run than the one before, so the last covers most of it. */
const READINGS = { firstSeconds: 0.1, growth: 1.3 };
const TICKS_PER_SECOND = 100;
/** In /proc/PID/stat, after the name: the session; user and system time, of the process and of its ended children. */
const FIELDS = { session: 3, times: [11, 12, 13, 14] };

function secondsUsedBy(session: number): number {
  let ticks = 0;
  for (const process of readdirSync("/proc").filter((name) => Number(name) > 0)) {
    try {
      const stat = readFileSync(`/proc/${process}/stat`, "latin1");
      const fields = stat
        .slice(stat.lastIndexOf(")") + 2)
        .split(" ")
        .map(Number);
      if (fields[FIELDS.session] === session) for (const field of FIELDS.times) ticks += fields[field];
    } catch {
      // It has ended meanwhile.
    }
  }
  return ticks / TICKS_PER_SECOND;
}

/** Returns what ends the watch, and gives the session's CPU time, as if it had kept its pace since the last reading. */
export function watchCpuTime(session: number | undefined, elapsed: () => number): () => number | undefined {
  let cores: number | undefined;
  let timer: NodeJS.Timeout | undefined;
  function readAfter(seconds: number): void {
    timer = setTimeout(() => {
      cores = secondsUsedBy(session as number) / elapsed() || cores;
      readAfter((READINGS.growth - 1) * elapsed());
    }, 1000 * seconds);
  }
  if (session !== undefined && process.platform === "linux") readAfter(READINGS.firstSeconds);
  return () => {
    clearTimeout(timer);
    return cores && Number((cores * elapsed()).toFixed(2));
  };
}
