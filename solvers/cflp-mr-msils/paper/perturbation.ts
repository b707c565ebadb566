// The thesis's five perturbations. Each gives up by returning nothing, and may then leave the plan to be undone.
import type { Random } from "../../../common/search/random.ts";
import { clashesWith } from "../instance.ts";
import type { Plan } from "../plan.ts";
import type { Perturbed } from "./descent.ts";

interface Sites {
  plan: Plan;
  random: Random;
  used: number[];
  unused: number[];
}

/** The two that change three facilities look for their best choice among at most this many of each kind. */
const MOST_COMPARED = 25;

/** Hands the closed facilities' goods to the opened ones, or if there are none, to all that are in use. */
function replace(plan: Plan, closed: number[], opened: number[]): Perturbed | undefined {
  const customers = closed.flatMap((facility) => plan.empty(facility));
  const mayServe = (facility: number) => (opened.length > 0 ? opened.includes(facility) : plan.isUsed(facility));
  const priceOf = (facility: number, unitCost: number) => (mayServe(facility) ? unitCost : Infinity);
  return customers.every((customer) => plan.serve(customer, priceOf)) ? { opened, closed } : undefined;
}

function sample(facilities: number[], random: Random): number[] {
  random.shuffle(facilities);
  return facilities.slice(0, MOST_COMPARED);
}

/** The one facility and two others for which `savingOf` is greatest. */
function bestTriple(
  singles: number[],
  doubles: number[],
  savingOf: (single: number, first: number, second: number) => number,
) {
  let best = { saving: -Infinity, single: [] as number[], double: [] as number[] };
  for (const single of singles) {
    for (let place = 1; place < doubles.length; place++) {
      for (let earlier = 0; earlier < place; earlier++) {
        const saving = savingOf(single, doubles[place], doubles[earlier]);
        if (saving > best.saving) best = { saving, single: [single], double: [doubles[place], doubles[earlier]] };
      }
    }
  }
  return best.saving > -Infinity ? best : undefined;
}

function closeOne({ plan, random, used }: Sites) {
  const lonely = used.filter((facility) => plan.customersAt[facility].length === 1);
  return lonely.length > 0 ? replace(plan, [random.pick(lonely)], []) : undefined;
}

function openOne({ random, unused }: Sites) {
  return unused.length > 0 ? { opened: [random.pick(unused)], closed: [] } : undefined;
}

function swapOne({ plan, random, used, unused }: Sites) {
  const closed = random.pick(used);
  const roomy = unused.filter((facility) => plan.room[facility] >= plan.loadOf(closed));
  return roomy.length > 0 ? replace(plan, [closed], [random.pick(roomy)]) : undefined;
}

function split({ plan, random, used, unused }: Sites) {
  const { capacity, fixedCost } = plan.instance;
  const best = bestTriple(sample(used, random), sample(unused, random), (closed, first, second) => {
    const fits = capacity[first] + capacity[second] >= plan.loadOf(closed);
    return fits ? fixedCost[closed] - fixedCost[first] - fixedCost[second] : -Infinity;
  });
  return best && replace(plan, best.single, best.double);
}

function merge({ plan, random, used, unused }: Sites) {
  const { instance, customersAt } = plan;
  const { capacity, fixedCost } = instance;
  const best = bestTriple(sample(unused, random), sample(used, random), (opened, first, second) => {
    if (capacity[opened] < plan.loadOf(first) + plan.loadOf(second)) return -Infinity;
    if (customersAt[first].some((customer) => clashesWith(instance, customer, customersAt[second]))) return -Infinity;
    return fixedCost[first] + fixedCost[second] - fixedCost[opened];
  });
  return best && replace(plan, best.double, best.single);
}

export function perturb(plan: Plan, random: Random): Perturbed | undefined {
  const sites: Sites = { plan, random, used: [], unused: [] };
  for (let facility = 0; facility < plan.room.length; facility++) {
    if (plan.isUsed(facility)) sites.used.push(facility);
    else if (plan.room[facility] > 0) sites.unused.push(facility);
  }
  return sites.used.length > 0 ? random.pick([closeOne, openOne, swapOne, split, merge])(sites) : undefined;
}
