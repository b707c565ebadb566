import { accessSync, chmodSync, constants, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cannotWrite } from "../../basics/errors.ts";
import { followLinks, isStream, openSink } from "./output-target.ts";

/** A file that is always whole: each version is written beside it, then renamed over it. */
export class AtomicFile {
  /** A device, a pipe or a file that the shell has opened, which can be written to but not replaced. */
  readonly isStream: boolean;
  private readonly target: string;
  private readonly draft: string;
  private readonly mode: number | undefined;

  /** Fails at once if the file cannot be written. */
  constructor(private readonly path: string) {
    try {
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing?.isDirectory() || path.endsWith("/")) throw { code: "EISDIR" };
      if (existing) accessSync(path, constants.W_OK);
      this.isStream = isStream(path);
      this.mode = existing?.mode;
      this.target = this.isStream ? path : followLinks(path);
      this.draft = `${this.target}.${process.pid}.tmp`;
      if (this.isStream) return;
      writeFileSync(this.draft, "");
      rmSync(this.draft);
    } catch (error) {
      throw cannotWrite(path, error);
    }
  }

  /** A pipe's reader has at most `seconds` to come. */
  write(text: string, seconds?: number): void {
    try {
      if (this.isStream) this.send(text, seconds);
      else this.replace(text);
    } catch (error) {
      throw cannotWrite(this.path, error);
    }
  }

  private send(text: string, seconds?: number): void {
    const sink = openSink(this.target, seconds);
    sink.write(text);
    sink.close();
  }

  private replace(text: string): void {
    const { draft, mode } = this;
    try {
      writeFileSync(draft, text, { mode });
      // The umask has cut the mode of the new file.
      if (mode !== undefined && statSync(draft).mode !== mode) chmodSync(draft, mode);
      renameSync(draft, this.target);
    } finally {
      rmSync(draft, { force: true });
    }
  }
}
