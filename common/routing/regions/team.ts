import type { OtherThreads } from "../../search/run.ts";
import { customersOf, type Plan } from "../plan.ts";

/** What a thread tells the others before it searches a region. */
export interface Claim {
  thread: number;
  customers: Int32Array;
  round: number;
}

/** What it tells them afterwards. */
interface Outcome {
  thread: number;
  /** The routes that it put in place of others. */
  routes: Plan;
  steps: number;
}

/** Threads that keep copies of one solution in step, and out of each other's regions. */
export class Team {
  /** The steps that the other threads have made. */
  othersSteps = 0;
  /** What they have posted, oldest first. */
  readonly messages: unknown[] = [];
  private readonly claims = new Map<number, Claim>();
  private readonly claimCount: Uint8Array;

  constructor(
    private readonly others: OtherThreads<Plan>,
    nodeCount: number,
  ) {
    this.claimCount = new Uint8Array(nodeCount);
  }

  get size(): number {
    return this.others.team.count;
  }

  get thread(): number {
    return this.others.team.thread;
  }

  isClaimed(customer: number): boolean {
    return this.claimCount[customer] > 0;
  }

  claim(routes: Plan, round: number): void {
    this.others.tell({
      thread: this.thread,
      customers: Int32Array.from(customersOf(routes).flat()),
      round,
    } satisfies Claim);
  }

  release(routes: Plan, steps: number): void {
    this.others.tell({ thread: this.thread, routes, steps } satisfies Outcome);
  }

  post(message: unknown): void {
    this.others.tell({ message });
  }

  /** Goes through the news, in the order in which each thread sent it. */
  listen(onClaim: (claim: Claim) => void, onRoutes: (routes: Plan) => void): void {
    for (const note of this.others.notes() as (Claim | Outcome | { message: unknown })[]) {
      if ("message" in note) {
        this.messages.push(note.message);
        continue;
      }
      for (const customer of this.claims.get(note.thread)?.customers ?? []) this.claimCount[customer]--;
      this.claims.delete(note.thread);
      if ("customers" in note) {
        this.claims.set(note.thread, note);
        for (const customer of note.customers) this.claimCount[customer]++;
        onClaim(note);
      } else {
        this.othersSteps += note.steps;
        onRoutes(note.routes);
      }
    }
  }
}
