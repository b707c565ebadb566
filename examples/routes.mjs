// Solves a CVRPLIB file with the library, and checks the result: node examples/routes.mjs examples/town-n121.vrp
import { readInstance, solve, validate } from "minereduce";

const instance = readInstance("cvrp", process.argv[2]);
const best = await solve(instance, {
  timeLimit: 1,
  onImprovement: ({ cost, seconds }) => console.log(`${cost} after ${seconds} s`),
});
console.log(best.routes, validate(instance, best));
