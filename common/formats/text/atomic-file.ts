import { accessSync, constants, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cannotWrite } from "../../basics/errors.ts";

/** A file that is always whole: each version is written beside it, then renamed over it. */
export class AtomicFile {
  /** A device or a pipe, which can be written to but not replaced. */
  readonly isStream: boolean;
  private readonly target: string;
  private readonly draft: string;
  private readonly mode: number | undefined;

  /** Fails at once if the file cannot be written. */
  constructor(private readonly path: string) {
    try {
      const existing = existsSync(path) ? statSync(path) : undefined;
      if (existing?.isDirectory() || path.endsWith("/")) throw { code: "EISDIR" };
      if (existing) accessSync(path, constants.W_OK);
      this.isStream = existing !== undefined && !existing.isFile();
      this.mode = existing?.mode;
      this.target = existing?.isFile() ? realpathSync(path) : path;
      this.draft = `${this.target}.${process.pid}.tmp`;
      if (this.isStream) return;
      writeFileSync(this.draft, "");
      rmSync(this.draft);
    } catch (error) {
      throw cannotWrite(path, error);
    }
  }

  write(text: string): void {
    try {
      writeFileSync(this.isStream ? this.target : this.draft, text, { mode: this.mode });
      if (!this.isStream) renameSync(this.draft, this.target);
    } catch (error) {
      if (existsSync(this.draft)) rmSync(this.draft);
      throw cannotWrite(this.path, error);
    }
  }
}
