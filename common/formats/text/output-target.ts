// What a path that is to be written leads to: a file, or a stream that must not be replaced or emptied.

import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";

export interface Sink {
  write(text: string): void;
  close(): void;
}

/** Long enough for a reader that a script starts on its next line. */
const READER_SECONDS = 1;
const RETRY_MILLISECONDS = 5;
const OWN_DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);
const STANDARD_OUTPUTS = [1, 2];

/** Where a path's symbolic links end, even if no file is there yet, or at one of this process's descriptors. */
export function followLinks(path: string): string {
  // This fails on a circle of links.
  statSync(path, { throwIfNoEntry: false });
  const real = join(realpathSync.native(dirname(path)), basename(path));
  if (OWN_DESCRIPTOR.test(real) || !lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
  const target = readlinkSync(real);
  return followLinks(isAbsolute(target) ? target : `${dirname(real)}/${target}`);
}

/** The descriptor on which the shell has opened this path's file, as for `/dev/stdout` or `>> FILE`. */
function inheritedDescriptor(path: string): number | undefined {
  if (!existsSync(path)) return undefined;
  const file = statSync(path, { bigint: true });
  const named = OWN_DESCRIPTOR.exec(followLinks(path))?.slice(1).map(Number) ?? [];
  return [...STANDARD_OUTPUTS, ...(file.isFile() ? named : [])].find((descriptor) => {
    const { dev, ino } = fstatSync(descriptor, { bigint: true });
    return ino !== 0n && dev === file.dev && ino === file.ino;
  });
}

/** Whether the path can only be written to once, in order. */
export function isStream(path: string): boolean {
  return existsSync(path) && (!statSync(path).isFile() || inheritedDescriptor(path) !== undefined);
}

/** Opening a pipe would wait for its reader for ever, deaf to limits and signals. */
function openPipe(path: string, seconds: number): number {
  for (const giveUpAt = performance.now() + 1000 * Math.min(READER_SECONDS, seconds); ; ) {
    try {
      const probe = openSync(path, constants.O_WRONLY | constants.O_NONBLOCK);
      const descriptor = openSync(path, "w");
      closeSync(probe);
      return descriptor;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENXIO") throw error;
      if (performance.now() >= giveUpAt) throw new Error("no program is reading this pipe");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** A file is emptied, unless the shell has opened it. A pipe's reader has at most `seconds` to come. */
export function openSink(path: string, seconds = Infinity): Sink {
  const inherited = inheritedDescriptor(path);
  const standard = inherited === 1 ? process.stdout : inherited === 2 && process.stderr;
  if (standard) return { write: (text) => standard.write(text), close() {} };
  const isPipe = statSync(path, { throwIfNoEntry: false })?.isFIFO();
  const descriptor = inherited ?? (isPipe ? openPipe(path, seconds) : openSync(path, "w"));
  return {
    write: (text) => writeFileSync(descriptor, text),
    close: () => inherited ?? closeSync(descriptor),
  };
}
