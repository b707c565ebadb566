import { closeSync } from "node:fs";
import { isatty } from "node:tty";

const STANDARD_STREAMS = [0, 1, 2];

/** As of the start: one that has hung up is no terminal any more. */
const terminals = STANDARD_STREAMS.filter((descriptor) => isatty(descriptor));

/**
 * `nohup` has a program ignore hangups, but Node.js undoes that as it starts. What remains to be seen of `nohup` is that
 * it leaves no standard stream on the terminal.
 */
export function ignoreHangupsIfDetached(): void {
  if (terminals.length === 0) process.on("SIGHUP", () => {});
}

/** The signals that ask this process to end. */
export const ENDING_SIGNALS = ["SIGINT", "SIGTERM", ...(terminals.length > 0 ? (["SIGHUP"] as const) : [])] as const;

/** Node.js would crash as it exits, in trying to restore their settings. */
export function closeLostTerminals(): void {
  for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
}
