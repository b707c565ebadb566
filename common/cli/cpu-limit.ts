import { readFileSync } from "node:fs";

/** The seconds that `ulimit -t` allows, on Linux. At its usual hard limit, a process is killed without warning. */
export function systemCpuLimit(): number {
  try {
    return Number(/^Max cpu time +(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1"))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}
