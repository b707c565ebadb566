import type { MessagePort } from "node:worker_threads";
import type { StopReason } from "../search/budget.ts";
import type { Incumbent } from "../search/incumbent.ts";
import type { OtherThreads, Run } from "../search/run.ts";
import type { TraceEvent } from "../search/trace.ts";

/** What every thread is to get. */
type Shared<Solution> =
  | { kind: "incumbent" | "elite"; solution: Solution }
  | { kind: "note"; note: unknown }
  | { kind: "bound"; bound: number };

export type Message<Solution> =
  | Shared<Solution>
  | { kind: "event"; event: TraceEvent }
  | { kind: "stop" }
  | { kind: "done"; work: number; reason: StopReason };

export function isShared<Solution>(message: Message<Solution>): message is Shared<Solution> {
  return "solution" in message || message.kind === "note" || message.kind === "bound";
}

const LARGEST_INBOX = 200;

interface Port {
  postMessage(message: unknown): void;
}

/**
 * Keeps one thread's copies of the elite set and the incumbent in step with the others'. A worker has one port, to the
 * main thread, which passes on what it hears.
 */
export class Exchange<Solution> implements OtherThreads<Solution> {
  readonly ports: Port[] = [];
  private inbox: Solution[] = [];
  private unread: unknown[] = [];
  private announced: Solution | undefined;
  private announcedBound: number | undefined;

  constructor(
    private readonly best: Incumbent<unknown, Solution>,
    readonly team = { thread: 0, count: 1 },
  ) {}

  get incumbent(): Solution | undefined {
    return this.best.solution;
  }

  /** In a worker: listens to the main thread. */
  follow(parent: MessagePort, run: Run<Solution>): void {
    this.ports.push(parent);
    parent.on("message", (message: Message<Solution>) => {
      if (isShared(message)) this.receive(message, parent, run);
      else run.budget.stop("interrupted");
    });
  }

  share(solution: Solution): void {
    this.send({ kind: "elite", solution });
  }

  /** A search that takes no arrivals must not let them pile up. */
  deliver(solution: Solution): void {
    if (this.inbox.push(solution) > LARGEST_INBOX) this.inbox.shift();
  }

  arrivals(): Solution[] {
    const { inbox } = this;
    this.inbox = [];
    return inbox;
  }

  tell(note: unknown): void {
    this.send({ kind: "note", note });
  }

  notes(): unknown[] {
    return this.unread.splice(0);
  }

  /** Called between slices rather than at each gain, since a solution is copied whole. */
  announceIncumbent(): void {
    const { solution, bound } = this.best;
    if (solution !== undefined && solution !== this.announced) this.send({ kind: "incumbent", solution });
    if (bound !== undefined && bound !== this.announcedBound) this.send({ kind: "bound", bound });
    this.announced = solution;
    this.announcedBound = bound;
  }

  receive(message: Shared<Solution>, from: Port | undefined, run: Pick<Run<Solution>, "offer" | "proveBound">): void {
    const { solution } = this.best;
    if (message.kind === "note") this.unread.push(message.note);
    else if (message.kind === "elite") this.deliver(message.solution);
    else if (message.kind === "bound") {
      run.proveBound(message.bound);
      this.announcedBound = this.best.bound;
    } else {
      run.offer(message.solution);
      if (this.best.solution === solution) return;
      this.announced = this.best.solution;
    }
    this.send(message, from);
  }

  private send(message: Shared<Solution>, except?: Port): void {
    for (const port of this.ports) if (port !== except) port.postMessage(message);
  }
}
