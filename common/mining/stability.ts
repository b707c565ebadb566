/** When an elite set is stable enough to be mined. Shares are of the restarts, time or work that the run has. */
export interface StabilityRule {
  /** No mining comes before this share of the run. */
  mineFrom: number;
  /** From then on, the set must have been unchanged for this many restarts. */
  idleRestarts: number;
  /** And for this share of the run. */
  idleShare?: number;
  /** From this share on it is mined even so, since a short run might otherwise never mine. */
  mineBy: number;
}

/** Watches an elite set's revision from restart to restart. */
export class StabilityWatch {
  private seenRevision = 0;
  private idleRestarts = 0;
  private changedAt = 0;

  /** Call once before each restart. */
  isStable(rule: StabilityRule, revision: number, progress: number): boolean {
    this.idleRestarts = revision === this.seenRevision ? this.idleRestarts + 1 : 0;
    if (revision !== this.seenRevision) this.changedAt = progress;
    this.seenRevision = revision;
    const isIdle = this.idleRestarts >= rule.idleRestarts && progress - this.changedAt >= (rule.idleShare ?? 0);
    return progress >= rule.mineFrom && (isIdle || progress >= rule.mineBy);
  }
}
