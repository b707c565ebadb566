// Compiled against the installed package by .ci/installs, to check the types as a user gets them.
import { createInstance, mineReduce, readInstance, solve, trainClassifier, validate } from "minereduce";

const instance = readInstance("mlp", "cities.tsp", { path: true });
const best = await solve(instance, { signal: AbortSignal.timeout(500), onImprovement: ({ tour }) => tour.length });
export const isValid: boolean = validate(instance, best).feasible;
// @ts-expect-error A tour has no routes.
best.routes;
// @ts-expect-error There is no such problem.
readInstance("tsp", "cities.tsp");

export const { cover }: { cover: number[] } = await solve(
  createInstance("mwvcp", { weights: [2, 1], edges: [[1, 2]] }),
);
// @ts-expect-error A CVRP needs a capacity.
createInstance("cvrp", { coordinates: [[0, 0]], demands: [0] });

const day = createInstance("vrp", { coordinates: [[0, 0]], jobs: [{ place: 0 }], vehicleTypes: [{ start: 0 }] });
export const load: number[] | undefined = (await solve(day)).timetables?.[0][0].load;
// @ts-expect-error A job needs a place.
createInstance("vrp", { coordinates: [[0, 0]], jobs: [{}], vehicleTypes: [] });

export const label: string = (await trainClassifier("genes.csv")).predict({ content: "" })[0].predicted;

export const { answer }: { answer: number[] } = await mineReduce(3, {
  cost: (size, chosen: number[]) => size - chosen.length,
  items: (chosen) => chosen,
  construct: () => [],
  improve: (_, start) => start,
  reduce: (size, pattern) => ({ instance: size, fixedCost: 0, expand: (chosen) => [...pattern, ...chosen] }),
});
