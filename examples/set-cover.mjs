// Weighted set cover with the MineReduce driver: choose the cheapest sets that hold every element.
// An instance is { sets, needed }, and an answer is a list of indices into `sets`.
import { mineReduce } from "minereduce";

const ELEMENTS = 151;

function cost({ sets, needed }, chosen) {
  const covered = new Set(chosen.flatMap((index) => sets[index].elements));
  const isCover = needed.every((element) => covered.has(element));
  return isCover ? chosen.reduce((total, index) => total + sets[index].price, 0) : Infinity;
}

function uncovered({ sets, needed }, chosen) {
  const covered = new Set(chosen.flatMap((index) => sets[index].elements));
  return needed.filter((element) => !covered.has(element));
}

/** Adds the set with the best price for what it newly covers, give or take some noise, until all is covered. */
function complete(instance, start, random) {
  const chosen = [...start];
  const isOpen = new Uint8Array(ELEMENTS);
  for (const element of uncovered(instance, start)) isOpen[element] = 1;
  while (isOpen.includes(1)) {
    const rates = instance.sets.map(({ price, elements }) => {
      return (price * (1 + random() / 2)) / elements.reduce((open, element) => open + isOpen[element], 0);
    });
    const best = rates.indexOf(Math.min(...rates));
    chosen.push(best);
    for (const element of instance.sets[best].elements) isOpen[element] = 0;
  }
  return chosen;
}

/** Drops a few sets and completes the cover again, keeping whatever is no worse. */
function improve(instance, start, random) {
  let best = start;
  for (let round = 0; round < 20; round++) {
    const kept = best.filter(() => random() > 0.2);
    const candidate = complete(instance, kept, random);
    if (cost(instance, candidate) <= cost(instance, best)) best = candidate;
  }
  return best;
}

/** The pattern's sets are bought, so only the elements that they miss are still needed. */
function reduce(instance, pattern) {
  return {
    instance: { ...instance, needed: uncovered(instance, pattern) },
    fixedCost: cost({ ...instance, needed: [] }, pattern),
    expand: (chosen) => [...pattern, ...chosen],
  };
}

const setCover = {
  cost,
  items: (chosen) => chosen,
  construct: (instance, random) => complete(instance, [], random),
  improve,
  reduce,
};

// A made-up instance: 400 sets over 151 elements, each set an arithmetic progression.
const needed = Array.from({ length: ELEMENTS }, (_, element) => element);
const sets = Array.from({ length: 400 }, (_, index) => ({
  price: 20 + ((index * 37) % 23),
  elements: Array.from({ length: 8 }, (_, step) => (index * 7 + step * (1 + (index % 59))) % needed.length),
}));

for (const mining of ["off", "reduce"]) {
  const best = await mineReduce({ sets, needed }, setCover, { mining, restarts: 100, seed: 1 });
  console.log(`mining ${mining}: cost ${best.cost} with ${best.answer.length} sets`);
}
