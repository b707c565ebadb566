import type { Steps } from "../../../common/search/steps.ts";
import { type Graph, isPauseAt } from "../graph.ts";

/** For each arc, the one that goes the other way. */
export function* reverseArcs({ size, start, neighbours }: Graph): Steps<Int32Array> {
  const arriving = new Int32Array(neighbours.length);
  const sender = new Int32Array(neighbours.length);
  const next = start.slice();
  for (let vertex = 0; vertex < size; vertex++) {
    if (isPauseAt(vertex)) yield;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      sender[next[neighbours[arc]]] = vertex;
      arriving[next[neighbours[arc]]++] = arc;
    }
  }
  const reverse = new Int32Array(neighbours.length);
  const arcFrom = new Int32Array(size);
  for (let vertex = 0; vertex < size; vertex++) {
    if (isPauseAt(vertex)) yield;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) arcFrom[sender[arc]] = arriving[arc];
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) reverse[arc] = arcFrom[neighbours[arc]];
  }
  return reverse;
}
