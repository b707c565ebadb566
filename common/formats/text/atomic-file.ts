import { accessSync, constants, statSync } from "node:fs";
import { dirname } from "node:path";
import type WriteFileAtomic from "write-file-atomic";
import { cannotWrite } from "../../basics/errors.ts";
import { followLinks, isStream, openSink } from "./output-target.ts";

/** A file that is always whole: each version is written beside it, then renamed over it. */
export class AtomicFile {
  /** A device, a pipe or a file that the shell has opened, which can be written to but not replaced. */
  readonly isStream: boolean;
  private readonly target: string;

  /** Fails at once if the file cannot be written. */
  constructor(private readonly path: string) {
    try {
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing?.isDirectory() || path.endsWith("/")) throw { code: "EISDIR" };
      if (existing) accessSync(path, constants.W_OK);
      this.isStream = isStream(path);
      this.target = this.isStream ? path : followLinks(path);
      if (!this.isStream) accessSync(dirname(this.target), constants.W_OK);
    } catch (error) {
      throw cannotWrite(path, error);
    }
  }

  /** A pipe's reader has at most `seconds` to come. */
  write(text: string, seconds?: number): void {
    try {
      if (this.isStream) this.send(text, seconds);
      else (require("write-file-atomic") as typeof WriteFileAtomic).sync(this.target, text, { fsync: false });
    } catch (error) {
      throw cannotWrite(this.path, error);
    }
  }

  private send(text: string, seconds?: number): void {
    const sink = openSink(this.target, seconds);
    sink.write(text);
    sink.close();
  }
}
