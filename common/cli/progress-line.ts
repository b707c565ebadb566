const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = "\r\x1b[K";

/** One line on stderr that redraws itself, and only on a terminal. */
export class ProgressLine {
  private readonly enabled: boolean;
  private drawnAt: number | undefined;

  constructor(wanted = true) {
    this.enabled = wanted && process.stderr.isTTY;
  }

  update(text: () => string): void {
    if (!this.enabled || performance.now() < (this.drawnAt ?? 0) + REDRAW_MILLISECONDS) return;
    // A line that wraps could not be erased.
    process.stderr.write(ERASE_LINE + text().slice(0, (process.stderr.columns || 80) - 1));
    this.drawnAt = performance.now();
  }

  /** Call before anything else is printed. */
  clear(): void {
    if (this.drawnAt !== undefined) process.stderr.write(ERASE_LINE);
    this.drawnAt = undefined;
  }
}
