import type { CutTour } from "./cut-tour.ts";

export type WorkQueue = ReturnType<typeof createWorkQueue>;

/** The nodes whose arcs have changed since they were last examined, and the moves that put them there. */
export function createWorkQueue({ size, nodeAt, exchange, bridge }: CutTour) {
  const queue = new Int32Array(size);
  const isQueued = new Uint8Array(size);
  /** `probes` counts the moves looked at, and a move must gain more than `leastGain`. */
  const state = { head: 0, count: 0, probes: 0, leastGain: 0.5 };

  function add(node: number): void {
    if (isQueued[node]) return;
    isQueued[node] = 1;
    const tail = state.head + state.count++;
    queue[tail < size ? tail : tail - size] = node;
  }

  function take(): number {
    const node = queue[state.head];
    state.head = state.head + 1 < size ? state.head + 1 : 0;
    state.count--;
    isQueued[node] = 0;
    return node;
  }

  function clear(): void {
    while (state.count > 0) take();
  }

  function addCut(cut: number): void {
    add(nodeAt[2 * cut]);
    add(nodeAt[2 * cut + 1]);
  }

  function makeExchange(low: number, middle: number, high: number, shape: number, change: number): void {
    addCut(low);
    addCut(middle);
    addCut(high);
    exchange(low, middle, high, shape, change);
  }

  function makeBridge(first: number, second: number, third: number, fourth: number, change: number): void {
    addCut(first);
    addCut(second);
    addCut(third);
    addCut(fourth);
    bridge(first, second, third, fourth, change);
  }

  return { state, addCut, take, clear, makeExchange, makeBridge };
}
